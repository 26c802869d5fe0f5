#pragma once

#include "engine/model/plan.h"

namespace estiva {

/// Where a plan has the pieces of one group.
struct GroupSpread {
    std::vector<ItemId> rows;     ///< that have placed pieces, in the order of the plan
    std::vector<int> counts;      ///< of those pieces, by row
    std::vector<PieceRef> firsts; ///< its first piece in each of its bins
};

/// The groups that are in more than one bin, by `labelKey`; none unless the rules keep groups together.
/// Pieces that are not on the list are passed over.
std::map<std::string, GroupSpread> splitGroups(const Problem& problem, const Plan& plan);

} // namespace estiva
