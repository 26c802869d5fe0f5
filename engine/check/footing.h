#pragma once

#include "engine/check/piece.h"

#include <span>

namespace estiva::checking {

/// Areas in square nanometres overflow 64 bits, so shares and loads are doubles and compare with this
/// relative tolerance.
inline constexpr double tolerance = 1e-9;

/// How a piece stands on others.
struct Footing {
    double share = 0;     ///< of its base that they touch
    bool centred = false; ///< its centre is over the hull of the contacts, or the hull's edge

    bool hasShare(Share needed) const {
        return share >= needed.real() / percent(100).real() * (1 - tolerance);
    }
};

Footing footingOn(const Piece& piece, std::span<const Piece* const> supports);

/// How a piece at z = 0 stands on the floor, which for a pallet is its deck.
Footing footingOnFloor(const Piece& piece, const BinType& bin);

} // namespace estiva::checking
