#pragma once

#include "engine/geometry/box.h"

#include <vector>

namespace estiva {

/// Takes `solid` out of a set of maximal empty spaces, which stay maximal. Parts that are thinner than
/// `least` along the axis of their cut are dropped, and so are those that `useful` refuses. `scratch` only
/// saves allocations. `Space` is `Box` or derives from it.
template <class Space, class Useful>
void cutSpaces(std::vector<Space>& spaces, const Box& solid, std::vector<Space>& scratch, Useful&& useful,
               const Vec& least = {1, 1, 1}) {
    // The processor cannot foresee these tests, so they gather signs instead of branching.
    const auto holds = [](const Box& outer, const Box& inner) {
        Coord signs = 0;
        for (int axis = 0; axis < 3; ++axis)
            signs |= (inner.lo[axis] - outer.lo[axis]) | (outer.hi[axis] - inner.hi[axis]);
        return signs >= 0;
    };
    const auto sharesAtLeast = [&](const Box& space, Coord length) {
        Coord signs = 0;
        for (int axis = 0; axis < 3; ++axis)
            signs |= (space.hi[axis] - solid.lo[axis] - length) | (solid.hi[axis] - space.lo[axis] - length);
        return signs >= 0;
    };

    // A part on one side of the solid can lie only in a part on that side, or in a whole space that
    // touches the solid. So the touching spaces are gathered at the front.
    scratch.clear();
    std::size_t touching = 0;
    for (std::size_t index = 0; index < spaces.size();) {
        if (!sharesAtLeast(spaces[index], 0)) {
            ++index;
        } else if (!sharesAtLeast(spaces[index], 1)) {
            std::swap(spaces[index++], spaces[touching++]);
        } else {
            scratch.push_back(spaces[index]);
            spaces[index] = spaces.back();
            spaces.pop_back();
        }
    }
    for (int side = 0; side < 6; ++side) {
        const int axis = side / 2;
        const bool low = side % 2 == 0;
        const std::size_t first = spaces.size();
        for (const Space& cut : scratch) {
            if ((low ? solid.lo[axis] - cut.lo[axis] : cut.hi[axis] - solid.hi[axis]) < least[axis])
                continue;
            Space part = cut;
            (low ? part.hi : part.lo)[axis] = (low ? solid.lo : solid.hi)[axis];
            bool held = false;
            bool holdsSome = false;
            for (std::size_t other = 0; other < touching; ++other)
                held |= holds(spaces[other], part);
            for (std::size_t other = first; other < spaces.size(); ++other) {
                held |= holds(spaces[other], part);
                holdsSome |= holds(part, spaces[other]);
            }
            if (held || !useful(part))
                continue;
            if (holdsSome)
                spaces.erase(std::remove_if(spaces.begin() + first, spaces.end(),
                                            [&](const Box& other) { return holds(part, other); }),
                             spaces.end());
            spaces.push_back(part);
        }
    }
}

} // namespace estiva
