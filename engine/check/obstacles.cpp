#include "engine/check/obstacles.h"

namespace estiva::checking {
namespace {

/// Calls `test` with a box of `size` at `from`, and moved along two axes to just past each obstacle, until it
/// returns true. A box that fits somewhere can be pushed back to one of these places.
template <class Test>
bool anyPlace(const BinType& bin, const Position& from, const Size& size, std::array<int, 2> axes,
              Test&& test) {
    const auto startsAlong = [&](int axis) {
        std::vector<Length> starts{from[axis]};
        for (const Obstacle& obstacle : bin.obstacles)
            if (const Length end = obstacle.box.farCorner()[axis];
                end > from[axis] && std::ranges::count(starts, end) == 0)
                starts.push_back(end);
        std::erase_if(starts, [&](Length start) { return start + size[axis] > bin.size[axis]; });
        return starts;
    };
    std::array at{from.x, from.y, from.z};
    const std::vector<Length> seconds = startsAlong(axes[1]);
    for (const Length first : startsAlong(axes[0]))
        for (const Length second : seconds) {
            at[axes[0]] = first;
            at[axes[1]] = second;
            const Piece piece = Piece::of({{at[0], at[1], at[2]}, size});
            if (std::ranges::none_of(bin.obstacles,
                                     [&](const Obstacle& one) { return runsInto(piece, one); }) &&
                test(piece))
                return true;
        }
    return false;
}

} // namespace

bool runsInto(const Piece& piece, const Obstacle& obstacle) {
    const Piece solid = Piece::of(obstacle.box);
    return gapBetween(piece, solid, alongZ) < 0 && groundGap(piece, solid) < 0;
}

bool restsOn(const Piece& piece, const Obstacle& obstacle) {
    const Piece solid = Piece::of(obstacle.box);
    return solid.high[alongZ] == piece.low[alongZ] && groundGap(piece, solid) < 0;
}

bool passesObstacles(const Piece& piece, const BinType& bin) {
    const int way = bin.wayOut();
    return !bin.isEntered() || std::ranges::all_of(bin.obstacles, [&](const Obstacle& obstacle) {
        const Length end = obstacle.box.farCorner()[way];
        if (end.raw() <= piece.high[way])
            return true;
        // A slice of the piece, in the last nanometre of this obstacle.
        const Length breadth(piece.high[1 - way] - piece.low[1 - way]);
        const Length height(piece.high[alongZ] - piece.low[alongZ]);
        const Length thin(1);
        return anyPlace(bin, way == alongX ? Position{end - thin, {}, {}} : Position{{}, end - thin, {}},
                        way == alongX ? Size{thin, breadth, height} : Size{breadth, thin, height},
                        {1 - way, alongZ}, [](const Piece&) { return true; });
    });
}

bool standsAmongObstacles(const Size& size, bool floorOnly, const BinType& bin) {
    const auto standsOn = [&](const Cuboid& base) {
        const Position end = base.farCorner();
        return end.z + size.height <= bin.size.height &&
               anyPlace(bin, {base.at.x, base.at.y, end.z}, size, {alongX, alongY}, [&](const Piece& piece) {
                   const auto gives = [&](const Obstacle& one) {
                       return !one.bearing && restsOn(piece, one);
                   };
                   return piece.high[alongX] <= end.x.raw() && piece.high[alongY] <= end.y.raw() &&
                          std::ranges::none_of(bin.obstacles, gives) && passesObstacles(piece, bin);
               });
    };
    return bin.obstacles.empty() || standsOn({{}, {bin.size.length, bin.size.width, {}}}) ||
           std::ranges::any_of(bin.obstacles, [&](const Obstacle& one) {
               return one.bearing && !floorOnly && standsOn(one.box);
           });
}

} // namespace estiva::checking
