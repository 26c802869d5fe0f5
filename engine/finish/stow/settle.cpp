#include "engine/finish/stow/settle.h"

#include "engine/score/survey.h"

#include <boost/iterator/counting_iterator.hpp>

#include <algorithm>

namespace estiva::stowing {
namespace {

void shiftAll(GridBin& bin, const Vec& by) {
    if (by != Vec{})
        for (GridPlacement& placement : bin.placements)
            for (int axis = 0; axis < 2; ++axis) {
                placement.box.lo[axis] += by[axis];
                placement.box.hi[axis] += by[axis];
            }
}

/// The least way, up to `most`, at which `tooLittle` turns false.
template <class TooLittle>
Coord leastWay(Coord most, TooLittle&& tooLittle) {
    if (!tooLittle(Coord(0)))
        return 0;
    return *std::partition_point(boost::counting_iterator<Coord>(0), boost::counting_iterator(most),
                                 tooLittle);
}

/// Goes only as far as the obstacles let it, and not at all if a piece stands on one or would.
void shiftAmongFixtures(const Instance& instance, GridBin& bin, Vec by) {
    const GridBinType& type = instance.binTypes()[bin.type];
    const int axis = by[0] != 0 ? 0 : 1;
    const auto touchesTop = [&](const GridPlacement& piece, const Fixtures::Part& part) {
        return part.body.hi[2] == piece.box.lo[2] &&
               inLine(instance.withoutClearance(piece.box), part.body, 2);
    };
    for (const Fixtures::Part& part : type.fixtures.parts())
        for (const GridPlacement& piece : bin.placements) {
            if (touchesTop(piece, part))
                return;
            if (inLine(piece.box, part.solid, axis))
                by[axis] = part.solid.lo[axis] >= piece.box.hi[axis]
                               ? std::min(by[axis], part.solid.lo[axis] - piece.box.hi[axis])
                               : std::max(by[axis], part.solid.hi[axis] - piece.box.lo[axis]);
        }
    shiftAll(bin, by);
    if (by != Vec{} && std::ranges::any_of(bin.placements, [&](const GridPlacement& piece) {
            return instance.refusalByFixtures(type, piece.box) != Refusal::None ||
                   std::ranges::any_of(type.fixtures.parts(),
                                       [&](const Fixtures::Part& part) { return touchesTop(piece, part); });
        }))
        shiftAll(bin, {-by[0], -by[1], 0});
}

void centreOnDeck(const Instance& instance, GridBin& bin) {
    const GridBinType& type = instance.binTypes()[bin.type];
    const Box extent = extentOf(bin);
    const Coord step = instance.step(bin.type);
    const auto toMiddle = [&](int axis) {
        return (type.size[axis] - extent.extent(axis)) / 2 / step * step - extent.lo[axis];
    };
    const Vec by{toMiddle(0), toMiddle(1), 0};
    shiftAll(bin, by);
    if (type.deck && !std::ranges::all_of(bin.placements, [&](const GridPlacement& placement) {
            return placement.box.lo[2] > 0 || instance.standsOnFloor(type, placement.box);
        }))
        shiftAll(bin, {-by[0], -by[1], 0});
}

} // namespace

void settle(const Instance& instance, GridBin& bin, LightLoad light) {
    if (bin.placements.empty())
        return;
    if (instance.modelOf(bin.type).deck)
        return centreOnDeck(instance, bin);
    const Vec& room = instance.binTypes()[bin.type].size;
    const Box extent = extentOf(bin);
    const Moment moment = momentOf(instance, bin);
    const auto trimAt = [&](Coord x, Coord y) {
        return trimOf(instance, bin.type,
                      moment + Moment{0, moment.weight * static_cast<double>(x - extent.lo[0]),
                                      moment.weight * static_cast<double>(y)});
    };
    const Coord step = instance.step(bin.type);
    const auto rounded = [&](Coord way, Coord most) {
        return std::min(most, (way + step - 1) / step * step);
    };

    const bool centres = (light == LightLoad::Braced || isHeavyLoad(instance, bin.type, moment)) &&
                         instance.problem().rules().aim != Aim::Short;
    const Coord behind = room[0] - extent.extent(0);
    Coord x = leastWay(behind, [&](Coord way) {
        const Trim trim = trimAt(way, 0);
        return trim.nose > trim.tail || (centres && trim.lengthwise < 0);
    });
    if (x > 0 && trimAt(rounded(x, behind), 0).overload() <= trimAt(x, 0).overload())
        x = rounded(x, behind);

    const Coord sign = trimAt(x, 0).across < 0 ? 1 : -1;
    const Coord beside = sign > 0 ? room[1] - extent.hi[1] : extent.lo[1];
    const Coord y = leastWay(
        beside, [&](Coord way) { return trimAt(x, sign * way).across * static_cast<double>(sign) < 0; });
    const Vec by{x - extent.lo[0], sign * rounded(y, beside), 0};
    if (instance.binTypes()[bin.type].fixtures.empty())
        return shiftAll(bin, by);
    for (const Vec& part : {Vec{by[0], 0, 0}, Vec{0, by[1], 0}})
        shiftAmongFixtures(instance, bin, part);
}

} // namespace estiva::stowing
