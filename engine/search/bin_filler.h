#pragma once

#include "engine/search/blocks/stowage.h"
#include "engine/search/budget.h"

#include <map>

namespace estiva::search {

/// Fills one bin at a time as valuably as it can: blocks by beam search, or layers of one kind; then the
/// rules judge each piece, and single pieces top the load up.
class BinFiller {
public:
    struct Manner {
        Style style;
        bool pairs = false;       ///< whether to make blocks of blocks, which takes a while
        bool byPriority = false;  ///< whether higher priorities are placed first
        bool topsUp = true;       ///< whether single pieces fill the gaps between blocks
        std::optional<Vec> reach; ///< how far into the hold the blocks may go
    };
    using Found = std::function<void(const Filling&)>;

    explicit BinFiller(const Instance& instance);

    /// Blocks are made when first needed, of the pieces then on offer, and kept until this is called again.
    void setManner(const Manner& manner);
    /// What a piece of each kind is worth; at first, its share of the largest hold.
    void setValues(std::vector<double> values);
    const std::vector<double>& values() const { return values_; }
    double valueOf(const Filling& filling) const;

    /// A valid filling, each piece after its supports: `start` and some of `left`. Blocks are made of
    /// `offered` alone. It takes one greedy pass, and then the rest of `budget` unless all pieces fit.
    /// `found` hears of better fillings on the way.
    Filling fill(const Filling& start, const std::vector<int>& offered, const std::vector<int>& left,
                 const Budget& budget, const Found& found = {});

    /// Whether the last fill ended with no need of more budget.
    bool finishedEarly() const { return finishedEarly_; }

private:
    struct Stock {
        std::shared_ptr<const BlockSet> set;
        std::optional<BlockTable> table;
    };

    const BlockTable& tableFor(int hold, const std::vector<int>& offered);
    Box roomIn(const Hold& hold, const std::vector<int>& offered) const;
    Filling admitted(Filling filling, const std::vector<Put>& puts) const;
    Filling toppedUp(Filling filling, std::size_t given, std::vector<int> left, const Budget& budget) const;
    const Filling* layeredFor(const BlockSet& set, const std::vector<int>& offered, const Budget& budget);

    const Instance& instance_;
    Manner manner_;
    std::vector<double> values_;
    std::vector<Stock> stocks_;
    std::map<std::array<int, 3>, Filling> layered_; ///< by hold, kind and count
    bool finishedEarly_ = false;
};

/// Each kind's volume as a share of the largest hold.
std::vector<double> volumeShares(const Instance& instance);
/// For each kind, a factor that lets any of a higher priority outweigh much of a lower one.
std::vector<double> priorityFactors(const Instance& instance);

} // namespace estiva::search
