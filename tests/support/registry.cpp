#include "tests/support/registry.h"

#include <QDir>

namespace estiva::testing {

std::map<QString, TestFactory>& registry() {
    static std::map<QString, TestFactory> tests;
    return tests;
}

QString sourcePath(const QString& relative) {
    return QDir(qEnvironmentVariable("ESTIVA_SOURCE_DIR", QDir::currentPath())).filePath(relative);
}

} // namespace estiva::testing
