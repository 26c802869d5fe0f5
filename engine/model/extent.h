#pragma once

#include "engine/model/plan.h"

#include <algorithm>

namespace estiva {

/// The smallest cuboid around some pieces. There must be at least one.
inline Cuboid extentOf(const std::vector<Placement>& pieces) {
    Position lo = pieces.front().box.at;
    Position hi = lo;
    for (const Placement& piece : pieces) {
        const Position& from = piece.box.at;
        const Position to = piece.box.farCorner();
        lo = {std::min(lo.x, from.x), std::min(lo.y, from.y), std::min(lo.z, from.z)};
        hi = {std::max(hi.x, to.x), std::max(hi.y, to.y), std::max(hi.z, to.z)};
    }
    return {lo, {hi.x - lo.x, hi.y - lo.y, hi.z - lo.z}};
}

} // namespace estiva
