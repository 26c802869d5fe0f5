#pragma once

#include "engine/model/plan.h"

namespace estiva {

/// Pins pieces and all that they stand on.
Plan pinned(Plan plan, const std::vector<PieceRef>& pieces);
/// Frees pieces and all that stands on them. The other pieces of a pinned bin stay pinned, each by itself.
Plan unpinned(Plan plan, const std::vector<PieceRef>& pieces);
Plan withoutPins(Plan plan);
bool hasPins(const Plan& plan);

/// What a repack must keep, for `Start::keep`: pinned bins whole, and pinned pieces with their supports.
Plan pinnedPart(const Plan& plan);

} // namespace estiva
