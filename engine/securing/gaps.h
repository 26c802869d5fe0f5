#pragma once

#include "engine/securing/ride.h"
#include "engine/securing/securing.h"

namespace estiva {

/// The most that the voids in one horizontal direction may add up to (CTU Code).
inline constexpr Length widestVoid = millimetres(150);

/// The voids worth filling in a load that `ride` has judged, joined into few.
std::vector<Gap> gapsOf(const PackedBin& bin, const Ride& ride, const Cuboid& room,
                        std::span<const Obstacle> obstacles);

} // namespace estiva
