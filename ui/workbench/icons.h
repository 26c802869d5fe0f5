#pragma once

#include <QIcon>

namespace estiva {

/// The icon resources/icons/NAME.svg, drawn in the palette's text colour of the moment. A name that
/// starts with ":/" is a feature's own resource: draw it in black on a 24 by 24 grid, 1.7 wide.
QIcon icon(const QString& name);
/// The same in one colour, whatever the palette.
QIcon icon(const QString& name, const QColor& colour);

QIcon applicationIcon();

} // namespace estiva
