#include "engine/securing/neighbours.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace estiva {
namespace {

struct NeighbourParams {
    float furthest = 1.0F; ///< metres
    float sight = 1.5F; ///< in mean extents; small pieces have fallen long before they meet a far neighbour
    float laneBreadth = 4.0F; ///< in mean extents
};
constexpr NeighbourParams neighbourParams;

} // namespace

void Neighbours::find(std::span<const Body> bodies, const Body& room) {
    bodies_ = bodies;
    for (int axis = 0; axis < 2; ++axis) {
        order_[axis].resize(bodies.size());
        std::iota(order_[axis].begin(), order_[axis].end(), 0);
        std::ranges::sort(order_[axis], {}, [&](int number) { return bodies[number].lo[axis]; });
        firstLink_[axis].assign(bodies.size(), -1);
    }
    links_.clear();
    rests_.clear();
    layOutLanes(room);
    for (int lane = 0; lane < counts_[1] * counts_[2]; ++lane)
        sweep(lane);
    std::ranges::sort(rests_, {}, [&](const Rest& rest) { return bodies[rest.upper].lo[2]; });
}

void Neighbours::layOutLanes(const Body& room) {
    const auto count = static_cast<float>(std::max<std::size_t>(1, bodies_.size()));
    std::array<double, 3> sums{};
    std::array<float, 3> ends{0, room.hi[1], 0};
    longest_ = 0;
    for (const Body& body : bodies_) {
        for (int axis = 0; axis < 3; ++axis)
            sums[axis] += body.extent(axis);
        ends[2] = std::max(ends[2], body.hi[2]);
        longest_ = std::max(longest_, body.extent(0));
    }
    float most = count;
    for (int axis = 3; axis-- > 0;) {
        const float mean = std::max(1e-9F, static_cast<float>(sums[axis]) / count);
        if (axis < 2)
            sight_[axis] = std::min(neighbourParams.furthest, neighbourParams.sight * mean);
        counts_[axis] =
            static_cast<int>(std::clamp(ends[axis] / (neighbourParams.laneBreadth * mean), 1.0F, most));
        lanesInMetre_[axis] = static_cast<float>(counts_[axis]) / std::max(1e-9F, ends[axis]);
        most = std::max(1.0F, most / static_cast<float>(counts_[axis]));
    }
    lanes_.resize(std::max(lanes_.size(), static_cast<std::size_t>(counts_[1]) * counts_[2]));
    for (auto& lane : lanes_)
        lane.clear();
    for (const int number : order_[0]) {
        const Body& body = bodies_[number];
        for (int y = laneAlong(1, body.lo[1]); y <= laneAlong(1, body.hi[1] + sight_[1]); ++y)
            for (int z = laneAlong(2, body.lo[2]); z <= laneAlong(2, body.hi[2]); ++z)
                lanes_[y * counts_[2] + z].push_back({body, number});
    }
}

int Neighbours::laneAlong(int axis, float at) const {
    return static_cast<int>(
        std::clamp(at * lanesInMetre_[axis], 0.0F, static_cast<float>(counts_[axis] - 1)));
}

void Neighbours::link(int axis, int low, int high) {
    links_.push_back({high, firstLink_[axis][low]});
    firstLink_[axis][low] = static_cast<int>(links_.size()) - 1;
}

void Neighbours::sweep(int lane) {
    const std::vector<Entry>& entries = lanes_[lane];
    const bool alone = counts_[1] * counts_[2] == 1;
    for (auto entry = entries.begin(); entry != entries.end(); ++entry) {
        const auto [body, number] = *entry;
        for (auto next = entry + 1; next != entries.end() && next->body.lo[0] < body.hi[0] + sight_[0];
             ++next) {
            const Body& other = next->body;
            const float left = std::max(body.lo[1], other.lo[1]);
            const float bottom = std::max(body.lo[2], other.lo[2]);
            const float height = std::min(body.hi[2], other.hi[2]) - bottom;
            const float breadth = std::min(body.hi[1], other.hi[1]) - left;
            // Two bodies that share several lanes meet in one of them only.
            if (std::min(height, breadth + sight_[1]) < 0 || (!alone && laneAt(left, bottom) != lane))
                continue;
            const bool beyond = other.lo[0] >= body.hi[0];
            if (height == 0) {
                if (!beyond && breadth > 0)
                    rests_.push_back(body.lo[2] > other.lo[2] ? Rest{number, next->number}
                                                              : Rest{next->number, number});
            } else if (beyond && breadth > 0) {
                link(0, number, next->number);
            } else if (!beyond && breadth <= 0) {
                body.lo[1] < other.lo[1] ? link(1, number, next->number) : link(1, next->number, number);
            } else if (!beyond) {
                // Only the boxes around nested drums overlap, and those hold each other both ways.
                if (body.lo[0] < other.lo[0])
                    link(0, number, next->number);
                if (body.lo[1] != other.lo[1])
                    body.lo[1] < other.lo[1] ? link(1, number, next->number) : link(1, next->number, number);
            }
        }
    }
}

bool Neighbours::hasTopAt(const std::array<float, 3>& point, float below, float above) const {
    const auto [x, y, z] = point;
    const std::vector<Entry>& entries = lanes_[laneAt(y, z)];
    const auto start = [](const Entry& entry) { return entry.body.lo[0]; };
    for (auto entry = std::ranges::lower_bound(entries, x - longest_, {}, start);
         entry != entries.end() && start(*entry) <= x; ++entry)
        if (const Body& body = entry->body; body.hi[2] > z - below && body.hi[2] < z + above &&
                                            body.hi[0] >= x && body.lo[1] <= y && body.hi[1] >= y)
            return true;
    return false;
}

} // namespace estiva
