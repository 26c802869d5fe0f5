#pragma once

#include "engine/geometry/box.h"

#include <vector>

namespace estiva {

/// Takes `solid` out of a set of maximal empty spaces, which stay maximal. Parts that `useful` refuses are
/// dropped. `scratch` only saves allocations. `Space` is `Box` or derives from it.
template <class Space, class Useful>
void cutSpaces(std::vector<Space>& spaces, const Box& solid, std::vector<Space>& scratch, Useful&& useful) {
    // A part on one side of the solid can lie only in a part on that side, or in a whole space that
    // touches the solid. So the touching spaces are gathered at the front.
    scratch.clear();
    // `Box::contains` without its branches, which the processor cannot foresee here.
    const auto holds = [](const Box& outer, const Box& inner) {
        Coord signs = 0;
        for (int axis = 0; axis < 3; ++axis)
            signs |= (inner.lo[axis] - outer.lo[axis]) | (outer.hi[axis] - inner.hi[axis]);
        return signs >= 0;
    };
    std::size_t touching = 0;
    for (std::size_t index = 0; index < spaces.size();) {
        const Coord least = std::min({shared(spaces[index], solid, 0), shared(spaces[index], solid, 1),
                                      shared(spaces[index], solid, 2)});
        if (least > 0) {
            scratch.push_back(spaces[index]);
            spaces[index] = spaces.back();
            spaces.pop_back();
            continue;
        }
        if (least == 0)
            std::swap(spaces[index], spaces[touching++]);
        ++index;
    }
    for (int side = 0; side < 6; ++side) {
        const int axis = side / 2;
        const std::size_t first = spaces.size();
        for (const Space& cut : scratch) {
            if (side % 2 == 0 ? cut.lo[axis] >= solid.lo[axis] : cut.hi[axis] <= solid.hi[axis])
                continue;
            Space part = cut;
            (side % 2 == 0 ? part.hi : part.lo)[axis] = (side % 2 == 0 ? solid.lo : solid.hi)[axis];
            const auto holdsPart = [&](const Box& other) { return holds(other, part); };
            if (std::any_of(spaces.begin(), spaces.begin() + touching, holdsPart) ||
                std::any_of(spaces.begin() + first, spaces.end(), holdsPart) || !useful(part))
                continue;
            spaces.erase(std::remove_if(spaces.begin() + first, spaces.end(),
                                        [&](const Box& other) { return holds(part, other); }),
                         spaces.end());
            spaces.push_back(part);
        }
    }
}

} // namespace estiva
