#pragma once

#include "engine/model/plan.h"

namespace estiva {

/// How far the centre of gravity may be from the middle, as a share of the length or width (CTU Code).
inline constexpr double balanceBand = 0.05;

/// What the kingpin and the axles carry, the empty vehicle included.
struct AxleLoads {
    Weight front, rear;
};

enum class BalanceWarning { Lengthwise, Across, FrontAxle, RearAxle };

struct Balance {
    Position centre;       ///< of gravity of the cargo
    double lengthwise = 0; ///< offset from the middle over the length; positive is toward the door
    double across = 0;     ///< offset from the middle over the width; positive is toward high y
    std::optional<AxleLoads> axles;
    std::vector<BalanceWarning> warnings;
};

/// The balance of cargo of that weight with its centre of gravity there.
Balance balanceAt(const BinType& type, Weight cargo, const Position& centre);

/// Each piece weighs at its centre. Empty if the cargo weighs nothing.
std::optional<Balance> balanceOf(const Problem& problem, const PackedBin& bin);

} // namespace estiva
