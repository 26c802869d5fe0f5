#pragma once

#include "engine/bounds/fit_screen.h"
#include "engine/bounds/slabs.h"

namespace estiva::bounding {

/// How many scales a content is held to, volume and weight among them.
inline constexpr int pricedScales = 16;

/// Branch and bound for the contents of a bin that are worth most at given prices.
class Pricing {
public:
    Pricing(const Relaxation& relaxation, std::span<const Scale> scales, Work& work);

    /// Contents that may fit and are worth more than `limit`, with no article in two of them. If it
    /// finds none and work is left, no bin is worth more. `guide` is a valid scale that resembles the prices.
    std::vector<Content> findAbove(double limit, const Scale& prices, const Scale& guide);

private:
    using Shares =
        std::array<float, pricedScales>; ///< on the chosen scales, side by side for vector instructions

    /// One scale as a fractional knapsack.
    struct Knapsack {
        std::vector<double> shares;
        std::vector<int> byYield;
    };

    bool extend(std::size_t from, ArticleSet open, const Shares& load, double worth);
    /// False if no choice among `open` adds more than `needed` to the content's worth.
    bool mayAdd(const ArticleSet& open, double needed) const;
    double mostWorth(const ArticleSet& candidates, double needed) const;
    bool admits(const Shares& load, int article) const;

    Work& work_;
    FitScreen screen_;
    SlabRows rows_;
    std::vector<Shares> shares_;
    std::vector<ArticleSet> companions_; ///< the articles with which each can share a bin

    std::span<const double> prices_;
    double limit_ = 0;
    std::vector<int> order_;   ///< of branching: the main row's thin slabs come last, as a plain knapsack
    std::vector<int> others_;  ///< the priced articles that are no slabs
    std::size_t mainFrom_ = 0; ///< where in the order those slabs begin
    std::vector<Knapsack> knapsacks_;
    std::int64_t giveUpAt_ = 0;
    Content content_;
    std::vector<int> left_; ///< pieces of each article that are not in `content_`
};

} // namespace estiva::bounding
