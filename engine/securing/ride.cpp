#include "engine/securing/ride.h"

#include <algorithm>
#include <cmath>

namespace estiva {
namespace {

/// The accelerations are those of the CTU Code and EN 12195-1, held for a second.
struct Road {
    std::array<float, ways> acceleration{0.8F, 0.5F, 0.5F, 0.5F}; ///< in g
    std::array<float, ways> slide{3.0F, 0.7F, 0.7F, 0.7F};        ///< of a free piece, in metres
    float friction = 0.4F;
    float leastLip = 0.02F;     ///< the height by which a neighbour must overlap a piece to stop it
    float leastShoulder = 0.2F; ///< and the share of the narrower one's breadth
    float harmlessDrop = 0.08F;
    float toppleRoom = 0.4F;    ///< the share of its height that a piece needs ahead of it to topple
    float tippingMargin = 1.2F; ///< a jolt tips what a steady push would not quite
    float leaningRoom =
        0.3F; ///< the share of its extent that a piece needs ahead of it to lean with its stack
    float stackToppleRoom = 1.5F; ///< and for the stack to topple
    int mostStrides = 8;          ///< in the search for the end of a ledge
    float onTop = 0.7F;           ///< the drop of a topmost piece that is free to slide
    float onTopTravel = 1.0F;     ///< this share of its extent
    float doubtful = 0.4F;        ///< the share of its way to a fall from which a piece is in peril
    float certain = 1.4F;
};
constexpr Road road;

float common(const Body& a, const Body& b, int axis) {
    return std::min(a.hi[axis], b.hi[axis]) - std::max(a.lo[axis], b.lo[axis]);
}

} // namespace

float Ride::Fate::peril() const {
    return std::clamp((std::max(drop, tilt) - road.doubtful) / (road.certain - road.doubtful), 0.0F, 1.0F);
}

void Ride::judge(std::span<const Body> bodies, const Body& room, std::size_t fixed) {
    bodies_ = bodies;
    pieces_ = static_cast<int>(bodies.size() - fixed);
    fates_.assign(bodies.size(), {});
    neighbours_.find(bodies, room);
    passPlayOn(0, room);
    passPlayOn(1, room);
    findDrops();
    fates_.resize(pieces_);
    if (fixed > 0)
        neighbours_.forgetRestsFrom(pieces_);
}

bool Ride::stops(int mover, int blocker, int way) const {
    const Body& body = bodies_[mover];
    const Body& other = bodies_[blocker];
    const int across = 1 - way / 2;
    const bool tumblesOver = road.tippingMargin * road.acceleration[way] * (body.middle(2) - other.hi[2]) >
                             body.extent(way / 2) / 2;
    return !tumblesOver &&
           common(body, other, 2) >= std::min({road.leastLip, body.extent(2), other.extent(2)}) / 1.01F &&
           (common(body, other, way / 2) > 0 || // nested drums
            common(body, other, across) >=
                road.leastShoulder * std::min(body.extent(across), other.extent(across)));
}

void Ride::passPlayOn(int axis, const Body& room) {
    const int down = 2 * axis;
    const int up = down + 1;
    for (int piece = 0; piece < pieces_; ++piece) {
        Fate& fate = fates_[piece];
        fate.gap[down] = fate.play[down] = std::max(0.0F, bodies_[piece].lo[axis] - room.lo[axis]);
        fate.gap[up] = fate.play[up] = std::max(0.0F, room.hi[axis] - bodies_[piece].hi[axis]);
    }
    const auto meet = [&](int mover, int blocker, int way, float gap) {
        Fate& fate = fates_[mover];
        fate.gap[way] = std::min(fate.gap[way], gap);
        if (const float play = gap + fates_[blocker].play[way];
            play < fate.play[way] && stops(mover, blocker, way))
            fate.play[way] = play;
    };
    const auto gapBetween = [&](int low, int high) {
        return std::max(0.0F, bodies_[high].lo[axis] - bodies_[low].hi[axis]);
    };
    const std::vector<int>& order = neighbours_.order(axis);
    for (const int low : order)
        neighbours_.eachBeyond(axis, low, [&](int high) { meet(high, low, down, gapBetween(low, high)); });
    std::for_each(order.rbegin(), order.rend(), [&](int low) {
        neighbours_.eachBeyond(axis, low, [&](int high) { meet(low, high, up, gapBetween(low, high)); });
    });
}

/// Whether something about level with its base would carry a piece whose centre had slid to `at`.
bool Ride::hasLedge(int piece, int axis, float at) const {
    const Body& body = bodies_[piece];
    return neighbours_.hasTopAt(
        {axis == 0 ? at : body.middle(0), axis == 1 ? at : body.middle(1), body.lo[2]}, road.harmlessDrop,
        road.leastLip);
}

void Ride::findDrops() {
    beneath_.assign(bodies_.size(), {});
    for (const auto [upper, lower] : rests()) {
        const Body& body = bodies_[upper];
        fates_[upper].footing += common(body, bodies_[lower], 0) * common(body, bodies_[lower], 1) /
                                 (body.extent(0) * body.extent(1));
        fates_[lower].covered = true;
        for (int way = 0; way < ways; ++way) {
            const Body& support = bodies_[lower];
            Beneath& under = beneath_[upper][way];
            under.edge = std::max(under.edge, way % 2 == 1 ? support.hi[way / 2] : -support.lo[way / 2]);
            under.play = std::min(under.play, fates_[lower].play[way]);
            const Beneath& further = beneath_[lower][way];
            const bool leans = fates_[lower].gap[way] > road.leaningRoom * support.extent(way / 2);
            under.loose = std::min(
                under.loose, leans ? support.extent(2) + (fates_[lower].footing > 0 ? further.loose : 0) : 0);
        }
    }
    for (int piece = 0; piece < pieces_; ++piece)
        for (int way = 0; way < ways; ++way)
            throwPiece(piece, way);
}

void Ride::throwPiece(int piece, int way) {
    const Body& body = bodies_[piece];
    const Beneath& under = beneath_[piece][way];
    Fate& fate = fates_[piece];
    const int axis = way / 2;
    const float travel = std::min(fate.play[way], road.slide[way]);
    fate.travel = std::max(fate.travel, travel);
    // Friction limits the push on a free piece; one that runs into something low gets all of it.
    const float push = fate.gap[way] < travel ? road.acceleration[way] : road.friction;
    if (road.tippingMargin * push * body.extent(2) > body.extent(axis))
        fate.tilt = std::max(fate.tilt, fate.play[way] / (road.toppleRoom * body.extent(2)));
    if (body.lo[2] <= road.harmlessDrop || fate.footing == 0)
        return;
    // A slender stack goes over as one.
    if (road.tippingMargin * road.friction * (under.loose + body.extent(2)) > body.extent(axis))
        fate.tilt = std::max(fate.tilt, std::min(fate.gap[way], road.slide[way]) /
                                            (road.stackToppleRoom * body.extent(axis)));

    const float sign = way % 2 == 1 ? 1 : -1;
    const float slip = travel - std::min(travel, under.play);
    float toDrop = std::max(0.001F, under.edge - sign * body.middle(axis));
    const float stride = body.extent(axis) / 3;
    for (int steps = 0; steps < road.mostStrides && slip > road.doubtful * toDrop &&
                        hasLedge(piece, axis, body.middle(axis) + sign * (toDrop + stride));
         ++steps)
        toDrop += stride;
    fate.drop = std::max(fate.drop, slip / toDrop);
    // On top, what it slides over may have moved as well, and opened a hole.
    if (!fate.covered)
        fate.drop =
            std::max(fate.drop, road.onTop * std::min(1.0F, travel / (road.onTopTravel * body.extent(axis))));
}

} // namespace estiva
