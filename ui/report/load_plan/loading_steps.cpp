#include "ui/report/load_plan/loading_steps.h"

#include "engine/model/pallet.h"

#include <algorithm>
#include <set>

namespace estiva {
namespace {

/// Whether `later` lies past `earlier` along `depth` and hides the middle of its face.
bool covers(const Cuboid& later, const Cuboid& earlier, int depth) {
    for (int axis = 0; axis < 3; ++axis) {
        const Length middle = earlier.at[axis] + earlier.size[axis] / 2;
        const bool holds = axis == depth ? later.at[axis] >= earlier.farCorner()[axis]
                                         : later.at[axis] <= middle && middle <= later.farCorner()[axis];
        if (!holds)
            return false;
    }
    return true;
}

std::vector<LoadingStep> uncoveredRuns(const std::vector<Placement>& placements, int depth) {
    std::vector<LoadingStep> runs;
    Length nearestFace; // of the run: what starts before it covers nothing, which spares most searches
    for (int piece = 0; piece < std::ssize(placements); ++piece) {
        const Cuboid& box = placements[piece].box;
        const auto coveredByBox = [&](const Placement& earlier) { return covers(box, earlier.box, depth); };
        if (runs.empty() ||
            (box.at[depth] >= nearestFace &&
             std::any_of(placements.begin() + runs.back().first, placements.begin() + piece, coveredByBox))) {
            runs.push_back({piece, piece});
            nearestFace = box.farCorner()[depth];
        }
        runs.back().end = piece + 1;
        nearestFace = std::min(nearestFace, box.farCorner()[depth]);
    }
    return runs;
}

} // namespace

std::vector<LoadingStep> loadingSteps(const Problem& problem, const PackedBin& bin) {
    const std::vector<UnitLoad> units = unitLoadsOf(bin);
    // Through an open side, too, the load grows from the front wall, a bay at a time.
    const int depth = problem.bin(bin.type).isEntered() ? 0 : 2;
    std::set<int> cuts{0, static_cast<int>(bin.placements.size())};
    for (const LoadingStep& run : uncoveredRuns(asWholes(bin).placements, depth))
        cuts.insert(units[run.first].steps.front());

    // Each inner cut, by the size of the step that its removal would make.
    std::set<std::pair<int, int>> joins;
    const auto isInner = [&](auto cut) { return cut != cuts.begin() && std::next(cut) != cuts.end(); };
    const auto joinAt = [](auto cut) { return std::pair(*std::next(cut) - *std::prev(cut), *cut); };
    for (auto cut = cuts.begin(); cut != cuts.end(); ++cut)
        if (isInner(cut))
            joins.insert(joinAt(cut));
    while (std::ssize(cuts) - 1 > mostLoadingSteps) {
        const auto cut = cuts.find(joins.begin()->second);
        const std::array neighbours{std::prev(cut), std::next(cut)};
        for (const auto changed : {neighbours[0], cut, neighbours[1]})
            if (isInner(changed))
                joins.erase(joinAt(changed));
        cuts.erase(cut);
        for (const auto changed : neighbours)
            if (isInner(changed))
                joins.insert(joinAt(changed));
    }

    std::vector<LoadingStep> steps;
    for (auto cut = cuts.begin(); std::next(cut) != cuts.end(); ++cut)
        steps.push_back({*cut, *std::next(cut)});
    return steps;
}

} // namespace estiva
