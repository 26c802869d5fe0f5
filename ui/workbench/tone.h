#pragma once

#include <QIcon>
#include <QPalette>

namespace estiva {

/// How a message is meant. Each tone has an icon of its own as well as a colour.
enum class Tone { Good, Info, Warning, Error };

bool isDark(const QPalette& palette);
/// For text and icons on the palette's backgrounds.
QColor toneColor(Tone tone, const QPalette& palette);
/// A background on which ordinary text stays legible.
QColor toneTint(Tone tone, const QPalette& palette);
QIcon toneIcon(Tone tone, const QPalette& palette);

/// For a tooltip, where Qt would otherwise take the user's text for markup.
QString plainTip(const QString& text);

} // namespace estiva
