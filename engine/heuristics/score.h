#pragma once

#include "engine/rules/packing.h"

#include <map>

namespace estiva {

/// Compares packings of one instance; the least is the best.
struct HeuristicScore {
    std::map<Priority, double, std::greater<>> missing; ///< the volume left out
    double cost = 0;
    double leastFill = 0; ///< of any bin: the emptier one is, the sooner it can be done without

    auto operator<=>(const HeuristicScore&) const = default;
};

HeuristicScore heuristicScore(const Instance& instance, const Packing& packing);

} // namespace estiva
