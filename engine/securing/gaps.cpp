#include "engine/securing/gaps.h"

#include "engine/geometry/box_index.h"

#include <cmath>

namespace estiva {
namespace {

struct GapParams {
    Length narrowest = millimetres(75); ///< that dunnage goes into
    Length widest = millimetres(1000); ///< that dunnage fills; a void at the floor may be braced however wide
    Length reach = millimetres(1200);  ///< of a loader's arm, along a gap
    std::size_t mostFound = 10'000, mostLooked = 2000, mostNamed = 24;
    Coord mostParts = 16;
};
constexpr GapParams gapParams;

struct Void {
    Box box;
    int axis;
    int step; ///< of a piece that it was found from
};

Box boxOf(const Cuboid& cuboid) {
    return Box::at({cuboid.at.x.raw(), cuboid.at.y.raw(), cuboid.at.z.raw()},
                   {cuboid.size.length.raw(), cuboid.size.width.raw(), cuboid.size.height.raw()});
}

/// From a face to the first piece or wall in its way, but no further than `sight`.
Box voidBeyond(const Box& body, int way, Coord sight, const Box& room, const BoxIndex& columns) {
    const int axis = way / 2;
    const bool up = way % 2 == 1;
    Box box = body;
    box.lo[axis] = up ? body.hi[axis] : std::max(room.lo[axis], body.lo[axis] - sight);
    box.hi[axis] = up ? std::min(room.hi[axis], body.hi[axis] + sight) : body.lo[axis];
    if (box.extent(axis) <= 0)
        return box;
    columns.each(Box(box), [&](int, const Box& other) {
        if (overlap(box, other))
            (up ? box.hi : box.lo)[axis] = (up ? other.lo : other.hi)[axis];
    });
    return box;
}

/// The void beyond each face of a piece that has too much play that way.
std::vector<Void> voidsAtFaces(const PackedBin& bin, const Ride& ride, const Box& room,
                               const BoxIndex& columns) {
    const auto length = [](float metres) { return millimetres(std::llround(metres * 1000)); };
    std::vector<Void> voids;
    for (int piece = 0; piece < std::ssize(bin.placements) && voids.size() < gapParams.mostFound; ++piece) {
        const Ride::Fate& fate = ride.fates()[piece];
        const Box body = boxOf(bin.placements[piece].box);
        for (int way = 0; way < ways; ++way) {
            const int axis = way / 2;
            if (length(fate.gap[way]) < gapParams.narrowest ||
                length(fate.play[way] + fate.play[way ^ 1]) <= widestVoid)
                continue;
            const Coord widest = body.lo[2] == 0 ? room.extent(axis) : gapParams.widest.raw();
            if (const Box box = voidBeyond(body, way, widest + 1, room, columns);
                box.extent(axis) >= gapParams.narrowest.raw() && box.extent(axis) <= widest)
                voids.push_back({box, axis, piece});
        }
    }
    return voids;
}

/// Two voids that touch become the part that both have across, if that keeps most of each.
std::optional<Void> joinedVoid(const Void& a, const Void& b, const BoxIndex& columns) {
    const int axis = a.axis;
    if (axis != b.axis || shared(a.box, b.box, 1 - axis) < -widestVoid.raw() || shared(a.box, b.box, 2) < 0 ||
        2 * shared(a.box, b.box, axis) < std::max(a.box.extent(axis), b.box.extent(axis)))
        return std::nullopt;
    Void both{{}, axis, std::max(a.step, b.step)};
    for (int side = 0; side < 3; ++side) {
        both.box.lo[side] = side == axis ? std::max(a.box.lo[side], b.box.lo[side])
                                         : std::min(a.box.lo[side], b.box.lo[side]);
        both.box.hi[side] = side == axis ? std::min(a.box.hi[side], b.box.hi[side])
                                         : std::max(a.box.hi[side], b.box.hi[side]);
    }
    if (both.box.extent(axis) < gapParams.narrowest.raw() ||
        columns.any(both.box, [&](int, const Box& other) { return overlap(both.box, other); }))
        return std::nullopt;
    return both;
}

Gap gapOf(const Void& one, const BoxIndex& columns, int pieces) {
    const auto& [box, axis, step] = one;
    Gap gap{{{Length(box.lo[0]), Length(box.lo[1]), Length(box.lo[2])},
             {Length(box.extent(0)), Length(box.extent(1)), Length(box.extent(2))}},
            axis == 0 ? Gap::Way::Lengthwise : Gap::Way::Across};
    // Joining narrows a void, so it may touch no piece; none of its own is further off than it is wide.
    for (const Coord margin : {Coord(1), box.extent(axis) + 1}) {
        Box grown = box;
        grown.lo[axis] -= margin;
        grown.hi[axis] += margin;
        columns.each(grown, [&](int piece, const Box& other) {
            if (piece < pieces && overlap(grown, other))
                gap.beside.push_back(piece);
        });
        if (!gap.beside.empty())
            break;
    }
    std::ranges::sort(gap.beside);
    gap.step = gap.beside.empty() ? step : gap.beside.back();
    return gap;
}

/// The crew fills a gap along the bin as the load grows, since they cannot get at it afterwards.
std::vector<Void> partsInReach(const Void& whole) {
    const Coord length = whole.box.extent(0);
    const Coord reach = gapParams.reach.raw();
    const Coord count = whole.axis == 0 ? 1 : std::min(gapParams.mostParts, (length + reach - 1) / reach);
    std::vector<Void> parts(count, whole);
    for (Coord part = 1; part < count; ++part)
        parts[part - 1].box.hi[0] = parts[part].box.lo[0] = whole.box.lo[0] + length / count * part;
    return parts;
}

} // namespace

std::vector<Gap> gapsOf(const PackedBin& bin, const Ride& ride, const Cuboid& room,
                        std::span<const Obstacle> obstacles) {
    // A plan that was edited or read from a file may have all its pieces ahead of the front wall.
    if (room.size.length <= Length())
        return {};
    BoxIndex columns(2, boxOf(room).hi);
    for (const Placement& placement : bin.placements)
        columns.add(boxOf(placement.box));
    for (const Obstacle& obstacle : obstacles)
        columns.add(boxOf(obstacle.box));
    const auto keepLargest = [](std::vector<Void>& voids, std::size_t most) {
        std::ranges::stable_sort(voids, std::greater<>(),
                                 [](const Void& one) { return volumeOf(one.box.size()); });
        voids.resize(std::min(most, voids.size()));
        std::ranges::stable_sort(voids, {}, &Void::step);
    };
    std::vector<Void> atFaces = voidsAtFaces(bin, ride, boxOf(room), columns);
    keepLargest(atFaces, gapParams.mostLooked);

    std::vector<Void> voids;
    for (Void next : atFaces) {
        for (std::size_t other = voids.size(); other-- > 0;)
            if (const auto both = joinedVoid(next, voids[other], columns)) {
                next = *both;
                voids.erase(voids.begin() + other);
                other = voids.size();
            }
        voids.push_back(next);
    }
    // A hole is found from several sides, and is named once.
    std::ranges::stable_sort(voids, std::greater<>(),
                             [](const Void& one) { return volumeOf(one.box.size()); });
    std::vector<Void> distinct;
    for (const Void& next : voids)
        if (std::ranges::none_of(distinct, [&](const Void& larger) {
                return overlap(next.box, larger.box) &&
                       2 * volumeOf({shared(next.box, larger.box, 0), shared(next.box, larger.box, 1),
                                     shared(next.box, larger.box, 2)}) >
                           volumeOf(next.box.size());
            }))
            distinct.push_back(next);
    keepLargest(distinct, gapParams.mostNamed);

    std::vector<Gap> gaps;
    for (const Void& whole : distinct)
        for (const Void& part : partsInReach(whole))
            gaps.push_back(gapOf(part, columns, static_cast<int>(bin.placements.size())));
    std::ranges::stable_sort(gaps, {}, &Gap::step);
    return gaps;
}

} // namespace estiva
