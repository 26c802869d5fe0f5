#pragma once

#include "engine/run/budget.h"
#include "engine/search/incumbent.h"

namespace estiva::search {

/// Ruin and recreate, for bins of few pieces. It takes bins away from the incumbent, and moves pieces between
/// the others until those of the lost bins have found room. Pieces that stay out gain weight, and so push
/// their way in at the cost of others. With one bin type, it judges pieces by their shadow prices.
class Repacker {
public:
    virtual ~Repacker() = default;

    /// Picks the quickest model of a bin that the instance allows.
    static std::unique_ptr<Repacker> make(const Instance& instance, Incumbent& incumbent, std::uint64_t seed);

    /// Goes on from where the last call ended. Returns early if it sees no better choice of bins.
    virtual void run(const Budget& budget) = 0;
    /// About the fewest bins if they could be used in fractions, judged by the bins that it has seen. Known
    /// only with one bin type, once it has run on a complete plan.
    virtual std::optional<double> fractionalBins() const = 0;
};

} // namespace estiva::search
