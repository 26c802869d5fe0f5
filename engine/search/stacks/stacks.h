#pragma once

#include "engine/run/budget.h"

namespace estiva::search {

/// Pieces of nearly one footprint, on each other from the floor to near the roof.
struct PieceStack {
    struct Tier {
        int item;
        Vec shape;
    };

    std::vector<Tier> tiers; ///< from the floor up
    Vec size{};
    Weight weight;
    Stop stop;
    bool turns = false; ///< whether it may also stand across
};

/// Stacks of all the pieces that an empty `type` admits, each on its broadest side. The piece with the
/// largest base starts a stack, and a grid of footprints finds its nearest fellows. A stop request ends it
/// early.
std::vector<PieceStack> stacksOf(const Instance& instance, const GridBinType& type, const Budget& budget);

} // namespace estiva::search
