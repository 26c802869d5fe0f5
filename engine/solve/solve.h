#pragma once

#include "engine/model/solution.h"

#include <functional>
#include <stop_token>

namespace estiva {

/// Hears from a run, on the run's threads, one call at a time. Either function may be empty.
struct Listener {
    /// The share of the work done, 0 to 1.
    std::function<void(double done)> progress;
    /// The plan so far, already checked, at most about 20 times a second. While a first plan grows,
    /// the pieces still to come are left out as `Stopped`.
    std::function<void(const Solution& soFar)> plan;
};

/// What a run builds on. Its plans must be valid for the problem, apart from the pieces that they do
/// not account for; their `leftOut` lists are ignored.
struct Start {
    /// These boxes stay where they are, in the first bins; the rest is packed around them.
    /// Nothing is added to a pinned bin.
    Plan keep;
    /// `best` searches on from this plan, and returns none worse; an overloaded axle is worse than a further
    /// bin. `keep` must be its pinned part.
    std::optional<Plan> improve;
    /// HV takes these decisions as made, and goes on in the last of their bins. Not with `keep`, or with
    /// groups.
    Plan decided;
    /// If it has bins, the result's are numbered like those that they have most in common with, and kept bins
    /// need not come first. It need not be valid.
    Plan numbering;
    /// A pallet from `palletPatterns`. `best` lays that kind in the same layers, even if it takes more
    /// pallets.
    std::optional<PackedBin> pattern;
};

/// Packs a problem; if it has a pallet, onto pallets first. The plan has passed the independent checker.
/// After a stop request it returns the best plan so far. Throws `std::invalid_argument` for an invalid
/// `start`, and `SolverFault`.
Solution solve(const Problem& problem, const SolveOptions& options = {}, const std::stop_token& stop = {},
               const Listener& listener = {}, const Start& start = {});

/// How many more pieces of `item` go into the bins of a valid plan with nothing moved, up to the limit
/// on pieces. Pinned bins take none. It is a count that was found to fit, not a proven most.
int howManyMore(const Problem& problem, const Plan& plan, ItemId item, const std::stop_token& stop = {});

/// A full pallet of one kind.
struct PalletPattern {
    PackedBin load;
    int perLayer = 0, layers = 0;
    double bonded = 0; ///< the share of the upper pieces that rest on more than one; 0 for columns
};

/// The few best ways to fill a pallet of `type` with `item` alone, whatever its quantity: the most pieces
/// first. Each has passed the checker.
std::vector<PalletPattern> palletPatterns(const Problem& problem, BinTypeId type, ItemId item,
                                          const std::stop_token& stop = {});

} // namespace estiva
