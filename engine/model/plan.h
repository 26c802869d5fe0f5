#pragma once

#include "engine/model/problem.h"

namespace estiva {

struct Placement {
    ItemId item{};
    Cuboid box;
    bool pinned = false; ///< the user wants it to stay here when the rest is repacked
    /// The pallet that it travels on, in the same bin. Pieces with equal decks are on one pallet.
    std::optional<Cuboid> deck;

    bool operator==(const Placement&) const = default;
};

struct PackedBin {
    BinTypeId type{};
    std::vector<Placement> placements; ///< in loading order
    bool pinned = false;               ///< repacking neither adds to it nor takes from it

    bool operator==(const PackedBin&) const = default;
};

enum class LeftOutReason {
    TooLarge,   ///< fits inside no bin in any allowed orientation
    Door,       ///< fits inside, but will not pass the door
    TooHeavy,   ///< one piece is over the payload
    Overhang,   ///< fits only by hanging too far over a pallet's edge to be supported
    NoBinLeft,  ///< the bins ran out
    Stopped,    ///< the run had not reached it
    SetAside,   ///< the user took it out
    AxleLimit,  ///< the bins that there are would be over an axle limit with it
    Obstacle,   ///< fits inside, but not beside or past the obstacles
    ClassLimit, ///< one piece is over the limit of its class
    Group,      ///< no room was found with the rest of its group
};

struct LeftOut {
    ItemId item{};
    int quantity = 0;
    LeftOutReason reason = LeftOutReason::NoBinLeft;

    bool operator==(const LeftOut&) const = default;
};

/// Where every piece of a problem goes. Ids refer to that problem.
struct Plan {
    std::vector<PackedBin> bins;
    std::vector<LeftOut> leftOut;

    bool operator==(const Plan&) const = default;
};

/// One piece of a plan; both count from 0.
struct PieceRef {
    int bin = 0;
    int step = 0;

    auto operator<=>(const PieceRef&) const = default;
};

} // namespace estiva
