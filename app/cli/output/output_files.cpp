#include "app/cli/output/output_files.h"

#include "app/cli/output/words.h"
#include "engine/io/notice.h"

#include <QDir>
#include <QFileInfo>

#include <array>

namespace estiva::cli {
namespace {

QString extensionOf(FileFormat format) {
    constexpr std::array extensions{"csv", "json", "xlsx", "png", "svg", "pdf", "estiva", "html"};
    return extensions[static_cast<std::size_t>(format)];
}

} // namespace

std::vector<OutputFile> outputFiles(const Arguments& arguments, const QString& option,
                                    const std::vector<FileFormat>& allowed) {
    QStringList extensions;
    for (const FileFormat format : allowed)
        extensions << extensionOf(format);
    std::vector<OutputFile> files;
    for (const QString& path : arguments.all(option)) {
        const QFileInfo file(path);
        const qsizetype known = extensions.indexOf(file.suffix().toLower());
        if (known < 0)
            throw UsageError(option, path,
                             Words::tr("the name must end in one of: .%1").arg(extensions.join(u" .")));
        if (!file.dir().exists())
            throw OutputError(
                Words::tr("Cannot write %1: the folder %2 does not exist.").arg(path, file.path()));
        const auto isThisFile = [&](const QString& input) {
            return file.exists() && QFileInfo(input) == file;
        };
        // A project holds all that was read from it, so it may be saved over itself.
        if (allowed[known] != FileFormat::Estiva && std::ranges::any_of(arguments.operands(), isThisFile))
            throw UsageError(option, path, Words::tr("that would overwrite the input"));
        files.push_back({path, allowed[known]});
    }
    return files;
}

} // namespace estiva::cli
