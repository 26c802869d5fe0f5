#pragma once

#include "engine/run/budget.h"

namespace estiva::search {

/// Adds drums of `offered` to a valid bin, stack by stack in staggered rows within `room`, and takes them
/// from `offered`. Drums of about one diameter share their rows; the widest and heaviest come first.
void nestDrums(const Instance& instance, GridBin& bin, const Box& room, std::vector<int>& offered,
               const Budget& budget);

} // namespace estiva::search
