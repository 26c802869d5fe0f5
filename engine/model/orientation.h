#pragma once

#include "engine/model/shape.h"

#include <array>
#include <vector>

namespace estiva {

/// Which of the item's sides (Length, Width, Height) lie along x, y and z.
enum class Orientation : std::uint8_t { LWH, WLH, LHW, HLW, WHL, HWL };

inline constexpr std::array allOrientations{Orientation::LWH, Orientation::WLH, Orientation::LHW,
                                            Orientation::HLW, Orientation::WHL, Orientation::HWL};

Size oriented(const Size& size, Orientation orientation);

/// The orientations that an item may take.
class Orientations {
public:
    constexpr Orientations() = default;

    static constexpr Orientations fixed() { return Orientations(0b000001); }
    static constexpr Orientations upright() { return Orientations(0b000011); }
    static constexpr Orientations any() { return Orientations(0b111111); }
    /// Each flag lets that side be the vertical one; the item may then turn on the floor.
    static constexpr Orientations standingOn(bool length, bool width, bool height) {
        return Orientations((length ? 0b110000 : 0) | (width ? 0b001100 : 0) | (height ? 0b000011 : 0));
    }

    constexpr Orientations with(Orientation one) const { return Orientations(bits_ | bit(one)); }
    constexpr bool contains(Orientation one) const { return (bits_ & bit(one)) != 0; }
    constexpr bool empty() const { return bits_ == 0; }
    constexpr auto operator<=>(const Orientations&) const = default;

private:
    constexpr explicit Orientations(int bits) : bits_(static_cast<std::uint8_t>(bits)) {}
    static constexpr int bit(Orientation one) { return 1 << static_cast<int>(one); }

    std::uint8_t bits_ = 0;
};

bool canTurnInto(const Size& size, Orientations allowed, const Size& placed);

/// The distinct extents that `size` can be placed with, sorted: the order of typing leaves no trace.
std::vector<Size> placedSizes(const Size& size, Orientations orientations);

} // namespace estiva
