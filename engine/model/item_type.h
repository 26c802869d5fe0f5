#pragma once

#include "engine/model/orientation.h"

#include <numbers>
#include <optional>
#include <string>

namespace estiva {

struct Rgb {
    std::uint8_t red = 0, green = 0, blue = 0;

    auto operator<=>(const Rgb&) const = default;
};

/// A drum stands upright, and its length and width are its diameter.
enum class Form { Box, Drum };

/// What may rest on a piece: any cargo, or only pieces of its own row.
enum class Carries { Any, Same };

/// A row of the cargo list: `quantity` equal pieces.
struct ItemType {
    std::string name; ///< UTF-8; need not be unique
    Size size;
    int quantity = 1;
    Weight weight; ///< of one piece
    Orientations orientations = Orientations::upright();
    bool stackable = true;
    std::optional<Weight> maxLoad; ///< the most that one piece carries, through the whole stack
    bool floorOnly = false;
    std::optional<Stop> stop; ///< a piece without one neither blocks nor is blocked
    Priority priority;
    std::optional<Rgb> color;
    std::string group;      ///< an order, a kit or a customer; it binds only under `Rules::together`
    std::string cargoClass; ///< it binds only where `Rules::apart` or `Rules::limits` names it
    Form form = Form::Box;
    Carries carries = Carries::Any;
    std::optional<int> maxTiers; ///< the most pieces of this row in one stack

    bool isDrum() const { return form == Form::Drum; }
    /// The ways in which it may really be turned.
    Orientations turns() const { return isDrum() ? Orientations::fixed() : orientations; }
    /// The share of the box around a piece that it fills.
    double solidity() const { return isDrum() ? std::numbers::pi / 4 : 1; }
    double cubicMetres() const { return size.cubicMetres() * solidity(); }

    bool operator==(const ItemType&) const = default;
};

} // namespace estiva
