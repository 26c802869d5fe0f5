#pragma once

#include "engine/model/orientation.h"

#include <optional>
#include <string>

namespace estiva {

struct Rgb {
    std::uint8_t red = 0, green = 0, blue = 0;

    auto operator<=>(const Rgb&) const = default;
};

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

    bool operator==(const ItemType&) const = default;
};

} // namespace estiva
