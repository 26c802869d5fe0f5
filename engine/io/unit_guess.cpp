#include "engine/io/unit_guess.h"

#include <cmath>

namespace estiva {

LengthUnit likelyUnit(const std::vector<ItemType>& items) {
    // Cargo is mostly a few decimetres to a metre across, and some 200 kg to the cubic metre. Each unit is
    // scored by how far, in orders of magnitude, it puts the items from that; rarer units start behind.
    struct Candidate {
        LengthUnit unit;
        double handicap;
    };
    constexpr Candidate candidates[] = {{LengthUnit::Millimetre, 0},
                                        {LengthUnit::Centimetre, 0},
                                        {LengthUnit::Metre, 0},
                                        {LengthUnit::Inch, 0.3},
                                        {LengthUnit::Foot, 0.5}};
    LengthUnit best = LengthUnit::Millimetre;
    double least = HUGE_VAL;
    for (const auto& [unit, handicap] : candidates) {
        const double factor = std::pow(oneOf(unit).real() / oneOf(LengthUnit::None).real(), 3);
        double distance = 0;
        for (const ItemType& item : items) {
            const double volume = item.size.cubicMetres() * factor;
            if (volume <= 0)
                continue;
            distance += handicap + std::abs(std::log10(std::cbrt(volume) / 0.45));
            if (item.weight > Weight())
                distance += std::abs(std::log10(item.weight.real() / kilograms(200).real() / volume)) / 3;
        }
        if (distance < least) {
            least = distance;
            best = unit;
        }
    }
    return best;
}

} // namespace estiva
