#pragma once

#include <QString>

#include <optional>

namespace estiva {

/// What a column of a cargo list can mean.
enum class ListField {
    // The fields of an item, in the order of the cargo list CSV.
    Name,
    Length,
    Width,
    Height,
    Quantity,
    Weight,
    Rotation,
    Stackable,
    MaxLoad,
    FloorOnly,
    Stop,
    Priority,
    Color,
    Group,
    Class,
    Shape,
    Carries,
    MaxTiers,
    // Other ways in which lists say the same.
    Code,           ///< names the item where `Name` is empty
    Size,           ///< three sides in one cell
    SizeUnit,       ///< the unit of this row's sides
    TotalWeight,    ///< of all pieces of the row
    WeightUnit,     ///< the unit of this row's weights
    ProductUnits,   ///< with `UnitsPerCarton`, gives the number of cartons
    UnitsPerCarton, ///< product units in one piece
    Volume,         ///< of a piece or of the row; checks the unit of the sides
    ThisWayUp,      ///< yes is `upright`, no is `any`
    MayTip,         ///< yes is `any`, no is `upright`
    NotStackable,
    CartonNumbers, ///< of packages: "7" is one piece, and "11-20" ten
    Handling,      ///< remarks that may say "do not stack" or "this side up"
    NoRotation,    ///< yes is `fixed`
    Tiers,         ///< the most pieces in one stack
    Rank,          ///< a priority where 1 is loaded first
    StopName,
    Diameter, ///< of a drum: its length and its width
    Order,    ///< splits the list into lists of their own; never chosen unasked
};

inline constexpr int itemFieldCount = static_cast<int>(ListField::Code);
inline constexpr int listFieldCount = static_cast<int>(ListField::Order) + 1;

/// In files and on the command line: "max_load".
QString idOf(ListField field);
std::optional<ListField> listFieldFromId(QStringView id);
/// Translated, for headings and menus: "Load on top".
QString titleOf(ListField field);

} // namespace estiva
