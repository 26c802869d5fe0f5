#pragma once

#include "engine/model/solution.h"

namespace estiva::testing {

struct Loaded {
    Problem problem;
    Solution solution;
};

/// `bins` full 2 × 1 × 1 m bins of 500 mm cubes, sixteen to a bin, in loading order. The cubes take the
/// names in turn; their number must divide sixteen.
Loaded cubes(const std::vector<std::string>& names, int bins = 1, bool door = true);

} // namespace estiva::testing
