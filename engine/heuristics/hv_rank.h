#pragma once

#include "engine/heuristics/corner_bin.h"
#include "engine/heuristics/precedence.h"

namespace estiva {

/// What HV compares candidates by, in this order; the least wins. The paper has the waste and the
/// volume. The tier comes from a cargo list, and the rest only settles ties.
struct HvRank {
    int tier = 0;
    double addedWaste = 0;
    double smallness = 0; ///< the volume, negated
    Vec corner{};         ///< x, z, y in a bin with a door or for stops; otherwise z, x, y
    int kind = 0;
    double awkwardness = 0; ///< `copiesIn` the empty bin, negated
    Vec shape{};

    auto operator<=>(const HvRank&) const = default;
};

/// A piece that the rules allow at a corner point.
struct HvMove {
    HvRank rank;
    Put put;
};

/// `site` must be at `corner`.
inline HvMove weighMove(const CornerBin& bin, const Precedence& precedence, const CornerSite& site,
                        const Vec& corner, const Put& put) {
    const Hold& hold = bin.load().hold();
    const int first = buildsWalls(bin.instance(), hold) ? 0 : 2;
    return {{.tier = precedence.tier(put.kind),
             .addedWaste = site.addedWaste(put.box),
             .smallness = -bin.instance().kinds()[put.kind].volume,
             .corner = {corner[first], corner[2 - first], corner[1]},
             .kind = put.kind,
             .awkwardness = -copiesIn(hold.size, put.box.size()),
             .shape = put.box.size()},
            put};
}

} // namespace estiva
