#pragma once

#include "engine/geometry/box.h"

#include <vector>

namespace estiva {

/// Places for equal circles on a floor, each as the low corner of the square around it, from the low end of
/// x. Of square rows, and of staggered ones that are spread from wall to wall along either axis, it takes
/// those that hold `wanted` in the least length, or else the most. The rows start at `floor.lo`.
std::vector<Vec> nestIn(const Box& floor, Coord diameter, Coord wanted);

} // namespace estiva
