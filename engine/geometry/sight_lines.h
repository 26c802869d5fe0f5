#pragma once

#include "engine/geometry/box.h"

#include <span>
#include <vector>

namespace estiva {

/// Two boxes, by their numbers, that face each other along an axis with nothing between them at some point.
struct SightLine {
    int low, high;
};

/// All sight lines among boxes that do not overlap. Any two boxes in line are joined by a chain of them, and
/// there are only a few for each box, however long the rows are.
std::vector<SightLine> sightLines(std::span<const Box> boxes, int axis);

} // namespace estiva
