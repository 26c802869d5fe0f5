#pragma once

#include "engine/geometry/box.h"
#include "engine/model/plan.h"

#include <span>
#include <vector>

namespace estiva {

/// Whether `a` is less than `b` along all three axes.
constexpr bool strictlyBelow(const Vec& a, const Vec& b) {
    return a[0] < b[0] && a[1] < b[1] && a[2] < b[2];
}

/// The order of corner points: low, then deep, then left.
constexpr bool cornerBefore(const Vec& a, const Vec& b) {
    return a[2] != b[2] ? a[2] < b[2] : a[0] != b[0] ? a[0] < b[0] : a[1] < b[1];
}

/// The union, over a bin's boxes, of the cuboid from the origin to the box's far corner. It is kept as
/// its corner points: the minimal points of the bin outside it. Not for sharing between threads.
class Envelope {
public:
    explicit Envelope(const Vec& room) { reset(room); }

    void reset(const Vec& room);
    /// Grows to take in a box with this far corner.
    void add(const Vec& farCorner);

    /// In the order of `cornerBefore`.
    const std::vector<Vec>& corners() const { return corners_; }
    /// The corners that the last `add` did away with.
    const std::vector<Vec>& replaced() const { return replaced_; }
    double volume() const { return volume_; }

    /// What `add` would add to the volume.
    double growth(const Vec& farCorner) const { return growth(farCorner, corners_); }
    /// The same, given a part of `corners()`, in order, that has all those below `farCorner`.
    double growth(const Vec& farCorner, std::span<const Vec> near) const;

private:
    Vec room_{};
    std::vector<Vec> corners_, replaced_;
    double volume_ = 0;
    std::vector<Vec> level_;
    mutable std::vector<Vec> stair_;
};

/// A cuboid of a plan in base units, with the problem's clearance added along x and y as solvers do.
Box withClearance(const Problem& problem, const Cuboid& cuboid);
/// A point in base units.
constexpr Position positionAt(const Vec& point) {
    return {Length(point[0]), Length(point[1]), Length(point[2])};
}

/// The envelope, in base units, of the first `boxes` pieces of any bin.
Envelope envelopeAfter(const Problem& problem, const PackedBin& bin, std::size_t boxes);
/// Its corner points.
std::vector<Position> cornerPoints(const Problem& problem, const PackedBin& bin, std::size_t boxes);

} // namespace estiva
