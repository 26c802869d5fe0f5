#include "ui/window/background_write.h"

#include "engine/io/files.h"
#include "ui/workbench/workbench.h"

#include <QDir>

namespace estiva {
namespace {

struct WriteWords {
    Q_DECLARE_TR_FUNCTIONS(estiva::Writing)
};

} // namespace

void writeInBackground(Workbench& bench, const QString& path, std::function<QByteArray()> bytes,
                       std::function<void()> then) {
    // A runner for each file, since one write must never replace another.
    auto* runner = new JobRunner(&bench);
    bench.showProgressOf(*runner, WriteWords::tr("Writing %1…").arg(QFileInfo(path).fileName()));
    QObject::connect(runner, &JobRunner::failed, runner, [&bench, runner](const QString& what) {
        bench.showError(WriteWords::tr("The file was not saved"), what);
        runner->deleteLater();
    });
    runner->start(
        [path, bytes = std::move(bytes)](const Job&) {
            writeAtomically(path, bytes());
            return path;
        },
        [&bench, runner, then = std::move(then)](const QString& written) {
            bench.showStatus(WriteWords::tr("Saved %1").arg(QDir::toNativeSeparators(written)));
            runner->deleteLater();
            if (then)
                then();
        });
}

} // namespace estiva
