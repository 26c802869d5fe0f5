#pragma once

#include "engine/rules/grid_plan.h"

namespace estiva {

/// How far a crew reaches over or past other cargo, as a share of the bin's width.
inline constexpr double crewReach = 0.6;

/// Puts pieces in an order that a crew can follow: each after all that are under it and, as seen from the
/// door or the open side, behind it; the last stop first; wall by wall from the front (layer by layer without
/// a door), and one kind for as long as the walls stay within reach. False, with the pieces untouched, if
/// they block each other in a cycle.
bool sequence(const Instance& instance, GridBin& bin);
bool sequence(const Problem& problem, PackedBin& bin);

/// The same for each bin of a solver's plan. Throws `SolverFault` if one has no order.
void sequenceAll(const Instance& instance, GridPlan& plan);

} // namespace estiva
