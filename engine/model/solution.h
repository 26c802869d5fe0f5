#pragma once

#include "engine/model/options.h"
#include "engine/model/plan.h"

namespace estiva {

/// A plan and what its run found out.
struct Solution {
    Plan plan;
    Algorithm algorithm = Algorithm::Best;
    int lowerBound = 0;   ///< no plan has fewer bins and loads as much
    bool optimal = false; ///< proved: no plan loads more or costs less
    bool stopped = false; ///< ended early on request
    Seconds seconds{};
    bool edited = false; ///< changed by hand since the run, or read from a plan CSV
    /// For HV: the boxes where and in the order that it chose them, before they were put in loading
    /// order, balanced or moved to a smaller bin.
    std::optional<Plan> decisions;
};

/// A solver made a plan that breaks a rule: a fault in Estiva, never in the input.
class SolverFault : public std::logic_error {
public:
    using std::logic_error::logic_error;
};

} // namespace estiva
