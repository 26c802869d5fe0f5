#pragma once

#include "engine/geometry/box.h"
#include "engine/model/plan.h"
#include "engine/rules/class_rules.h"
#include "engine/rules/fixtures.h"

namespace estiva {

/// An item type on the grid. Its shapes include the clearance, added along x and y.
struct GridItem : Handling {
    std::vector<Vec> shapes; ///< the distinct extents that some bin may carry, sorted
    int count = 0;
    double volume = 0; ///< without the clearance
    Weight weight;
    std::vector<ItemId> rows; ///< the list's rows that it stands for; one, unless rows were merged
    /// Why no empty bin takes it, if none does. Such a kind is a rider: it can only lie on other cargo.
    std::optional<LeftOutReason> hindrance;
    Tally tally;           ///< toward the limits of its class
    std::vector<Vec> core; ///< of a drum: the box inside it

    /// Shapes that never overlap in a valid load, as the boxes around drums may. Proofs must use these.
    const std::vector<Vec>& solids() const { return round ? core : shapes; }
    /// The most that may stand on each other.
    int mostInStack() const { return stackable && !floorOnly ? maxTiers : 1; }
    const Handling& handling() const { return *this; }
};

/// A bin type on the grid. Its size includes the overhang and, along x and y, one clearance.
struct GridBinType {
    BinTypeId id{};
    Vec size{};
    double volume = 0; ///< the true one, before rounding down to the grid
    Weight payload = noWeightLimit;
    bool hasDoor = false;    ///< or an open side
    Vec opening{};           ///< the largest extents that get in, through the door if there is one
    std::optional<Box> deck; ///< what supports the bottom layer, if that is not the whole floor
    double cost = 1;
    int count = 0;  ///< how many may be used
    int wayOut = 0; ///< the axis toward the door
    Fixtures fixtures;

    /// Whether a piece may have to stand somewhere else than in the corner of the room that is left.
    bool hasCatches() const { return deck || !fixtures.empty(); }
};

/// The solvers' copy of a problem: lengths divided by their common divisor, pieces that fit no bin set
/// apart, and kinds and bin types in an order that does not depend on the order of the rows.
/// Kinds are sorted by falling volume, bin types by falling volume too.
class Instance {
public:
    enum class Rows { Apart, MergeEqual };
    /// Where axle limits bind, `best` gets no more payload than the axles carry. To finish its loads it also
    /// needs a grid that is fine enough to centre them.
    enum class Use { Plain, Search, Finish };

    /// `given` is a plan whose positions must lie on the grid too.
    explicit Instance(const Problem& problem, Rows rows = Rows::Apart, const Plan& given = {},
                      Use use = Use::Plain);

    /// The same grid and rules with `pieces[k]` of each kind and `bins[h]` of each bin type. Bin types keep
    /// their numbers; kinds with no piece are dropped, so `adopt` must renumber a plan of the part.
    Instance part(const std::vector<int>& pieces, const std::vector<int>& bins, int maxBins) const;

    /// The part that has `pieces` and one bin of `type`, cut down to `size`.
    Instance within(const std::vector<int>& pieces, int type, const Vec& size) const;

    /// The same as if only these bin types were on offer, numbered in this order, which must be rising.
    /// Empty if they leave some kind no bin.
    std::optional<Instance> withOnly(const std::vector<int>& types) const;

    /// The same with each row a kind of its own. A part of an instance with merged rows stays as it is.
    Instance unmerged() const;

    /// The same, but its pieces belong to no group.
    Instance ungrouped() &&;

    const Problem& problem() const { return problem_; }
    const std::vector<GridItem>& items() const { return items_; }
    const std::vector<GridBinType>& binTypes() const { return binTypes_; }
    const BinType& modelOf(int type) const { return problem_.bin(binTypes_[type].id); }
    /// The pieces that no bin may carry, with the reason. They belong to no kind.
    const std::vector<LeftOut>& misfits() const { return misfits_; }

    Length unit() const { return unit_; }
    /// The least move of a box in a bin of `type` that keeps its position a round figure.
    Coord step(int type) const;
    Coord clearance() const { return clearance_; }
    double support() const { return support_; } ///< 0 to 1
    int maxBins() const { return maxBins_; }
    int pieces() const { return pieces_; } ///< of all kinds
    bool hasStops() const { return hasStops_; }
    bool hasLoadLimits() const { return hasLoadLimits_; }
    bool hasTierLimits() const { return hasTierLimits_; }
    /// Whether some kind is particular about what rests on it, in any way.
    bool hasTenderTops() const { return hasTenderTops_; }
    bool hasDrums() const { return hasDrums_; }
    bool hasGroups() const { return hasGroups_; }
    const std::vector<ClassRule>& classes() const { return *classes_; }
    /// Whether size and weight alone decide what shares a bin: no rule of any other sort, and no door.
    bool isPlain() const { return plain_; }

    /// Whether an empty `type` takes a piece of `item` with these extents at its origin or, on a pallet,
    /// in the middle of the deck.
    bool admits(const GridBinType& type, const GridItem& item, const Vec& shape) const;
    /// Whether some load of `type` might hold such a piece: it is admitted or, where a pallet's deck would
    /// not support it, could lie on other cargo. A proof must ask this, and not `admits`.
    bool mayCarry(const GridBinType& type, const GridItem& item, const Vec& shape) const;
    /// Where an admitted piece stands in the empty bin type: the origin, unless the deck would not support it
    /// there or an obstacle is in the way.
    Vec firstPosition(const GridBinType& type, const Vec& shape) const;

    /// Whether a box at z = 0 has its support. Only a pallet's overhang can deny it.
    bool standsOnFloor(const GridBinType& type, const Box& box) const;
    /// What the obstacles say to a box in a bin that is otherwise empty, support apart.
    Refusal refusalByFixtures(const GridBinType& type, const Box& box) const;
    Box withoutClearance(Box box) const;

    /// -1 for a misfit.
    int itemOf(ItemId item) const { return itemOf_[indexOf(item)]; }
    int typeOf(BinTypeId type) const { return typeOf_[indexOf(type)]; }
    Position toPosition(const Vec& point) const;
    Cuboid toCuboid(const Box& box) const;
    Box toBox(const Cuboid& cuboid) const;

private:
    Instance(const Instance& whole, const std::vector<int>& pieces);
    void addBinTypes(Use use, const Plan& given);
    void addItems(Rows rows);
    /// The last test that some empty bin let the piece reach, unless one admits it.
    std::optional<LeftOutReason> hindranceTo(const GridItem& item) const;
    void dropUselessShapes(GridItem& item) const;
    void summarise();
    std::optional<Vec> placeAmongFixtures(const GridBinType& type, const Vec& shape) const;
    bool standsAmongFixtures(const GridBinType& type, const GridItem& item, const Vec& shape) const;
    bool isWithinItsClass(const GridItem& item) const;

    Problem problem_;
    std::vector<GridItem> items_;
    std::vector<GridBinType> binTypes_;
    std::vector<LeftOut> misfits_;
    std::vector<int> itemOf_, typeOf_;
    Length unit_;
    Coord clearance_ = 0;
    double support_ = 0;
    int maxBins_ = 0;
    int pieces_ = 0;
    bool hasStops_ = false;
    bool hasLoadLimits_ = false;
    bool hasTierLimits_ = false;
    bool hasTenderTops_ = false;
    bool hasDrums_ = false;
    bool hasGroups_ = false;
    std::shared_ptr<const std::vector<ClassRule>> classes_;
    bool plain_ = true;
};

} // namespace estiva
