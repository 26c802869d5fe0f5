#include "engine/geometry/corner_points.h"

namespace estiva {

void Envelope::reset(const Vec& room) {
    room_ = room;
    corners_.assign(1, Vec{});
    replaced_.clear();
    volume_ = 0;
}

void Envelope::add(const Vec& farCorner) {
    replaced_.clear();
    level_.clear();
    auto kept = corners_.begin();
    for (const Vec& corner : corners_) {
        if (strictlyBelow(corner, farCorner)) {
            replaced_.push_back(corner);
            continue;
        }
        if (fitsIn(corner, farCorner))
            level_.push_back(corner);
        *kept++ = corner;
    }
    corners_.erase(kept, corners_.end());
    volume_ += growth(farCorner, replaced_);

    // A raised copy is at most the far corner. So it can only be beyond a copy raised along the same
    // axis, or beyond an old corner that is level with one of the far corner's faces.
    for (int axis = 0; axis < 3; ++axis) {
        if (farCorner[axis] >= room_[axis])
            continue;
        for (const Vec& corner : replaced_) {
            Vec raised = corner;
            raised[axis] = farCorner[axis];
            const auto covers = [&](const Vec& other) { return &other != &corner && fitsIn(other, raised); };
            if (std::ranges::none_of(replaced_, covers) && std::ranges::none_of(level_, covers))
                corners_.insert(std::ranges::lower_bound(corners_, raised, cornerBefore), raised);
        }
    }
}

double Envelope::growth(const Vec& farCorner, std::span<const Vec> near) const {
    // The new part is the union of the cuboids from each corner to `farCorner`. Sweeping upward, its
    // cross-section is a staircase that each corner enlarges.
    stair_.clear();
    double volume = 0;
    for (const Vec& corner : near) {
        if (corner[2] >= farCorner[2])
            break;
        if (corner[0] >= farCorner[0] || corner[1] >= farCorner[1])
            continue;
        auto first = stair_.begin();
        while (first != stair_.end() && (*first)[0] < corner[0])
            ++first;
        Coord x = corner[0];
        Coord y = first == stair_.begin() ? farCorner[1] : first[-1][1];
        auto last = first;
        for (; last != stair_.end() && (*last)[1] >= corner[1]; ++last) {
            volume += volumeOf({(*last)[0] - x, y - corner[1], farCorner[2] - corner[2]});
            x = (*last)[0];
            y = (*last)[1];
        }
        const Coord end = last == stair_.end() ? farCorner[0] : (*last)[0];
        volume += volumeOf({end - x, y - corner[1], farCorner[2] - corner[2]});
        stair_.insert(stair_.erase(first, last), corner);
    }
    return volume;
}

Box withClearance(const Problem& problem, const Cuboid& cuboid) {
    const Length gap = problem.rules().clearance;
    return Box::at(
        {cuboid.at.x.raw(), cuboid.at.y.raw(), cuboid.at.z.raw()},
        {(cuboid.size.length + gap).raw(), (cuboid.size.width + gap).raw(), cuboid.size.height.raw()});
}

Envelope envelopeAfter(const Problem& problem, const PackedBin& bin, std::size_t boxes) {
    Envelope envelope(withClearance(problem, {{}, problem.bin(bin.type).space()}).hi);
    // Late boxes hide early ones, so going backward most boxes change nothing.
    for (std::size_t piece = std::min(boxes, bin.placements.size()); piece-- > 0;)
        envelope.add(withClearance(problem, bin.placements[piece].box).hi);
    return envelope;
}

std::vector<Position> cornerPoints(const Problem& problem, const PackedBin& bin, std::size_t boxes) {
    const Envelope envelope = envelopeAfter(problem, bin, boxes);
    std::vector<Position> points(envelope.corners().size());
    std::ranges::transform(envelope.corners(), points.begin(), positionAt);
    return points;
}

} // namespace estiva
