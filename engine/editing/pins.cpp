#include "engine/editing/pins.h"

#include "engine/editing/stacks.h"

#include <algorithm>
#include <map>
#include <utility>

namespace estiva {
namespace {

void spreadPin(PackedBin& bin, const std::vector<int>& steps, bool pin) {
    for (const int step : stackedWith(bin, steps, pin ? Along::Down : Along::Up))
        bin.placements[step].pinned = pin;
}

std::map<int, std::vector<int>> stepsByBin(const std::vector<PieceRef>& pieces) {
    std::map<int, std::vector<int>> steps;
    for (const PieceRef piece : pieces)
        steps[piece.bin].push_back(piece.step);
    return steps;
}

} // namespace

Plan pinned(Plan plan, const std::vector<PieceRef>& pieces) {
    for (const auto& [bin, steps] : stepsByBin(pieces))
        spreadPin(plan.bins[bin], steps, true);
    return plan;
}

Plan unpinned(Plan plan, const std::vector<PieceRef>& pieces) {
    for (const auto& [index, steps] : stepsByBin(pieces)) {
        PackedBin& bin = plan.bins[index];
        if (std::exchange(bin.pinned, false))
            for (Placement& piece : bin.placements)
                piece.pinned = true;
        spreadPin(bin, steps, false);
    }
    return plan;
}

Plan withoutPins(Plan plan) {
    for (PackedBin& bin : plan.bins) {
        bin.pinned = false;
        for (Placement& piece : bin.placements)
            piece.pinned = false;
    }
    return plan;
}

bool hasPins(const Plan& plan) {
    return std::ranges::any_of(plan.bins, [](const PackedBin& bin) {
        return bin.pinned || std::ranges::any_of(bin.placements, &Placement::pinned);
    });
}

Plan pinnedPart(const Plan& plan) {
    Plan keep;
    for (PackedBin bin : plan.bins) {
        if (!bin.pinned) {
            // A pinned piece may since have been moved onto ones that are not.
            std::vector<int> steps;
            for (int step = 0; step < std::ssize(bin.placements); ++step)
                if (bin.placements[step].pinned)
                    steps.push_back(step);
            spreadPin(bin, steps, true);
            std::erase_if(bin.placements, [](const Placement& piece) { return !piece.pinned; });
        }
        if (!bin.placements.empty())
            keep.bins.push_back(std::move(bin));
    }
    return keep;
}

} // namespace estiva
