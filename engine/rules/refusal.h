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
    Order, ///< no loading order would be left
};

} // namespace estiva
