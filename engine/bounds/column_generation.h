#pragma once

#include "engine/bounds/scales.h"

namespace estiva::bounding {

/// Raises `bound` toward the set-covering bound of Gilmore and Gomory (1961), a bin at a time, for as long
/// as `work` lasts. `scales` come best first.
int raiseByCovering(const Relaxation& relaxation, std::span<const Scale> scales, int bound, Work& work);

} // namespace estiva::bounding
