#pragma once

#include "engine/search/budget.h"

namespace estiva::search {

/// Places for up to `count` equal pieces in `room`: layers of one pattern each, with mixed orientations and
/// pinwheels. There is one answer for each axis and order of stacking that looks best; each gives every piece
/// after those beneath it, but only the geometry is sure to be valid.
std::vector<std::vector<Put>> layeredLoads(const Instance& instance, const Hold& hold, const Box& room,
                                           int kind, int count, const Budget& budget);

} // namespace estiva::search
