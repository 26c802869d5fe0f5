#pragma once

#include "engine/run/budget.h"

namespace estiva::search {

/// Whether a list has so many kinds that stacks are worth trying, and no rule that they ignore.
bool suitsStacks(const Instance& instance);

/// Three problems in one dimension each: pieces of nearly one footprint make stacks as high as the bin,
/// stacks of nearly one depth make walls as wide as it, and walls fill its length. The more pieces there are
/// to choose from, the tighter it gets, and it takes a few microseconds for each. Pieces that the bin type
/// does not admit, and walls for which no bin is left, are left out.
GridPlan planInStacks(const Instance& instance, int type, const Budget& budget);

} // namespace estiva::search
