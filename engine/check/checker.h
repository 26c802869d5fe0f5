#pragma once

#include "engine/check/violation.h"

#include <span>

namespace estiva {

/// A check ends when it has found this many violations.
inline constexpr int mostViolations = 200;

/// The rules that a plan breaks: those of the whole plan, then by bin and step. Empty if it is valid.
/// The plan may hold any ids and numbers.
std::vector<Violation> check(const Problem& problem, const Plan& plan);

/// The same for one bin, without the counts of pieces and bins, and without groups. `index` is copied into
/// the violations.
std::vector<Violation> checkBin(const Problem& problem, const PackedBin& bin, int index = 0);

/// The part of `check` that is about groups. Nobody can tell in general whether a group would go into one
/// bin, so a split is a fault only if `plainLoadOf` finds a way, in a bin type that the group is in.
std::vector<Violation> checkGroups(const Problem& problem, const Plan& plan);

/// A valid load of so many pieces of each row, in plain rows of stacks, if that simple way takes them all and
/// they are too light to overload an axle.
std::optional<PackedBin> plainLoadOf(const Problem& problem, BinTypeId type, std::span<const ItemId> rows,
                                     std::span<const int> counts);

/// The weight on each piece of a valid bin, by step, passed down in proportion to contact area.
std::vector<Weight> carriedLoads(const Problem& problem, const PackedBin& bin);

/// The pieces that `plan` neither places nor lists, where there is a reason: no bin type takes them
/// within its axle limits, or none that does is left. For plans from a format that lists only what is placed.
std::vector<LeftOut> explainedOmissions(const Problem& problem, const Plan& plan);

} // namespace estiva
