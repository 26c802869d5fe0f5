#pragma once

#include "engine/score/score.h"

#include <functional>
#include <stop_token>

namespace estiva {

enum class BoundEffort {
    Quick,    ///< a few passes over the kinds
    Strong,   ///< a fixed amount of work, some hundredths of a second, so the answer is repeatable
    Thorough, ///< the same with a second or two of work
};

/// No valid plan holds all pieces of the instance's kinds in fewer bins, however many are available.
/// After a stop request it returns what it has proved so far.
int lowerBound(const Instance& instance, BoundEffort effort, const std::stop_token& stop = {});
/// The same, and `proved` hears of bounds that are found on the way.
int lowerBound(const Instance& instance, BoundEffort effort, const std::stop_token& stop,
               const std::function<void(int bins)>& proved);

/// No valid plan that holds all pieces costs less, in the units of `GridBinType::cost`, given that it needs
/// `binsBound` bins. Infinite if the available bins cannot be enough.
double costLowerBound(const Instance& instance, int binsBound);

/// Whether no plan loads more than one with this score, or as much for less; all pieces need `binsBound`
/// bins. Of a plan that leaves pieces out, that can be proved only if all pieces are alike.
bool meetsBound(const Instance& instance, const Score& score, int binsBound);

} // namespace estiva
