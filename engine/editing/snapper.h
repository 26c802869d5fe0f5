#pragma once

#include "engine/editing/hand.h"
#include "engine/geometry/outline.h"

namespace estiva {

/// Finds where in one bin a hand should go. It minds walls, boxes and the clearance; the rest of the
/// rules are the checker's to judge. Positions are those of the corner of the hand's extent.
class Snapper {
public:
    /// `rest` is the bin without the pieces in the hand.
    Snapper(const Problem& problem, const PackedBin& rest);

    const std::vector<Position>& corners() const { return corners_; }

    /// For dragging. Inside the bin: at a corner point within `reach` of `wanted`, or else flush with
    /// faces within reach; beside a box that it half overlaps; and then settled.
    Position snap(const Hand& hand, const Position& wanted, Length reach) const;
    /// Let go at `at`: it falls on what is beneath or, from inside a box, rises to the first free place.
    Position settle(const Hand& hand, const Position& at) const;
    /// Moved by `distance` along an axis, or as far toward that as it goes before it touches something.
    Position slide(const Hand& hand, const Position& at, int axis, Length distance) const;
    /// The nearest position at which it does not reach out of the bin.
    Position inside(const Hand& hand, const Position& at) const;

private:
    using Body = std::vector<Outline>;

    std::vector<Vec> nestsNear(const Hand& hand, const Vec& aim) const;
    Body bodyOf(const Hand& hand) const;
    Vec lastPlace(const Hand& hand) const;
    Coord restingLevel(const Body& body, const Vec& at) const;
    std::vector<Coord> stopsNear(const Hand& hand, const Vec& at, int axis, Coord reach) const;

    Problem problem_;
    std::vector<Outline> solids_; ///< the cargo with its clearance, and the obstacles
    std::vector<Box> drums_;
    std::vector<Position> corners_;
    BinType type_;
};

} // namespace estiva
