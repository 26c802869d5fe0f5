#pragma once

#include "engine/model/item_type.h"
#include "engine/model/units.h"

namespace estiva {

/// The unit in which sizes that were read with `LengthUnit::None` look most like real cargo. Never `None`.
LengthUnit likelyUnit(const std::vector<ItemType>& items);

} // namespace estiva
