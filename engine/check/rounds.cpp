#include "engine/check/piece.h"

#include <complex>
#include <numbers>

namespace estiva::checking {
namespace {

using Point2d = std::complex<double>;

double radiusOfDrum(const Piece& drum) {
    return static_cast<double>(drum.high[alongX] - drum.low[alongX]) / 2;
}

/// A point of the floor, as seen from the axis of a drum.
Point2d fromAxis(const Piece& drum, std::int64_t x, std::int64_t y) {
    return {static_cast<double>(2 * x - drum.low[alongX] - drum.high[alongX]) / 2,
            static_cast<double>(2 * y - drum.low[alongY] - drum.high[alongY]) / 2};
}

double betweenAxes(const Piece& a, const Piece& b) {
    return std::abs(fromAxis(a, b.low[alongX], b.low[alongY]) + fromAxis(a, b.high[alongX], b.high[alongY])) /
           2;
}

/// The signed part of a disc around the origin that lies in the triangle of the origin and an edge. The edge
/// is cut where it crosses the circle: outside it sweeps sectors, and inside a triangle.
double sweptBy(Point2d from, Point2d to, double radius) {
    const double length = std::abs(to - from);
    const Point2d start = from / ((to - from) / length); // turned so that the edge runs along x
    const double off = start.imag();
    const double half = std::sqrt(std::max(0.0, (radius - off) * (radius + off)));
    const double first = start.real();
    const double last = first + length;
    const double in = std::clamp(-half, first, last);
    const double out = std::clamp(half, first, last);
    const auto sector = [&](double a, double b) {
        return radius * radius * std::atan2(off * (a - b), a * b + off * off) / 2;
    };
    return sector(first, in) + off * (in - out) / 2 + sector(out, last);
}

} // namespace

double roundGap(const Piece& a, const Piece& b) {
    if (!a.isRound())
        return roundGap(b, a);
    if (b.isRound())
        return betweenAxes(a, b) - radiusOfDrum(a) - radiusOfDrum(b);
    const Point2d low = fromAxis(a, b.low[alongX], b.low[alongY]);
    const Point2d high = fromAxis(a, b.high[alongX], b.high[alongY]);
    return std::hypot(std::max({low.real(), -high.real(), 0.0}), std::max({low.imag(), -high.imag(), 0.0})) -
           radiusOfDrum(a);
}

double roundArea(const Piece& a, const Piece& b) {
    if (!a.isRound())
        return roundArea(b, a);
    const double r = radiusOfDrum(a);
    const double speck = 1e-15 * r * r;
    if (b.isRound()) {
        const double s = radiusOfDrum(b);
        const double d = betweenAxes(a, b);
        if (d + std::min(r, s) <= std::max(r, s))
            return std::numbers::pi * std::min(r, s) * std::min(r, s);
        // Two sectors, less the kite of the axes and the crossings (by Heron's formula).
        const double kite =
            std::sqrt(std::max(0.0, (r + s + d) * (r + s - d) * (d + r - s) * (d - r + s))) / 2;
        return std::max(speck, r * r * std::atan2(2 * kite, d * d + r * r - s * s) +
                                   s * s * std::atan2(2 * kite, d * d + s * s - r * r) - kite);
    }
    const std::array corners{
        fromAxis(a, b.low[alongX], b.low[alongY]), fromAxis(a, b.high[alongX], b.low[alongY]),
        fromAxis(a, b.high[alongX], b.high[alongY]), fromAxis(a, b.low[alongX], b.high[alongY])};
    double area = 0;
    for (std::size_t corner = 0; corner < corners.size(); ++corner)
        area += sweptBy(corners[corner], corners[(corner + 1) % corners.size()], r);
    return std::max(speck, area);
}

} // namespace estiva::checking
