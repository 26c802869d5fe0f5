#include "engine/search/best.h"

#include "engine/heuristics/hv.h"

namespace estiva {

SearchResult searchBest(const Instance& instance, const Control& control, const Packing&) {
    return {packHv(instance, control), control.lowerBound};
}

} // namespace estiva
