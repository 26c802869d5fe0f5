#pragma once

#include "engine/check/checker.h"
#include "tests/support/builders.h"

namespace estiva::testing {

using Kind = Violation::Kind;
using Kinds = std::vector<Kind>;

/// One bin of 100 × 100 × 100 mm, in which each box that is put is an item of its own.
struct Scenario {
    ProblemSpec spec{.bins = {binMm(100, 100, 100)}};
    Plan plan{.bins = {PackedBin{}}};

    ItemType& put(int x, int y, int z, int length, int width, int height, int weight = 0) {
        placements().push_back(
            {static_cast<ItemId>(spec.items.size()), cuboidMm(x, y, z, length, width, height)});
        spec.items.push_back(itemMm("box", length, width, height));
        spec.items.back().weight = kilograms(weight);
        return spec.items.back();
    }
    BinType& bin() { return spec.bins.front(); }
    std::vector<Placement>& placements() { return plan.bins.front().placements; }
    void addDoor() { bin().door = Door{bin().size.width, bin().size.height}; }

    std::vector<Violation> violations() const { return check(Problem(spec), plan); }
    Kinds kinds() const {
        Kinds found;
        for (const Violation& violation : violations())
            found.push_back(violation.kind);
        return found;
    }
    template <class Value>
    Reading<Value> reading() const {
        return std::get<Reading<Value>>(violations().at(0).reading);
    }
    /// The steps that the first violation names.
    std::pair<int, int> steps() const { return {violations().at(0).step, violations().at(0).other}; }
};

} // namespace estiva::testing
