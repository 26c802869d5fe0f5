#pragma once

#include "engine/model/plan.h"

#include <algorithm>
#include <cmath>

namespace estiva::checking {

inline constexpr int alongX = 0, alongY = 1, alongZ = 2;

/// A placement whose item is known and whose numbers are small enough to add up, in nanometres.
struct Piece {
    int step = 0;
    const ItemType* item = nullptr;
    std::array<std::int64_t, 3> low{}, high{};

    bool isRound() const { return item && item->isDrum(); }

    static Piece of(const Cuboid& box, int step = 0, const ItemType* item = nullptr) {
        const Position end = box.farCorner();
        return {step,
                item,
                {box.at.x.raw(), box.at.y.raw(), box.at.z.raw()},
                {end.x.raw(), end.y.raw(), end.z.raw()}};
    }
};

/// The distance between two pieces along an axis; negative by the length that they have in common.
inline std::int64_t gapBetween(const Piece& a, const Piece& b, int axis) {
    return std::max(a.low[axis], b.low[axis]) - std::min(a.high[axis], b.high[axis]);
}

/// Seen from above, where one of the two is round: the distance between them, and the area that they share.
double roundGap(const Piece& a, const Piece& b);
double roundArea(const Piece& a, const Piece& b);

/// The room between two pieces as seen from above; negative if they overlap there.
inline std::int64_t groundGap(const Piece& a, const Piece& b) {
    if (a.isRound() || b.isRound())
        return std::llround(roundGap(a, b));
    return std::max(gapBetween(a, b, alongX), gapBetween(a, b, alongY));
}

/// The area that the outlines of two pieces have in common, seen along an axis.
inline double commonArea(const Piece& a, const Piece& b, int axis) {
    if (axis == alongZ && (a.isRound() || b.isRound()))
        return groundGap(a, b) < 0 ? roundArea(a, b) : 0;
    const std::int64_t first = gapBetween(a, b, (axis + 1) % 3);
    const std::int64_t second = gapBetween(a, b, (axis + 2) % 3);
    return first < 0 && second < 0 ? static_cast<double>(first) * static_cast<double>(second) : 0;
}

inline double faceArea(const Piece& piece, int axis) {
    return commonArea(piece, piece, axis);
}

/// Whether `a` lies below `b` (along z) or behind it (along x or y), touching or not. Beside a drum, a piece
/// may be behind it and yet reach into the box around it.
inline bool liesBehind(const Piece& a, const Piece& b, int axis) {
    const bool nested = axis != alongZ && (a.isRound() || b.isRound()) && groundGap(a, b) >= 0 &&
                        a.low[axis] + a.high[axis] < b.low[axis] + b.high[axis];
    return (a.high[axis] <= b.low[axis] || nested) && commonArea(a, b, axis) > 0;
}

} // namespace estiva::checking
