#pragma once

#include "engine/geometry/box.h"

#include <vector>

namespace estiva {

/// The obstacles of a bin type, on the grid.
class Fixtures {
public:
    struct Part {
        Box body;
        /// What a piece's box must keep out of. Boxes include the clearance, which obstacles do not ask for.
        Box solid;
        bool bearing = false;
    };

    Fixtures() = default;
    /// `wayOut` is the axis toward the door, or -1.
    Fixtures(std::vector<Part> parts, const Vec& room, int wayOut);

    bool empty() const { return parts_.empty(); }
    const std::vector<Part>& parts() const { return parts_; }
    /// The largest box on the floor that they leave free.
    const Box& clear() const { return clear_; }

    /// The first that `box` runs into, or null.
    const Part* hitBy(const Box& box) const;
    /// The least corner of a piece with these extents that can be brought in.
    Vec deepest(const Vec& shape) const;
    /// The corners from `from` on that lie, along each axis, at it or just past an obstacle; the lowest
    /// first. If a box fits anywhere beyond `from`, it fits at one of them.
    std::vector<Vec> cornersFrom(const Vec& from) const;

private:
    /// A stretch of the way in, with the extents that pass it.
    struct Narrows {
        Coord end = 0;
        std::vector<Vec> openings;
    };

    std::vector<Part> parts_;
    Box clear_;
    int wayOut_ = 0;
    std::vector<Narrows> narrows_; ///< the nearest to the door first
};

} // namespace estiva
