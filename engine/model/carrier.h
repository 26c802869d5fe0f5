#pragma once

#include "engine/model/bin_type.h"

namespace estiva {

/// What a bin is in the real world, which decides how its load is judged.
enum class Carrier { Carton, Pallet, Container, Vehicle };

/// A bin with axles is a vehicle, and one with a deck a pallet. One with a door, or with a floor of at
/// least 2 m by 1.5 m, is a container.
inline Carrier carrierOf(const BinType& bin) {
    if (bin.axles)
        return Carrier::Vehicle;
    if (bin.deck)
        return Carrier::Pallet;
    const bool large = bin.size.length >= millimetres(2000) && bin.size.width >= millimetres(1500);
    return bin.isEntered() || large ? Carrier::Container : Carrier::Carton;
}

/// Whether a crew stows the cargo between the walls of a bin that then takes the road.
inline bool travels(const BinType& bin) {
    return carrierOf(bin) >= Carrier::Container;
}

} // namespace estiva
