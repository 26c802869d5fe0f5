#pragma once

#include "engine/rules/instance.h"

#include <span>
#include <unordered_set>

namespace estiva::search {

/// What a piece of each kind really takes of a bin, learnt from the bins that a search builds: the greatest
/// prices at which none of those is worth more than 1. They are the duals of covering the cargo with
/// fractions of such bins. An awkward piece costs more than its volume, and one that fits in any gap nothing.
class ShadowPrices {
public:
    /// For the instance's first bin type. The prices start as shares by volume of so many bins.
    ShadowPrices(const Instance& instance, int bins);

    /// Hears of a valid bin, by the kind of each piece.
    void note(std::span<const int> items);
    /// One step toward the best prices for the bins noted. It takes time in proportion to `size`.
    void refine();

    float of(int item) const { return prices_[item]; }
    /// Of all the cargo: about the fewest bins, if they could be used in fractions.
    double total() const;
    std::size_t size() const { return prices_.size() + contents_.size(); }

private:
    struct Content {
        std::uint64_t key;
        int first, count; ///< among the members
        float pace;       ///< the use that takes 1 off its worth
        float uses = 0;
        int idle = 0; ///< steps for which it has been well under 1
    };

    float worthOf(std::span<const int> items) const;
    void adjust(Content& content);
    void forgetIdle();

    const Instance& instance_;
    std::vector<float> prices_, unclamped_, anchors_;
    std::vector<float> gives_; ///< how far a price falls when one more piece is covered
    std::vector<Content> contents_;
    std::vector<int> members_;
    std::unordered_set<std::uint64_t> known_;
    int steps_ = 0;
};

} // namespace estiva::search
