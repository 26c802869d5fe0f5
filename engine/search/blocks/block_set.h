#pragma once

#include "engine/rules/grid_plan.h"

#include <span>

namespace estiva::search {

/// A near-solid cuboid of pieces that is placed as one (Fanslau and Bortfeldt 2010): a grid of equal
/// pieces, or two blocks side by side or one on the other.
///
/// Loads on boxes are kept within their limits by pressures: if nothing on a top presses harder than the
/// top's `bearing`, no box beneath is overloaded, however the weight is shared out.
struct Block {
    Vec size{};
    Coord topLength = 0, topWidth = 0; ///< the flat, solid part of the top, from the block's origin
    double volume = 0;
    Weight weight;
    int pieces = 0;
    bool floorOnly = false;
    double pressure = 0;                   ///< the most weight that it puts on a unit of area
    double bearing = 0;                    ///< the most pressure that its top takes
    int item = 0;                          ///< of one of its pieces; all share that one's stop and priority
    Vec shape{};                           ///< of a grid's pieces
    int first = -1, second = -1, axis = 0; ///< a pair: `second` follows `first` along `axis`
    int firstNeed = 0, endNeed = 0;
};

/// Whether any block may stand on a piece, its load limit apart. Single pieces are tried on the others later.
inline bool offersTop(const GridItem& item) {
    return item.stackable && !item.round && !item.knowsItsKind();
}

struct Need {
    int item, count;
};

/// Which blocks to make.
struct BlockSpec {
    int type = 0;
    Box room;             ///< the part of the bin to fill
    bool stacked = false; ///< whether every block must stand wholly on the floor or on tops
    bool crowded = false; ///< whether blocks will be so many that only those at the working face count
    int pairsUpTo = 0;    ///< pairs are added until there are this many blocks
    double solidity = 1;  ///< the least share of a pair's cuboid that its pieces fill
};

/// The blocks that can be made of some pieces for one bin type.
class BlockSet {
public:
    BlockSet(const Instance& instance, const std::vector<int>& counts, const BlockSpec& spec);

    const Instance& instance() const { return instance_; }
    const BlockSpec& spec() const { return spec_; }
    const GridBinType& type() const { return instance_.binTypes()[spec_.type]; }
    const std::vector<Block>& blocks() const { return blocks_; }
    std::span<const Need> needsOf(const Block& block) const {
        return {needs_.data() + block.firstNeed, needs_.data() + block.endNeed};
    }

    /// The least extents of any piece.
    const Vec& smallest() const { return smallest_; }
    /// The weight of a unit of volume, over all the pieces; never zero.
    double density() const { return density_; }
    /// About how much of `length` along `axis` a row of pieces can take up, next to `item`. Beside and above
    /// it there is mostly its own stop's cargo.
    float usable(int item, int axis, Coord length) const {
        return usable_[usableOf_[item]][axis][length >> usableShift_];
    }

    /// Adds the block's pieces at `origin`, each after those that carry it.
    void unfold(const Block& block, const Vec& origin, std::vector<GridPlacement>& placements) const;

private:
    void addGrids(const std::vector<int>& counts);
    void addGrid(int item, const Vec& shape, const Vec& repeats);
    void addPairs(const std::vector<int>& counts);
    std::optional<Block> joined(int first, int second, int axis) const;
    bool mergeNeeds(Block& pair, const std::vector<int>& counts);
    void tabulateUsable();
    std::vector<float> usableLengths(int axis, Stop stop) const;

    const Instance& instance_;
    BlockSpec spec_;
    std::vector<Block> blocks_;
    std::vector<Need> needs_;
    Vec smallest_{};
    double density_ = 0;
    std::vector<std::array<std::vector<float>, 3>> usable_; ///< for all the cargo, and then for each stop
    std::vector<int> usableOf_;                             ///< for each kind
    int usableShift_ = 0;
};

} // namespace estiva::search
