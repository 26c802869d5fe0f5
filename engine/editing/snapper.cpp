#include "engine/editing/snapper.h"

#include "engine/geometry/corner_points.h"
#include "engine/geometry/outline.h"
#include "engine/model/fine_step.h"
#include "engine/model/pallet.h"

#include <cmath>
#include <complex>

namespace estiva {
namespace {

Vec vecAt(const Position& position) {
    return {position.x.raw(), position.y.raw(), position.z.raw()};
}

Box shifted(const Box& box, const Vec& by) {
    return Box::at({box.lo[0] + by[0], box.lo[1] + by[1], box.lo[2] + by[2]}, box.size());
}

double levelDistance(const Vec& a, const Vec& b) {
    return std::hypot(static_cast<double>(a[0] - b[0]), static_cast<double>(a[1] - b[1]));
}

} // namespace

Snapper::Snapper(const Problem& problem, const PackedBin& rest)
    : problem_(problem), type_(problem.bin(rest.type)) {
    const PackedBin wholes = asWholes(rest);
    corners_ = cornerPoints(problem, wholes, wholes.placements.size());
    for (const UnitLoad& unit : unitLoadsOf(rest))
        solids_.push_back({withClearance(problem, unit.box),
                           !unit.deck && problem.item(rest.placements[unit.steps[0]].item).isDrum()});
    for (const Obstacle& obstacle : type_.obstacles)
        solids_.push_back({{vecAt(obstacle.box.at), vecAt(obstacle.box.farCorner())}});
    for (const Placement& placement : rest.placements)
        if (!placement.deck && problem.item(placement.item).isDrum())
            drums_.push_back({vecAt(placement.box.at), vecAt(placement.box.farCorner())});
}

/// Where a drum in the hand would stand on another, or touch two of the drums and side walls near `aim`.
std::vector<Vec> Snapper::nestsNear(const Hand& hand, const Vec& aim) const {
    using Spot = std::complex<double>;
    const auto diameter = hand.extent().length.real();
    const Vec last = lastPlace(hand);
    // A little play keeps the round figures of its place clear of the others.
    const Coord step = std::max<Coord>(1, fineStep(type_, problem_.unit()).raw() / 10);
    const double play = problem_.rules().clearance.real() + 0.75 * static_cast<double>(step);
    std::vector<Vec> places;
    const auto offer = [&](Spot corner) {
        const auto along = [&](double at, int axis) {
            return std::clamp<Coord>(std::llround(at / static_cast<double>(step)) * step, 0, last[axis]);
        };
        places.push_back({along(corner.real(), 0), along(corner.imag(), 1), aim[2]});
    };
    // Each neighbour keeps the hand's corner out of a circle.
    std::vector<std::pair<Spot, double>> circles;
    for (const Box& drum : drums_) {
        const Coord inset = (drum.extent(0) - hand.extent().length.raw()) / 2;
        const Vec over{drum.lo[0] + inset, drum.lo[1] + inset, aim[2]};
        const double radius = (static_cast<double>(drum.extent(0)) + diameter) / 2 + play;
        if (levelDistance(over, aim) > radius + diameter / 2 || drum.lo[2] > aim[2])
            continue;
        if (drum.hi[2] <= aim[2] && fitsIn({}, over) && fitsIn(over, last))
            places.push_back(over);
        circles.emplace_back(Spot(static_cast<double>(over[0]), static_cast<double>(over[1])), radius);
    }
    for (const auto& [centre, radius] : circles) {
        for (const Coord wall : {Coord(0), last[1]})
            if (const double off = static_cast<double>(wall) - centre.imag(); std::abs(off) < radius)
                for (const double sign : {-1, 1})
                    offer(centre + Spot(sign * std::sqrt(radius * radius - off * off), off));
        for (const auto& [other, reach] : circles)
            if (const double apart = std::abs(other - centre);
                apart > std::abs(radius - reach) && apart < radius + reach)
                offer(centre +
                      std::polar(radius, std::arg(other - centre) +
                                             std::acos((apart * apart + radius * radius - reach * reach) /
                                                       (2 * apart * radius))));
    }
    return places;
}

Snapper::Body Snapper::bodyOf(const Hand& hand) const {
    // Every part is tried against every box at each move of the mouse, so a crowd counts as one block.
    constexpr std::size_t mostParts = 48;
    const std::vector<Placement> parts = asWholes({{}, hand.placedAt({})}).placements;
    if (parts.size() > mostParts)
        return {{withClearance(problem_, {{}, hand.extent()})}};
    const bool loose = !hand.placedAt({}).front().deck;
    Body body;
    for (const Placement& piece : parts)
        body.push_back({withClearance(problem_, piece.box), loose && problem_.item(piece.item).isDrum()});
    return body;
}

Vec Snapper::lastPlace(const Hand& hand) const {
    Vec last{};
    for (int axis = 0; axis < 3; ++axis)
        last[axis] = std::max<Coord>(0, (type_.space()[axis] - hand.extent()[axis]).raw());
    return last;
}

Position Snapper::inside(const Hand& hand, const Position& at) const {
    Vec place = vecAt(at);
    const Vec last = lastPlace(hand);
    for (int axis = 0; axis < 3; ++axis)
        place[axis] = std::clamp<Coord>(place[axis], 0, last[axis]);
    return positionAt(place);
}

Coord Snapper::restingLevel(const Body& body, const Vec& at) const {
    // Each box under or over a part forbids a range of levels. It rests at the top of one such range.
    std::vector<std::pair<Coord, Coord>> forbidden;
    for (const auto& [part, round] : body) {
        const Outline placed{shifted(part, at), round};
        for (const Outline& solid : solids_)
            if (meet(placed, solid))
                forbidden.emplace_back(solid.box.lo[2] - part.hi[2], solid.box.hi[2] - part.lo[2]);
    }
    std::ranges::sort(forbidden);
    Coord level = 0;
    for (const auto& [from, to] : forbidden)
        if (from < std::max(level, at[2]))
            level = std::max(level, to);
    return level;
}

Position Snapper::settle(const Hand& hand, const Position& at) const {
    return {at.x, at.y, Length(restingLevel(bodyOf(hand), vecAt(at)))};
}

/// The coordinates at which the hand would abut or line up with a wall or a box near it, nearest first.
std::vector<Coord> Snapper::stopsNear(const Hand& hand, const Vec& at, int axis, Coord reach) const {
    const Box whole = shifted(withClearance(problem_, {{}, hand.extent()}), at);
    const Coord extent = whole.extent(axis);
    const Coord last = lastPlace(hand)[axis];
    std::vector<Coord> stops;
    const auto offer = [&](std::initializer_list<Coord> places) {
        for (const Coord place : places)
            if (place >= 0 && place <= last && std::abs(place - at[axis]) <= reach)
                stops.push_back(place);
    };
    offer({0, last, type_.overhang().raw(), last - type_.overhang().raw()});
    for (const auto& [box, round] : solids_)
        if (shared(whole, box, 1 - axis) >= -reach && shared(whole, box, 2) >= 0)
            offer({box.lo[axis], box.hi[axis], box.lo[axis] - extent, box.hi[axis] - extent});
    std::ranges::sort(stops, {}, [&](Coord place) { return std::pair(std::abs(place - at[axis]), place); });
    stops.erase(std::unique(stops.begin(), stops.end()), stops.end());
    stops.resize(std::min<std::size_t>(stops.size(), 5));
    return stops;
}

Position Snapper::snap(const Hand& hand, const Position& wanted, Length reach) const {
    const Body body = bodyOf(hand);
    const Vec last = lastPlace(hand);
    const Vec aim = vecAt(inside(hand, wanted));
    // The nearest of `places` that is free at the height aimed for.
    const auto firstFree = [&](std::vector<Vec> places) -> std::optional<Position> {
        std::ranges::stable_sort(places, {}, [&](const Vec& place) { return levelDistance(place, aim); });
        for (const Vec& place : places)
            if (const Coord level = restingLevel(body, place); level <= aim[2])
                return positionAt({place[0], place[1], level});
        return std::nullopt;
    };

    Vec flush = aim;
    int flushAxes = 0;
    std::array<std::vector<Coord>, 2> choices;
    const Coord step = fineStep(type_, problem_.unit()).raw();
    for (const int axis : {0, 1}) {
        choices[axis] = stopsNear(hand, aim, axis, std::max(reach, hand.extent()[axis] / 2).raw());
        const bool close =
            !choices[axis].empty() && std::abs(choices[axis].front() - aim[axis]) <= reach.raw();
        flush[axis] =
            close ? choices[axis].front() : std::min((aim[axis] + step / 2) / step * step, last[axis]);
        flushAxes += close ? 1 : 0;
        choices[axis].push_back(flush[axis]);
    }

    // A place that is flush along both axes is as good as a corner point.
    std::vector<Vec> places(flushAxes == 2 ? 1 : 0, flush);
    for (const Position& corner : corners_)
        if (const Vec place = vecAt(corner); fitsIn(place, last) &&
                                             levelDistance(place, aim) <= 1.5 * reach.real() &&
                                             restingLevel(body, {place[0], place[1], aim[2]}) == place[2])
            places.push_back({place[0], place[1], aim[2]});
    if (body.size() == 1 && body[0].round)
        for (const Vec& nest : nestsNear(hand, aim))
            if (levelDistance(nest, aim) <= std::max(1.5 * reach.real(), hand.extent().length.real() / 4))
                places.push_back(nest);
    if (const auto found = firstFree(places))
        return *found;
    if (const auto found = firstFree({flush}))
        return *found;

    places.clear();
    for (const Coord x : choices[0])
        for (const Coord y : choices[1])
            places.push_back({x, y, aim[2]});
    return firstFree(places).value_or(settle(hand, positionAt(flush)));
}

Position Snapper::slide(const Hand& hand, const Position& at, int axis, Length distance) const {
    Vec place = vecAt(at);
    const bool forward = distance > Length();
    Coord room =
        std::min(std::abs(distance.raw()), forward ? lastPlace(hand)[axis] - place[axis] : place[axis]);
    for (const Outline& part : bodyOf(hand)) {
        const Box placed = shifted(part.box, place);
        for (const auto& [box, round] : solids_) {
            const Coord gap = forward ? box.lo[axis] - placed.hi[axis] : placed.lo[axis] - box.hi[axis];
            if (gap >= 0 && inLine(placed, box, axis))
                room = std::min(room, gap);
        }
    }
    place[axis] += std::max<Coord>(room, 0) * (forward ? 1 : -1);
    return positionAt(place);
}

} // namespace estiva
