#pragma once

#include "engine/score/terms.h"

#include <functional>

namespace estiva {

/// How good a plan is; the one answer to "which is better?". Less is better: an overloaded axle first, and
/// then member by member.
struct Score {
    std::vector<double> missing; ///< the volume left out, by priority from the highest; empty if none is
    double cost = 0;
    double room = 0; ///< the volume of the bins
    int bins = 0;
    Faults faults;       ///< of the loads; none while the count of bins is sought
    double lightest = 0; ///< the volume in the emptiest bin
    int splits = 0;      ///< of groups over bins; it ranks just after what is missing

    bool complete() const { return missing.empty(); }
    bool beats(const Score& other) const;
};

/// By the pieces and bins alone.
Score scoreOf(const Instance& instance, const GridPlan& plan);
/// By the loads too, which must be in loading order.
Score fullScoreOf(const Instance& instance, const GridPlan& plan);

/// What one load of a plan aims at. `Short` is for the last bin and `Even` for the plan as a whole, so the
/// other loads are just to be steady.
Aim aimOf(const Instance& instance, int type, bool isLast);

/// What is wrong with how pieces are shared among bins of these weights, apart from each load's own faults.
Faults faultsOfSharing(const Instance& instance, std::span<const Weight> weights);

Faults faultsOf(Survey& survey, const GridBin& bin, Aim aim);
/// The same, or nothing as soon as the energy is seen to exceed `most`. `putInOrder`, if there is one, is
/// called on the bin before the first term that reads its order, and may refuse it.
std::optional<Faults> faultsWithin(double most, Survey& survey, const GridBin& bin, Aim aim,
                                   const std::function<bool()>& putInOrder = {});

} // namespace estiva
