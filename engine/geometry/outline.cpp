#include "engine/geometry/outline.h"

#include <cmath>
#include <numbers>

namespace estiva {
namespace {

double radiusOf(const Box& box) {
    return static_cast<double>(box.extent(0)) / 2;
}

/// From the middle of `box` to `at`.
double offsetTo(Coord at, const Box& box, int axis) {
    return static_cast<double>(2 * at - box.lo[axis] - box.hi[axis]) / 2;
}

/// From the centre of a drum to that of another, or to the nearest point of a box.
double squaredReach(const Box& drum, const Outline& other) {
    double sum = 0;
    for (int axis = 0; axis < 2; ++axis) {
        const double low = offsetTo(other.box.lo[axis], drum, axis);
        const double high = offsetTo(other.box.hi[axis], drum, axis);
        const double way = other.round ? (low + high) / 2 : std::clamp(0.0, low, high);
        sum += way * way;
    }
    return sum;
}

/// The signed area of the unit disc between the axes and the point (x, y).
double quadrantTo(double x, double y) {
    const double sign = (x < 0) == (y < 0) ? 1 : -1;
    x = std::min(1.0, std::abs(x));
    y = std::min(1.0, std::abs(y));
    if (x * x + y * y <= 1)
        return sign * x * y;
    const auto strip = [](double to) { return (to * std::sqrt(1 - to * to) + std::asin(to)) / 2; };
    return sign * (strip(x) + strip(y) - std::numbers::pi / 4);
}

double lensOf(double a, double b, double apart) {
    if (apart <= std::abs(a - b))
        return std::numbers::pi * std::min(a, b) * std::min(a, b);
    const auto segment = [&](double own, double other) {
        const double angle =
            2 *
            std::acos(std::clamp((apart * apart + own * own - other * other) / (2 * apart * own), -1.0, 1.0));
        return own * own * (angle - std::sin(angle)) / 2;
    };
    return segment(a, b) + segment(b, a);
}

} // namespace

bool roundsMeet(const Outline& a, const Outline& b, Coord gap) {
    if (!a.round)
        return roundsMeet(b, a, gap);
    const double reach = radiusOf(a.box) + (b.round ? radiusOf(b.box) : 0) + static_cast<double>(gap);
    return squaredReach(a.box, b) < reach * reach;
}

double roundsShare(const Outline& a, const Outline& b) {
    if (!a.round)
        return roundsShare(b, a);
    const double radius = radiusOf(a.box);
    const auto to = [&](Coord x, Coord y) {
        return quadrantTo(offsetTo(x, a.box, 0) / radius, offsetTo(y, a.box, 1) / radius);
    };
    const auto& [lo, hi] = b.box;
    const double area =
        b.round
            ? lensOf(radius, radiusOf(b.box), std::sqrt(squaredReach(a.box, b)))
            : radius * radius * (to(hi[0], hi[1]) - to(lo[0], hi[1]) - to(hi[0], lo[1]) + to(lo[0], lo[1]));
    return std::max(area, 1e-15 * radius * radius);
}

double areaOf(const Outline& outline) {
    return volumeOf({outline.box.extent(0), outline.box.extent(1), 1}) *
           (outline.round ? std::numbers::pi / 4 : 1);
}

} // namespace estiva
