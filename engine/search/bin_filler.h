#pragma once

#include "engine/run/budget.h"
#include "engine/search/blocks/stowage.h"

#include <map>

namespace estiva::search {

/// How one try fills a bin.
struct FillStyle {
    BlockStyle blocks;
    bool pairs = false;      ///< whether to make blocks of blocks, which takes a while
    bool byPriority = false; ///< whether higher priorities are placed first
    bool topsUp = true;      ///< whether single pieces fill the gaps between blocks
};

/// Fills one bin at a time as valuably as it can: blocks by beam search, layers of one kind, or nests of
/// drums; then the rules judge each piece, and single pieces top the load up.
class BinFiller {
public:
    using Found = std::function<void(const GridBin&)>;

    explicit BinFiller(const Instance& instance);

    /// Blocks are made when first needed, of the pieces then on offer, and kept until this is called again.
    void setStyle(const FillStyle& style);
    /// What a piece of each kind is worth; at first, its share of the largest bin type.
    void setValues(std::vector<double> values);
    const std::vector<double>& values() const { return values_; }
    double valueOf(const GridBin& bin) const;

    /// A valid bin, each piece after its supports: `start` and some of `left`. Blocks are made of
    /// `offered` alone. It takes one greedy pass, and then the rest of `budget` unless all pieces fit.
    /// `found` hears of better bins on the way.
    GridBin fill(const GridBin& start, const std::vector<int>& offered, const std::vector<int>& left,
                 const Budget& budget, const Found& found = {});

    /// A valid bin with the most pieces of one kind that a thorough search for layers finds.
    GridBin fillInLayers(int type, int item, const Budget& budget) const;

    /// Whether the last fill ended with no need of more budget.
    bool finishedEarly() const { return finishedEarly_; }

private:
    struct Stock {
        std::shared_ptr<const BlockSet> set;
        std::optional<BlockTable> table;
    };

    GridBin fillWithBlocks(const GridBin& start, const std::vector<int>& offered,
                           const std::vector<int>& left, const Budget& budget, const Found& found);
    GridBin fillAroundNests(GridBin bin, const std::vector<int>& offered, std::vector<int> left,
                            const Budget& budget);
    const BlockTable& tableFor(int type, const std::vector<int>& offered);
    Box roomIn(const GridBinType& type, const std::vector<int>& offered) const;
    GridBin admitted(GridBin bin, const std::vector<GridPlacement>& placements) const;
    GridBin toppedUp(GridBin bin, std::size_t given, std::vector<int> left, const Budget& budget) const;
    GridBin fullestOf(int type, const std::vector<std::vector<GridPlacement>>& loads,
                      const Budget& budget) const;
    const GridBin* layeredFor(const BlockSet& set, const std::vector<int>& offered, const Budget& budget);

    const Instance& instance_;
    FillStyle style_;
    std::vector<double> values_;
    std::vector<Stock> stocks_;
    std::map<std::array<int, 3>, GridBin> layered_; ///< by bin type, kind and count
    bool finishedEarly_ = false;
};

struct Cargo {
    double volume = 0, weight = 0;
};

/// The sum of so many pieces of each kind.
Cargo cargoOf(const Instance& instance, const std::vector<int>& counts);
/// Each kind's volume as a share of the largest bin type.
std::vector<double> volumeShares(const Instance& instance);
/// For each kind, a factor that lets any of a higher priority outweigh much of a lower one.
std::vector<double> priorityFactors(const Instance& instance);

} // namespace estiva::search
