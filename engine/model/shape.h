#pragma once

#include "engine/model/measure.h"

namespace estiva {

/// Extents along x (front wall to door), y (across) and z (up).
struct Size {
    Length length, width, height;

    constexpr Length operator[](int axis) const { return axis == 0 ? length : axis == 1 ? width : height; }
    /// In cubic metres, and so not exact: for figures, never for deciding what fits.
    constexpr double cubicMetres() const { return length.real() * width.real() * height.real() * 1e-27; }
    constexpr bool fitsIn(const Size& room) const {
        return length <= room.length && width <= room.width && height <= room.height;
    }
    constexpr auto operator<=>(const Size&) const = default;
};

struct Position {
    Length x, y, z;

    constexpr Length operator[](int axis) const { return axis == 0 ? x : axis == 1 ? y : z; }
    constexpr auto operator<=>(const Position&) const = default;
};

/// A box in a bin: its minimum corner and its extents as placed.
struct Cuboid {
    Position at;
    Size size;

    constexpr Position farCorner() const {
        return {at.x + size.length, at.y + size.width, at.z + size.height};
    }
    constexpr auto operator<=>(const Cuboid&) const = default;
};

} // namespace estiva
