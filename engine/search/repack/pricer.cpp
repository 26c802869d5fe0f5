#include "engine/search/repack/pricer.h"

#include "engine/search/bin_filler.h"

#include <cmath>

namespace estiva::search {

Pricer::Pricer(const Instance& instance)
    : shares_(volumeShares(instance)), meanPrices_(shares_), bins_{SlackBin(instance), SlackBin(instance)} {}

void Pricer::setPrices(std::vector<double> prices) {
    constexpr double pace = 0.3;
    prices_ = std::move(prices);
    // Pieces with no price are still worth taking along: they must go somewhere.
    for (std::size_t kind = 0; kind < prices_.size(); ++kind)
        meanPrices_[kind] += pace * (std::max(0.0, prices_[kind]) + 1e-3 * shares_[kind] - meanPrices_[kind]);
}

void Pricer::setPieces(const std::vector<int>& left) {
    free_ = left;
    kindsLeft_.clear();
    for (int kind = 0; kind < std::ssize(left); ++kind)
        if (left[kind] > 0)
            kindsLeft_.push_back(kind);
}

std::optional<Filling> Pricer::search(const Filling& start, double hurdle, Random& random) {
    loose_.clear();
    bins_[current_].assign(start, loose_);
    double worth = 0;
    for (const Put& put : bins_[current_].filling().puts) {
        --free_[put.kind];
        worth += prices_[put.kind];
    }
    std::optional<Filling> best;
    for (int moves = 0; moves < movesPerSearch; ++moves) {
        worth += move(random).value_or(0);
        if (worth > hurdle + 1e-5) {
            hurdle = worth;
            best = bins_[current_].filling();
        }
    }
    for (const Put& put : bins_[current_].filling().puts)
        ++free_[put.kind];
    return best;
}

std::optional<double> Pricer::move(Random& random) {
    constexpr int mostOffered = 4;
    constexpr double temperature = 0.01;
    double mayLose = -temperature * std::log(1 - random.unit());
    offered_.clear();
    for (int draws = 1 + random.below(mostOffered); draws > 0; --draws)
        if (const int kind = kindsLeft_[random.below(std::ssize(kindsLeft_))]; free_[kind] > 0) {
            --free_[kind];
            offered_.push_back(kind);
            mayLose += meanPrices_[kind];
        }
    SlackBin& trial = bins_[1 - current_];
    loose_ = offered_;
    trial.assignPartOf(bins_[current_], offered_.empty() ? -1 : offered_[0], random, loose_);
    queue_.clear();
    const double noise = 4 * random.unit();
    for (const int kind : loose_)
        queue_.emplace_back((shares_[kind] + meanPrices_[kind]) * (1 + noise * random.unit()), kind);
    std::ranges::sort(queue_, std::greater<>());

    loose_.clear();
    for (const auto& [urgency, kind] : queue_) {
        if (trial.insert(kind, random))
            continue;
        loose_.push_back(kind);
        if ((mayLose -= meanPrices_[kind]) < 0) {
            for (const int taken : offered_)
                ++free_[taken];
            return std::nullopt;
        }
    }
    current_ = 1 - current_;
    double change = 0;
    for (const int kind : offered_)
        change += prices_[kind];
    for (const int kind : loose_) {
        ++free_[kind];
        change -= prices_[kind];
    }
    return change;
}

} // namespace estiva::search
