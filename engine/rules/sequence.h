#pragma once

#include "engine/rules/packing.h"

namespace estiva {

/// Puts pieces in an order that a crew can follow: each after all that are under it and, with a door,
/// behind it; wall by wall from the front (layer by layer without a door), like items together.
/// False, with the pieces untouched, if they block each other in a cycle.
bool sequence(const Instance& instance, Filling& filling);
bool sequence(const Problem& problem, PackedBin& bin);

/// The same for each filling of a solver's packing. Throws `SolverFault` if one has no order.
void sequenceAll(const Instance& instance, Packing& packing);

} // namespace estiva
