#include "engine/geometry/sight_lines.h"

#include <cmath>
#include <numeric>

namespace estiva {
namespace {

/// A rectangle of the view from the high end, and the box that shows there.
struct Patch {
    std::array<Coord, 2> lo, hi;
    int box;
};

/// Lays `cover` over the patches of one cell, and calls `hides` with the box of each that it overlaps.
template <class Hides>
void layOver(std::vector<Patch>& patches, const Patch& cover, Hides&& hides) {
    for (std::size_t at = patches.size(); at-- > 0;) {
        Patch patch = patches[at];
        if (patch.lo[0] >= cover.hi[0] || patch.hi[0] <= cover.lo[0] || patch.lo[1] >= cover.hi[1] ||
            patch.hi[1] <= cover.lo[1])
            continue;
        hides(patch.box);
        patches[at] = patches.back();
        patches.pop_back();
        for (int side = 0; side < 2; ++side) {
            if (patch.lo[side] < cover.lo[side])
                patch.lo[side] = patches.emplace_back(patch).hi[side] = cover.lo[side];
            if (patch.hi[side] > cover.hi[side])
                patch.hi[side] = patches.emplace_back(patch).lo[side] = cover.hi[side];
        }
    }
    patches.push_back(cover);
}

} // namespace

std::vector<SightLine> sightLines(std::span<const Box> boxes, int axis) {
    if (boxes.empty())
        return {};
    const std::array<int, 2> across{(axis + 1) % 3, (axis + 2) % 3};
    // The view is kept in cells of about twice a box's size, so that each has few patches.
    std::array<Coord, 2> origin{}, cell{}, cells{};
    for (int side = 0; side < 2; ++side) {
        Coord from = boxes[0].lo[across[side]];
        Coord to = from;
        double total = 0;
        for (const Box& box : boxes) {
            from = std::min(from, box.lo[across[side]]);
            to = std::max(to, box.hi[across[side]]);
            total += static_cast<double>(box.extent(across[side]));
        }
        const auto count = static_cast<double>(boxes.size());
        origin[side] = from;
        cell[side] = 1 + static_cast<Coord>(
                             std::max(2 * total / count, static_cast<double>(to - from) / std::sqrt(count)));
        cells[side] = (to - from) / cell[side] + 1;
    }
    std::vector<std::vector<Patch>> view(cells[0] * cells[1]);

    std::vector<int> order(boxes.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int box) { return boxes[box].lo[axis]; });
    std::vector<SightLine> lines;
    std::vector<int> lastHiddenBy(boxes.size(), -1);
    for (const int box : order) {
        const Patch whole{{boxes[box].lo[across[0]] - origin[0], boxes[box].lo[across[1]] - origin[1]},
                          {boxes[box].hi[across[0]] - origin[0], boxes[box].hi[across[1]] - origin[1]},
                          box};
        for (Coord u = whole.lo[0] / cell[0]; u * cell[0] < whole.hi[0]; ++u)
            for (Coord v = whole.lo[1] / cell[1]; v * cell[1] < whole.hi[1]; ++v) {
                const Patch part{
                    {std::max(whole.lo[0], u * cell[0]), std::max(whole.lo[1], v * cell[1])},
                    {std::min(whole.hi[0], (u + 1) * cell[0]), std::min(whole.hi[1], (v + 1) * cell[1])},
                    box};
                layOver(view[u * cells[1] + v], part, [&](int hidden) {
                    if (lastHiddenBy[hidden] != box)
                        lines.push_back({hidden, box});
                    lastHiddenBy[hidden] = box;
                });
            }
    }
    return lines;
}

} // namespace estiva
