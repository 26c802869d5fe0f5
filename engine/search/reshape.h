#pragma once

#include "engine/search/budget.h"

namespace estiva::search {

/// Packs the pieces of a valid filling again, looking for a better shape of the same load: balanced if it is
/// heavy, each stop within reach, and then short, or low on a pallet. The filling changes only for the
/// better. One try is made whatever is left of the budget.
void reshape(const Instance& instance, Filling& filling, const Budget& budget);

} // namespace estiva::search
