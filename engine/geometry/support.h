#pragma once

#include "engine/geometry/box.h"

#include <span>

namespace estiva {

constexpr double baseArea(const Box& box) {
    return static_cast<double>(box.extent(0)) * static_cast<double>(box.extent(1));
}

constexpr Box intersection(const Box& a, const Box& b) {
    return {{std::max(a.lo[0], b.lo[0]), std::max(a.lo[1], b.lo[1]), std::max(a.lo[2], b.lo[2])},
            {std::min(a.hi[0], b.hi[0]), std::min(a.hi[1], b.hi[1]), std::min(a.hi[2], b.hi[2])}};
}

/// Whether `contacts`, disjoint parts of the base of `box`, make up `share` of it and have its centre
/// over their convex hull.
bool isSupported(const Box& box, std::span<const Box> contacts, double share);

} // namespace estiva
