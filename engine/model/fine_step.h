#pragma once

#include "engine/model/bin_type.h"
#include "engine/model/units.h"

namespace estiva {

/// A length that is small beside the bin and round in `unit`, for moving boxes by.
Length fineStep(const BinType& bin, LengthUnit unit);

} // namespace estiva
