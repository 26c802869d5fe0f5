#pragma once

#include "engine/bounds/exact.h"
#include "engine/bounds/relaxation.h"

namespace estiva::bounding {

enum class Fit : std::uint8_t { Yes, No, Unknown };

/// Hears a box for each piece, in the order given, and says whether that layout will do.
using LayoutSink = std::function<bool(std::span<const Box>)>;

/// Whether one piece of each listed article fits in the room at once; weights are not looked at. Equal
/// articles must be adjacent, and the largest should come first. `Unknown` if the work ran out, there are
/// more than `mostExactPieces`, or `sink` refused every layout.
Fit arrange(const Relaxation& relaxation, std::span<const int> articles, Work& work,
            const LayoutSink& sink = {});

/// Whether boxes of these extents can share the room.
inline bool canShare(const Vec& a, const Vec& b, const Vec& room) {
    return a[0] + b[0] <= room[0] || a[1] + b[1] <= room[1] || a[2] + b[2] <= room[2];
}

} // namespace estiva::bounding
