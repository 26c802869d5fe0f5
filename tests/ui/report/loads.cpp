#include "tests/ui/report/loads.h"

#include "tests/support/builders.h"

namespace estiva::testing {

Loaded cubes(const std::vector<std::string>& names, int bins, bool door) {
    const int kinds = static_cast<int>(names.size());
    ProblemSpec spec{.bins = {binMm(2000, 1000, 1000)}};
    spec.bins[0].name = "van";
    if (door)
        spec.bins[0].door = Door{millimetres(1000), millimetres(1000)};
    for (const std::string& name : names) {
        spec.items.push_back(itemMm(name, 500, 500, 500, 16 * bins / kinds));
        spec.items.back().weight = kilograms(10);
    }
    PackedBin bin;
    for (int piece = 0; piece < 16; ++piece) {
        const int x = door ? piece / 4 : piece / 2 % 4;
        const int z = door ? piece / 2 % 2 : piece / 8;
        bin.placements.push_back(
            {static_cast<ItemId>(piece % kinds), cuboidMm(x * 500, piece % 2 * 500, z * 500, 500, 500, 500)});
    }
    return {Problem(spec), {.plan = {std::vector(bins, bin)}}};
}

} // namespace estiva::testing
