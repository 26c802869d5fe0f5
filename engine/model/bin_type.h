#pragma once

#include "engine/model/shape.h"

#include <optional>
#include <string>
#include <vector>

namespace estiva {

/// The opening in the wall at the far end of x.
struct Door {
    Length width, height;

    auto operator<=>(const Door&) const = default;
};

/// What makes a bin a pallet. The deck lies below z = 0; cargo may reach `overhang` past each edge.
struct Deck {
    Length height, overhang;

    auto operator<=>(const Deck&) const = default;
};

/// A kingpin or a group of axles.
struct Axle {
    Length position; ///< from the front wall; negative is ahead of it
    Weight limit;    ///< the most it may carry, `empty` included
    Weight empty;    ///< what the unloaded vehicle puts on it

    auto operator<=>(const Axle&) const = default;
};

/// What pulls a semi-trailer. Its axles share the kingpin's load; their `empty` is the tractor's own weight.
struct Tractor {
    Axle steering, drive;
    Share leastOnDrive; ///< of the weight of the whole, for grip; 0 if there is no such rule

    auto operator<=>(const Tractor&) const = default;
};

struct Axles {
    Axle front, rear;
    std::optional<Tractor> tractor;

    auto operator<=>(const Axles&) const = default;
};

/// A fixed part inside a bin, such as a wheel arch.
struct Obstacle {
    Cuboid box;
    bool bearing = false; ///< whether cargo may rest on it

    auto operator<=>(const Obstacle&) const = default;
};

/// A kind of container, trailer, pallet or carton.
struct BinType {
    std::string name;
    Size size; ///< inside; for a pallet, the deck and the load height
    std::optional<Weight> payload;
    std::optional<Door> door;
    std::optional<Deck> deck;
    std::optional<Axles> axles;
    std::optional<Cost> cost;
    std::optional<int> count; ///< how many there are; unlimited if empty
    Weight tare;              ///< what it weighs empty
    std::vector<Obstacle> obstacles;
    bool sideLoading =
        false; ///< it is loaded through the whole side at the far end of y, and not by its door

    /// Whether cargo comes in through a wall, so that pieces can stand in each other's way.
    bool isEntered() const { return door || sideLoading; }
    /// The axis along which it then leaves.
    int wayOut() const { return sideLoading ? 1 : 0; }
    /// The door, if cargo must pass it.
    std::optional<Door> doorInUse() const { return sideLoading ? std::nullopt : door; }
    Length overhang() const { return deck ? deck->overhang : Length(); }
    Length deckHeight() const { return deck ? deck->height : Length(); }
    /// Where cargo may be. Placements count from its corner, so a deck starts at x = y = overhang.
    Size space() const { return {size.length + overhang() * 2, size.width + overhang() * 2, size.height}; }
    Cost effectiveCost() const { return cost.value_or(unitCost); }

    auto operator<=>(const BinType&) const = default;
};

} // namespace estiva
