#pragma once

#include "engine/model/plan.h"

namespace estiva {

enum class Along { Down, Up };

/// The pieces at `steps`, and all that they stand on or all that stands on them, through the whole stack.
std::vector<int> stackedWith(const PackedBin& bin, std::vector<int> steps, Along along);

} // namespace estiva
