#include "engine/rules/fixtures.h"

#include "engine/geometry/spaces.h"

#include <set>

namespace estiva {
namespace {

std::vector<Box> spacesAround(const std::vector<Fixtures::Part>& parts, const Box& room) {
    std::vector<Box> spaces{room};
    std::vector<Box> scratch;
    for (const Fixtures::Part& part : parts)
        cutSpaces(spaces, part.solid, scratch, [](const Box&) { return true; });
    return spaces;
}

} // namespace

Fixtures::Fixtures(std::vector<Part> parts, const Vec& room, int wayOut)
    : parts_(std::move(parts)), wayOut_(std::max(0, wayOut)) {
    for (const Box& space : spacesAround(parts_, {{}, room}))
        if (space.lo[2] == 0 && volumeOf(space.size()) > volumeOf(clear_.size()))
            clear_ = space;
    if (wayOut < 0)
        return;
    // The way is never narrower than just inside the end of some obstacle.
    std::set<Coord, std::greater<>> ends;
    for (const Part& part : parts_)
        ends.insert(part.solid.hi[wayOut]);
    for (const Coord end : ends) {
        Box slice{{}, room};
        slice.lo[wayOut] = end - 1;
        slice.hi[wayOut] = end;
        Narrows& narrows = narrows_.emplace_back(Narrows{end});
        for (const Box& space : spacesAround(parts_, slice))
            narrows.openings.emplace_back(space.size())[wayOut] = room[wayOut];
    }
}

const Fixtures::Part* Fixtures::hitBy(const Box& box) const {
    const auto part = std::ranges::find_if(parts_, [&](const Part& one) { return overlap(box, one.solid); });
    return part == parts_.end() ? nullptr : &*part;
}

Vec Fixtures::deepest(const Vec& shape) const {
    Vec corner{};
    for (const auto& [end, openings] : narrows_)
        if (std::ranges::none_of(openings, [&](const Vec& opening) { return fitsIn(shape, opening); })) {
            corner[wayOut_] = end;
            break;
        }
    return corner;
}

std::vector<Vec> Fixtures::cornersFrom(const Vec& from) const {
    std::array<std::set<Coord>, 3> starts;
    for (int axis = 0; axis < 3; ++axis) {
        starts[axis].insert(from[axis]);
        for (const Part& part : parts_)
            starts[axis].insert(std::max(from[axis], part.solid.hi[axis]));
    }
    std::vector<Vec> corners;
    for (const Coord z : starts[2])
        for (const Coord x : starts[0])
            for (const Coord y : starts[1])
                corners.push_back({x, y, z});
    return corners;
}

} // namespace estiva
