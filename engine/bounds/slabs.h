#pragma once

#include "engine/bounds/relaxation.h"

#include <bitset>

namespace estiva::bounding {

inline constexpr int mostPricedArticles = 256;
using ArticleSet = std::bitset<mostPricedArticles>;

/// A slab takes over half of the room along two axes, so all slabs across the third axis stand in one row.
/// This keeps the length that is left of each such row, while pieces join a bin and leave it in reverse.
class SlabRows {
public:
    explicit SlabRows(const Relaxation& relaxation);

    /// The slabs of the longest row, less those that take over half of it.
    const ArticleSet& thinOfMainRow() const { return thinOfMainRow_; }
    const ArticleSet& slabs() const { return slabs_; }
    Coord thickness(int slab) const { return sizes_[slab][axisOf_[slab]]; }

    /// `prices` must outlive their use.
    void setPrices(std::span<const double> prices);
    /// Adds a piece, and strikes from `open` the slabs that have no room then. False if the pieces present
    /// cannot all fit. Either way `pop` undoes it.
    bool push(int article, ArticleSet& open);
    void pop() { content_.pop_back(); }
    /// No choice among the slabs of `open`, with `left` pieces of each, adds more worth. It stops refining
    /// once it is down to `enough`.
    double mostWorth(const ArticleSet& open, std::span<const int> left, double enough, Work& work) const;

private:
    /// Some pieces of which no two can pass each other in one direction across a row, so that they
    /// lie side by side in the other.
    struct Pile {
        Coord breadth = 0;   ///< of all together; 0 if they form no pile
        Coord narrowest = 0; ///< in the first direction
    };
    /// A part of a row in which some pieces of the content all lie, wherever each of them goes.
    struct Stretch {
        ArticleSet barred; ///< the slabs that cannot pass them
        Coord length = 0;
        Coord left = 0; ///< of the row, for more of those slabs
        std::array<Pile, 2> piles;
    };
    /// The first stretch is the whole row's limit.
    using Row = std::vector<Stretch>;

    const ArticleSet& longerThan(int axis, Coord length) const;
    void addStretches(int axis, int article, Row& row) const;
    double fill(int axis, Coord room, const Stretch& stretch, const ArticleSet& open,
                std::span<const int> left, Work& work) const;

    Vec room_;
    std::vector<Vec> sizes_; ///< least extents
    std::vector<int> axisOf_;
    std::array<ArticleSet, 3> across_;
    ArticleSet slabs_, thinOfMainRow_;
    std::array<std::vector<Coord>, 3> lengths_;     ///< rising
    std::array<std::vector<ArticleSet>, 3> longer_; ///< the articles from each of those on

    std::span<const double> prices_;
    std::array<std::vector<int>, 3> byYield_;
    std::vector<int> content_;
    std::vector<std::array<Row, 3>> rows_; ///< after each number of pieces
};

} // namespace estiva::bounding
