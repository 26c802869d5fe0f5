#pragma once

#include "engine/pallets/bond.h"
#include "engine/rules/load.h"

namespace estiva::pallets {

/// One way to lay a kind in layers.
struct Tier {
    Coord thickness = 0;
    Bond bond;
    double cover = 0; ///< the share of the deck's area that a layer takes up
};

/// Builds pallets of one kind, in centred layers.
class Stacker {
public:
    /// The layers of `known`, a load of this kind, are tried beside those that it finds.
    Stacker(const Floor& floor, int item, const GridBin& known, const Budget& budget);
    /// Repeats the two lowest layers of `model`.
    Stacker(const Floor& floor, const GridBin& model);

    /// The flattest first, and of those the fullest.
    const std::vector<Tier>& tiers() const { return tiers_; }

    /// As many as it can of `count` pieces, as low as it can, and then in the rules' pattern. A last layer
    /// that is not full lies in the middle.
    GridBin stack(int count) const;
    GridBin stack(int count, const Tier& tier, Pattern pattern) const;
    /// From now on it lays pieces only as `bin`, one of its own stacks, has them.
    void keepTo(const GridBin& bin);

    /// Lays a whole layer at height `z`, or nothing if a rule forbids it. `number` counts the kind's layers.
    bool addLayer(Load& load, const Tier& tier, int number, Coord z) const;

private:
    /// So many layers of a tier.
    struct Course {
        const Tier* tier;
        Coord layers;
    };
    using Courses = std::vector<Course>;

    void addTiers(Coord thickness, const std::vector<Extents2d>& sizes, const Layer& known,
                  const Budget& budget);
    void addDrumTier(Coord thickness, Coord diameter);
    void addTier(Coord thickness, Bond bond);
    Courses mixedCourses(int count) const;
    GridBin lay(const Courses& courses, int count, Pattern pattern) const;
    GridPlacement placementOf(const Tile& tile, const Tier& tier, Coord z) const;
    Coord headroom() const { return floor_.instance.binTypes()[floor_.type].size[2]; }

    Floor floor_;
    int item_;
    Pattern pattern_;
    std::vector<Tier> tiers_;
};

/// How high a load reaches.
Coord topOf(const GridBin& bin);

} // namespace estiva::pallets
