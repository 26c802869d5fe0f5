#pragma once

#include "engine/check/checker.h"
#include "engine/model/solution.h"

namespace estiva {

/// A plan together with the problem that its ids refer to. Never changed once shared, so an
/// `OutcomePtr` may be kept and may cross threads.
struct Outcome {
    Problem problem;
    Solution solution;
    std::vector<Violation> violations; ///< the rules that a plan edited by hand breaks

    const Plan& plan() const { return solution.plan; }
    int binCount() const { return static_cast<int>(plan().bins.size()); }
    const PackedBin& bin(int index) const { return plan().bins[static_cast<std::size_t>(index)]; }
    bool holds(PieceRef piece) const;
};

using OutcomePtr = std::shared_ptr<const Outcome>;

/// For what `solve` returned, which the checker has already seen.
OutcomePtr solvedOutcome(Problem problem, Solution solution);
/// For a plan from anywhere else: runs the checker.
OutcomePtr checkedOutcome(Problem problem, Solution solution);
/// `base` with another plan: runs the checker and drops the claims that may no longer hold.
OutcomePtr editedOutcome(const Outcome& base, Plan plan);

} // namespace estiva
