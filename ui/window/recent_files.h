#pragma once

#include <QStringList>

namespace estiva {

/// The files that were last opened or saved and are still there, newest first.
QStringList recentFiles();
void noteRecentFile(const QString& path);
void clearRecentFiles();

} // namespace estiva
