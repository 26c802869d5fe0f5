#include "engine/editing/pins.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace estiva {
namespace {

bool shareGround(const Cuboid& a, const Cuboid& b) {
    return a.at.x < b.farCorner().x && b.at.x < a.farCorner().x && a.at.y < b.farCorner().y &&
           b.at.y < a.farCorner().y;
}

/// Gives `pin` to the pieces at `steps`, and passes it on by contact: a pin downward, a release upward.
void spreadPin(PackedBin& bin, std::vector<int> steps, bool pin) {
    std::multimap<Length, int> unreached;
    const std::set<int> given(steps.begin(), steps.end());
    for (int step = 0; step < std::ssize(bin.placements); ++step)
        if (const Cuboid& box = bin.placements[step].box; !given.contains(step))
            unreached.emplace(pin ? box.farCorner().z : box.at.z, step);
    while (!steps.empty()) {
        Placement& piece = bin.placements[steps.back()];
        steps.pop_back();
        piece.pinned = pin;
        const Length level = pin ? piece.box.at.z : piece.box.farCorner().z;
        for (auto other = unreached.lower_bound(level); other != unreached.end() && other->first == level;) {
            if (shareGround(piece.box, bin.placements[other->second].box)) {
                steps.push_back(other->second);
                other = unreached.erase(other);
            } else {
                ++other;
            }
        }
    }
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
