#pragma once

#include "engine/rules/control.h"

namespace estiva::search {

struct SearchResult {
    Packing packing; ///< the fullest bin first
    int lowerBound = 0;
};

/// The anytime search behind the `best` algorithm; docs/search.md describes it. The result is no worse
/// than `start`, which may be empty. `Control::report` gets an empty packing when there is nothing new.
SearchResult searchBest(const Instance& instance, const Control& control, const Packing& start);

} // namespace estiva::search
