#pragma once

#include "engine/model/plan.h"

namespace estiva {

/// Places in a bin for as many of `items` as it finds room for, a piece for each entry, with nothing moved
/// and no rule broken. None if the bin breaks a rule already.
std::vector<Placement> freePlaces(const Problem& problem, const PackedBin& bin,
                                  const std::vector<ItemId>& items);

} // namespace estiva
