#pragma once

#include "engine/model/plan.h"

#include <QColor>
#include <QString>

namespace estiva {

enum class ColorBy { Item, Stop, Weight, Load, Group, Class };

inline constexpr std::array allColorModes{ColorBy::Item,  ColorBy::Stop,   ColorBy::Group,
                                          ColorBy::Class, ColorBy::Weight, ColorBy::Load};

/// For a menu: "Item", "Load carried".
QString titleOf(ColorBy mode);

/// Colours that stay apart with red-green colour blindness too; the earlier, the further apart.
QColor distinctColor(std::size_t index);
/// From light (0) to dark (1), so that it reads in black and white too.
QColor rampColor(double share);
/// The item's own colour or, if it has none, the one of its row.
QColor itemColor(const ItemType& item, std::size_t row);
QColor itemColor(const Problem& problem, ItemId item);
/// Black or white, whichever reads better on `background`.
QColor inkOn(const QColor& background);
QColor mixed(const QColor& from, const QColor& to, float share);
QColor translucent(QColor color, int alpha);

struct LegendEntry {
    QColor color;
    QString text;               ///< plain text
    int pieces = 0;             ///< of this colour in the bin
    std::optional<ItemId> item; ///< when colouring by item
};

/// One colour for each placement of the bin.
std::vector<QColor> colorsOf(const Problem& problem, const PackedBin& bin, ColorBy mode);
/// What those colours mean, in order of row, stop or weight.
std::vector<LegendEntry> legendOf(const Problem& problem, const PackedBin& bin, ColorBy mode);

} // namespace estiva
