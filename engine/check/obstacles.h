#pragma once

#include "engine/check/piece.h"

namespace estiva::checking {

bool runsInto(const Piece& piece, const Obstacle& obstacle);
bool restsOn(const Piece& piece, const Obstacle& obstacle);

/// Whether the outline of a piece finds a gap among the obstacles at every point between it and the door.
/// It may be lifted and shifted on its way, but not turned.
bool passesObstacles(const Piece& piece, const BinType& bin);

/// Whether a piece of this size can be brought to stand wholly on the floor of the empty bin, or on one
/// bearing obstacle.
bool standsAmongObstacles(const Size& size, bool floorOnly, const BinType& bin);

} // namespace estiva::checking
