#include "engine/model/orientation.h"

#include <algorithm>

namespace estiva {

Size oriented(const Size& size, Orientation orientation) {
    constexpr int sides[6][3] = {{0, 1, 2}, {1, 0, 2}, {0, 2, 1}, {2, 0, 1}, {1, 2, 0}, {2, 1, 0}};
    const auto& side = sides[static_cast<int>(orientation)];
    return {size[side[0]], size[side[1]], size[side[2]]};
}

bool canTurnInto(const Size& size, Orientations allowed, const Size& placed) {
    return std::ranges::any_of(allOrientations, [&](Orientation orientation) {
        return allowed.contains(orientation) && oriented(size, orientation) == placed;
    });
}

std::vector<Size> placedSizes(const Size& size, Orientations orientations) {
    std::vector<Size> sizes;
    for (const Orientation orientation : allOrientations)
        if (orientations.contains(orientation))
            sizes.push_back(oriented(size, orientation));
    std::ranges::sort(sizes);
    sizes.erase(std::unique(sizes.begin(), sizes.end()), sizes.end());
    return sizes;
}

} // namespace estiva
