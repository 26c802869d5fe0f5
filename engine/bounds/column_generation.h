#pragma once

#include "engine/bounds/scales.h"

#include <functional>

namespace estiva::bounding {

/// Raises `bound` toward the set-covering bound of Gilmore and Gomory (1961), a bin at a time, for as long
/// as `work` lasts. `scales` come best first. `proved`, if given, hears of each bound reached.
int raiseByCovering(const Relaxation& relaxation, std::span<const Scale> scales, int bound, Work& work,
                    const std::function<void(int)>& proved = {});

} // namespace estiva::bounding
