#pragma once

#include "engine/io/cells.h"

#include <array>

namespace estiva {

/// A length as a cell gives it. Without a unit of its own, `value` is in the style's unit.
struct LengthAmount {
    Length value;
    std::optional<LengthUnit> ownUnit;
};

Parsed<LengthAmount> parseLengthAmount(QStringView text, const CellStyle& style);

/// A whole number that may be followed by a word such as "pcs".
Parsed<std::int64_t> parseWholeNumber(QStringView text, DecimalMark mark);

/// Whether the cell is empty, a dash, "n/a" or the like.
bool saysNothing(QStringView text);

/// One side's text out of a cell that holds several.
struct SidePart {
    QString amount;
    QString label; ///< "L" in "L40" or "40 L"; may be empty
};

/// Splits "40 x 30 x 20 cm", "40*30*20" or "L40 W30 H20". A unit after the last part is added to the
/// parts that have none.
std::vector<SidePart> splitSides(QStringView text);
/// Whether that gives three parts with a number each, and the text is no date.
bool holdsThreeSides(QStringView text);

} // namespace estiva
