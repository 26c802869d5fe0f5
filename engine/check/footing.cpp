#include "engine/check/footing.h"

#include <boost/geometry/algorithms/convex_hull.hpp>
#include <boost/geometry/algorithms/distance.hpp>
#include <boost/geometry/geometries/multi_point.hpp>
#include <boost/geometry/geometries/point_xy.hpp>
#include <boost/geometry/geometries/polygon.hpp>
#include <boost/geometry/strategies/strategies.hpp>

namespace estiva::checking {
namespace {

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
        for (const std::int64_t x : {support->low[alongX], support->high[alongX]})
            for (const std::int64_t y : {support->low[alongY], support->high[alongY]})
                corners.emplace_back(onBase(x, alongX), onBase(y, alongY));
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
