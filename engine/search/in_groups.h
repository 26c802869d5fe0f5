#pragma once

#include "engine/run/budget.h"
#include "engine/search/best.h"

// `best` for an instance with groups.
namespace estiva::search {

/// Rounds of `GroupPacker`, with ever more effort for each attempt.
SearchResult searchInGroups(const Instance& instance, const Control& control, const GridPlan& start);

/// One quick round.
GridPlan packInGroups(const Instance& instance, std::uint64_t seed, const Budget& budget);

} // namespace estiva::search
