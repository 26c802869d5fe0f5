#include "engine/check/footing.h"

#include <boost/geometry/algorithms/convex_hull.hpp>
#include <boost/geometry/algorithms/distance.hpp>
#include <boost/geometry/geometries/multi_point.hpp>
#include <boost/geometry/geometries/point_xy.hpp>
#include <boost/geometry/geometries/polygon.hpp>
#include <boost/geometry/strategies/strategies.hpp>

#include <numbers>

namespace estiva::checking {
namespace {

using GroundPoint = std::array<std::int64_t, 2>;

bool covers(const Piece& piece, const GroundPoint& point) {
    return groundGap(piece, {.low = {point[0], point[1], 0}, .high = {point[0], point[1], 0}}) <= 1;
}

/// Points whose hull is the contact of two pieces; a curved rim is followed at every half degree.
std::vector<GroundPoint> rimOfContact(const Piece& upper, const Piece& lower) {
    constexpr int steps = 720;
    const bool curved = upper.isRound() || lower.isRound();
    std::vector<GroundPoint> rim;
    for (const std::int64_t x :
         {std::max(upper.low[alongX], lower.low[alongX]), std::min(upper.high[alongX], lower.high[alongX])})
        for (const std::int64_t y : {std::max(upper.low[alongY], lower.low[alongY]),
                                     std::min(upper.high[alongY], lower.high[alongY])})
            rim.push_back({x, y});
    for (const Piece* drum : {&upper, &lower})
        for (int step = 0; step < steps && drum->isRound(); ++step) {
            const double angle = 2 * std::numbers::pi * step / steps;
            const auto diameter = static_cast<double>(drum->high[alongX] - drum->low[alongX]);
            rim.push_back({drum->low[alongX] + std::llround(diameter * (1 + std::cos(angle)) / 2),
                           drum->low[alongY] + std::llround(diameter * (1 + std::sin(angle)) / 2)});
        }
    std::erase_if(rim, [&](const GroundPoint& point) {
        return curved && !(covers(upper, point) && covers(lower, point));
    });
    return rim;
}

bool hullHoldsCentre(const Piece& piece, std::span<const Piece* const> supports) {
    namespace bg = boost::geometry;
    using Point = bg::model::d2::point_xy<double>;

    // Scaling the base to the unit square keeps hulls hulls, and makes the tolerance relative.
    const auto onBase = [&](std::int64_t coordinate, int axis) {
        const std::int64_t inside = std::clamp(coordinate, piece.low[axis], piece.high[axis]);
        return static_cast<double>(inside - piece.low[axis]) /
               static_cast<double>(piece.high[axis] - piece.low[axis]);
    };
    bg::model::multi_point<Point> corners;
    for (const Piece* support : supports)
        for (const auto& [x, y] : rimOfContact(piece, *support))
            corners.emplace_back(onBase(x, alongX), onBase(y, alongY));
    if (corners.empty())
        return false;
    bg::model::polygon<Point> hull;
    bg::convex_hull(corners, hull);
    return bg::distance(Point(0.5, 0.5), hull) <= tolerance;
}

} // namespace

Footing footingOn(const Piece& piece, std::span<const Piece* const> supports) {
    double area = 0;
    for (const Piece* support : supports)
        area += commonArea(piece, *support, alongZ);
    const double share = area / faceArea(piece, alongZ);
    // Contacts that miss the centre lie to one side of a line through it, so on half the base at most.
    return {share, share > 0.5 + tolerance || (area > 0 && hullHoldsCentre(piece, supports))};
}

Footing footingOnFloor(const Piece& piece, const BinType& bin) {
    const Piece deck = Piece::of({{bin.overhang(), bin.overhang(), Length()}, bin.size});
    return footingOn(piece, std::array{&deck});
}

} // namespace estiva::checking
