#pragma once

#include "engine/io/notice.h"

#include <QByteArray>

namespace estiva {

/// The whole file. Throws `InputError` if it cannot be read or is over the size limit.
QByteArray readFile(const QString& path);

/// Replaces the file in one step. On failure (a full disk, a read-only folder) it throws `OutputError`,
/// and the old file is whole.
void writeAtomically(const QString& path, const QByteArray& bytes);

} // namespace estiva
