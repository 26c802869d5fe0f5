#pragma once

#include "engine/geometry/box.h"

namespace estiva {

/// A piece as it is seen from above: its box, or the circle in it.
struct Outline {
    Box box;
    bool round = false;
};

/// Whether two outlines, of which one is round, are less than `gap` apart; for 0, whether they overlap.
bool roundsMeet(const Outline& a, const Outline& b, Coord gap = 0);
/// The area that they have in common, if they meet; never zero.
double roundsShare(const Outline& a, const Outline& b);

inline bool meet(const Outline& a, const Outline& b) {
    return inLine(a.box, b.box, 2) && (!(a.round || b.round) || roundsMeet(a, b));
}

double areaOf(const Outline& outline);

} // namespace estiva
