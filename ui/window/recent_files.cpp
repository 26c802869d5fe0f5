#include "ui/window/recent_files.h"

#include <QFileInfo>
#include <QSettings>

namespace estiva {
namespace {

constexpr auto recentKey = "files/recent";
constexpr int mostRecentFiles = 9;

} // namespace

QStringList recentFiles() {
    QStringList paths = QSettings().value(recentKey).toStringList();
    paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    return paths;
}

void noteRecentFile(const QString& path) {
    QStringList paths = QSettings().value(recentKey).toStringList();
    paths.prepend(QFileInfo(path).absoluteFilePath());
    paths.removeDuplicates();
    QSettings().setValue(recentKey, paths.mid(0, mostRecentFiles));
}

void clearRecentFiles() {
    QSettings().remove(recentKey);
}

} // namespace estiva
