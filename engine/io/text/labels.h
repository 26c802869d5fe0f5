#pragma once

#include "engine/io/cells.h"

namespace estiva {

/// "length (mm)", or "length" if there is no unit.
inline QString withUnitLabel(const QString& heading, LengthUnit unit) {
    return unit == LengthUnit::None ? heading : heading + " (" + symbolOf(unit) + ")";
}

/// For formats whose numbers are doubles: the nearest one to the exact decimal.
inline double inUnit(Length length, LengthUnit unit) {
    return length.real() / oneOf(unit).real();
}
inline double inKilograms(Weight weight) {
    return weight.real() / kilograms(1).real();
}
inline double inCurrency(Cost cost) {
    return cost.real() / unitCost.real();
}

} // namespace estiva
