#pragma once

#include "engine/geometry/corner_points.h"
#include "engine/rules/load.h"

#include <unordered_map>

namespace estiva {

/// A piece tried at a corner point.
struct Attempt {
    GridPlacement placement;
    Refusal refusal = Refusal::None;
};

/// A bin that is filled at its corner points. That order is always one that a crew can load in.
class CornerBin {
public:
    CornerBin(const Instance& instance, int type);

    void reset(int type);
    void add(const GridPlacement& placement);

    /// The box stands at the corner; on a pallet it moves in from the overhang if it needs the support, and
    /// it moves past an obstacle.
    Attempt attempt(const Vec& corner, int item, const Vec& shape) const;

    const Instance& instance() const { return *instance_; }
    const Load& load() const { return load_; }
    const Envelope& envelope() const { return envelope_; }
    /// The boxes whose tops are at this height. Kept only if support is asked for.
    std::span<const Box> topsAt(Coord z) const;

private:
    const Instance* instance_;
    Load load_;
    Envelope envelope_;
    std::unordered_map<Coord, std::vector<Box>> tops_;
};

/// The surroundings of one corner point, gathered once to weigh many shapes there.
class CornerSite {
public:
    /// No shape that is asked about may be larger than `reach`.
    void moveTo(const CornerBin& bin, const Vec& corner, const Vec& reach);

    /// How much the waste grows with this box. At the corner, it never falls as the box grows.
    double addedWaste(const Box& box) const {
        return std::max(0.0, bin_->envelope().growth(box.hi, near_) - volumeOf(box.size()));
    }
    /// Whether a shape stays inside the bin.
    bool hasRoomFor(const Vec& shape) const { return fitsIn(shape, room_); }
    /// False only if the tops at this height are too small for every shape from `least` to `most`.
    bool maySupport(const Vec& least, const Vec& most) const;

private:
    const CornerBin* bin_ = nullptr;
    Vec corner_{}, room_{};
    std::vector<Vec> near_;
    std::vector<Box> tops_;
    bool needsTops_ = false;
};

} // namespace estiva
