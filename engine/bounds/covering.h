#pragma once

#include "engine/bounds/partition.h"

class ClpSimplex;

namespace estiva::bounding {

/// The linear programme of covering all pieces with the fewest bins, over the contents known so far.
class Covering {
public:
    Covering(const Relaxation& relaxation, Work& work);
    ~Covering();

    /// Until then, the pieces of an article need not be covered.
    void demand(int article);
    void add(std::span<const Content> contents);
    /// The optimal dual prices of the articles; empty if the solver failed or the work ran out.
    std::optional<Scale> solve();

private:
    const Relaxation& relaxation_;
    Work& work_;
    std::unique_ptr<ClpSimplex> simplex_;
};

} // namespace estiva::bounding
