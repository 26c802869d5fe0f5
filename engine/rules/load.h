#pragma once

#include "engine/geometry/box_index.h"
#include "engine/geometry/outline.h"
#include "engine/rules/grid_plan.h"
#include "engine/rules/refusal.h"

namespace estiva {

/// One bin being filled. It gives every solver the one answer to "may this box go here?".
/// Boxes may be added in any order that has each one's supports first. A load is not for sharing
/// between threads, even to ask.
class Load {
public:
    Load(const Instance& instance, int type);

    /// The first rule that `placement` would break.
    Refusal refusal(const GridPlacement& placement) const;
    /// The same, and quicker, for a box that no piece overlaps, covers or blocks, as at a corner point.
    Refusal refusalAtCorner(const GridPlacement& placement) const;
    /// `placement` must not be refused.
    void add(const GridPlacement& placement);
    /// Takes out the pieces that `goes` marks, and all that rests on them. The others keep their order.
    /// Returns what was taken out.
    std::vector<GridPlacement> remove(std::vector<bool> goes);
    /// Empties the load, keeping its memory.
    void reset(int type);

    /// The boxes whose tops are part of the floor of `space`.
    void findTops(const Box& space, std::vector<Box>& tops) const;

    const GridBinType& type() const { return instance_->binTypes()[bin_.type]; }
    const GridBin& bin() const { return bin_; }
    const std::vector<GridPlacement>& placements() const { return bin_.placements; }
    Weight weight() const { return weight_; }
    double volume() const { return volume_; }
    const ClassTally& classes() const { return classes_; }

private:
    struct Bearing {
        int below;
        double share; ///< of the upper box's weight and load
    };

    /// The most pieces of a kind with a limit on tiers in any stack that ends in some piece.
    struct Tiers {
        int item, count;
    };

    struct StopEnd {
        Stop stop;
        Coord end; ///< how far its cargo reaches toward the door
    };

    const GridItem& itemOf(int piece) const { return instance_->items()[bin_.placements[piece].item]; }
    Outline outlineOf(const GridPlacement& placement) const {
        return {instance_->withoutClearance(placement.box),
                instance_->hasDrums() && instance_->items()[placement.item].round};
    }
    bool overlapsAny(const GridPlacement& placement) const;
    Refusal refusalAlone(const GridPlacement& placement) const;
    Refusal refusalFromBelow(const GridPlacement& placement) const;
    Refusal refusalFromAround(const GridPlacement& placement) const;
    /// Calls `visit(piece, later)` for the boxes over, under, before and behind `box` until it returns true;
    /// `later` is for those over it or nearer the door.
    template <class Visit>
    bool anyInLine(const GridPlacement& placement, Visit&& visit) const;
    static bool comesAfter(const Outline& a, const Outline& b, int axis);
    bool breaksStops(const GridPlacement& placement) const;
    void findBearings(const GridPlacement& placement) const;
    bool isBorne(const GridPlacement& placement) const;
    /// Counts the tiers under a piece of `item` on the last bearings, and says whether its own are too many.
    bool countTiers(int item) const;
    bool passDown(double weight) const;
    bool closesCycle(const GridPlacement& placement) const;

    const Instance* instance_;
    GridBin bin_;
    Weight weight_;
    double volume_ = 0;
    BoxIndex columns_; ///< seen from above
    BoxIndex lanes_;   ///< seen from the door; kept only if a door or stops make it matter
    std::vector<Bearing> bearings_;
    std::vector<int> firstBearing_; ///< for each piece, and one past the last
    std::vector<double> carried_;
    std::vector<StopEnd> stopEnds_;
    std::vector<Tiers> tiers_;
    std::vector<int> firstTiers_; ///< for each piece, and one past the last
    ClassTally classes_;

    // Scratch space of the queries.
    mutable std::vector<Box> contacts_;
    mutable double contactArea_ = 0;
    mutable bool roundContacts_ = false;
    mutable std::vector<Tiers> newTiers_;
    mutable std::vector<Bearing> newBearings_;
    mutable std::vector<double> extra_;
    mutable std::vector<int> open_, reached_;
    mutable std::vector<char> seen_;
};

/// Whether the pieces, which must be in loading order, are all allowed. Unless there are drums, they must not
/// overlap.
bool obeysRules(const Instance& instance, const GridBin& bin);

} // namespace estiva
