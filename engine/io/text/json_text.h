#pragma once

#include <QJsonObject>

namespace estiva {

/// JSON for people and for diffs: a line for each item or placement, not for each number.
QByteArray jsonText(const QJsonObject& object);

/// Throws `InputError`, naming the line, for what is no JSON object or is past the limits.
QJsonObject parseJsonObject(const QByteArray& bytes, const QString& file);

} // namespace estiva
