#pragma once

#include "engine/model/random.h"
#include "engine/rules/instance.h"

namespace estiva::search {

/// How one try chooses spaces and blocks. The ranking and its usual figures are those of
/// Araya, Guerrero and Nuñez (2017).
struct BlockStyle {
    bool fromFront = false;              ///< build out from the front wall, not in from both ends
    std::array<double, 3> pull{1, 1, 1}; ///< how much each axis counts in a space's distance from its corner
    int contactPower = 4;
    float nearness = 0.04F; ///< a face this share of a block's extent away counts as touching it
    double fewPieces = 0.2;
    /// How far a stop's cargo may reach back, over or beside a later stop's.
    std::optional<Coord> stopOverlap;
    /// Where more is on offer than fits, a stop takes only this much of its fair share of the room, so that
    /// it can pass over its awkward pieces.
    std::optional<double> stopShare;
    /// Where more is on offer than fits, a block may at first spoil only this share of the room's height, by
    /// bearing too little or leaving a gap under the roof.
    std::optional<float> mostSpoilt;
};

/// A style for the next of many tries: the usual one at first, then ever different.
BlockStyle styleFor(const Instance& instance, int attempt, Random& random);
/// `style`, changed for bins that cannot take all the cargo.
BlockStyle choosy(BlockStyle style, const Instance& instance);

} // namespace estiva::search
