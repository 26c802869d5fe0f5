#pragma once

#include "app/cli/options/arguments.h"

namespace estiva::cli {

enum class FileFormat { Csv, Json, Xlsx, Png, Svg, Pdf, Estiva, Html };

struct OutputFile {
    QString path;
    FileFormat format;
};

/// The files that an option names. Throws if an extension is not among `allowed`, a folder is missing, or
/// a file that the command reads would be lost, so that no work is done in vain.
std::vector<OutputFile> outputFiles(const Arguments& arguments, const QString& option,
                                    const std::vector<FileFormat>& allowed);

} // namespace estiva::cli
