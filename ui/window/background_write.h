#pragma once

#include <QByteArray>
#include <QString>

#include <functional>

namespace estiva {

class Workbench;

/// Makes the bytes and writes them atomically, off the GUI thread; `bytes` must hold copies of what it
/// reads. Success shows in the status line and calls `then`; failure shows in a message.
void writeInBackground(Workbench& bench, const QString& path, std::function<QByteArray()> bytes,
                       std::function<void()> then = {});

} // namespace estiva
