#pragma once

#include "engine/model/plan.h"
#include "engine/model/random.h"

namespace estiva::testing {

Size sizeMm(int length, int width, int height);
Cuboid cuboidMm(int x, int y, int z, int length, int width, int height);
ItemType itemMm(std::string name, int length, int width, int height, int quantity = 1,
                Orientations orientations = Orientations::upright());
BinType binMm(int length, int width, int height);

/// How many seeds a property test tries: `usual` times ESTIVA_ROUNDS, if that is set.
int rounds(int usual);
/// A small valid problem that draws on every rule, for property tests.
ProblemSpec randomSpec(Random& random);
/// The same with some of these as well: drums, groups, classes, rules on tiers, obstacles and side loading.
ProblemSpec richSpec(Random& random);

} // namespace estiva::testing
