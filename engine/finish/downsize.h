#pragma once

#include "engine/rules/packing.h"

#include <functional>

namespace estiva {

/// Packs a part of an instance, or gives less when it cannot or may not go on.
using PartPacker = std::function<Packing(const Instance& part)>;

/// Moves loads, the last first, into holds that cost less, or as much and are smaller. A load moves as
/// it stands if it can; else `pack` tries it, in one bin or several. The fillings must be in loading order.
void downsize(const Instance& instance, Packing& packing, const PartPacker& pack);

} // namespace estiva
