#pragma once

namespace estiva {

/// The rule that keeps a box from a place.
enum class Refusal {
    None,
    Outside,
    Door,
    FloorOnly,
    Payload,
    Overlap,
    Support,
    NotStackable,
    MaxLoad,
    Stop,
    Order,     ///< no loading order would be left
    Obstacle,  ///< it would run into one, or rest on one that bears nothing
    WayIn,     ///< it would not pass the obstacles on its way from the door
    OtherKind, ///< it would rest on a piece that carries only its own kind, or the other way round
    Tiers,
    Apart,
    ClassLimit,
};

} // namespace estiva
