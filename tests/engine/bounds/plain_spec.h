#pragma once

#include "engine/bounds/bounds.h"
#include "tests/support/builders.h"

namespace estiva::testing {

/// Geometry and weight alone, in one type of bin.
inline ProblemSpec plainSpec(BinType bin, std::vector<ItemType> items) {
    return {.items = std::move(items), .bins = {std::move(bin)}, .rules = {.support = Share()}};
}

inline ItemType weighing(int weight, ItemType item) {
    item.weight = kilograms(weight);
    return item;
}

inline int boundOf(const ProblemSpec& spec, BoundEffort effort = BoundEffort::Strong) {
    return lowerBound(Instance(Problem(spec), Instance::Rows::MergeEqual), effort);
}

} // namespace estiva::testing
