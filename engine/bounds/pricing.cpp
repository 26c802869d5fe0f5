#include "engine/bounds/pricing.h"

#include <numeric>
#include <utility>

namespace estiva::bounding {
namespace {

/// Shares are added as floats. The margin errs toward letting a content through, which keeps the bound valid.
constexpr float fullBin = 1.0005F;

bool canShareAnyhow(const Article& a, const Article& b, const Relaxation& relaxation) {
    if (a.weight + b.weight > relaxation.payload)
        return false;
    for (const Vec& first : a.shapes)
        for (const Vec& second : b.shapes)
            if (canShare(first, second, relaxation.room))
                return true;
    return false;
}

template <class Shares>
Shares plus(Shares load, const Shares& more) {
    for (std::size_t lane = 0; lane < load.size(); ++lane)
        load[lane] += more[lane];
    return load;
}

} // namespace

Pricing::Pricing(const Relaxation& relaxation, std::span<const Scale> scales, Work& work)
    : work_(work), screen_(relaxation, work), shares_(relaxation.articles.size()),
      companions_(relaxation.articles.size()) {
    std::vector<Scale> chosen{volumeScale(relaxation), weightScale(relaxation)};
    chosen.insert(chosen.end(), scales.begin(),
                  scales.begin() + std::min(std::ssize(scales), std::ptrdiff_t{pricedScales - 2}));
    for (std::size_t a = 0; a < shares_.size(); ++a) {
        left_.push_back(relaxation.articles[a].count);
        for (std::size_t lane = 0; lane < chosen.size(); ++lane)
            shares_[a][lane] = static_cast<float>(chosen[lane].shares[a]);
        for (std::size_t b = 0; b <= a; ++b)
            companions_[a][b] = companions_[b][a] =
                canShareAnyhow(relaxation.articles[a], relaxation.articles[b], relaxation);
    }
    work.spend(5 * std::ssize(shares_) * std::ssize(shares_));
}

std::vector<Content> Pricing::findAbove(double limit, const Scale& prices, const Scale& guide) {
    prices_ = prices.shares;
    limit_ = limit;
    std::vector<int> candidates;
    for (int article = 0; article < std::ssize(prices_); ++article)
        if (prices_[article] > 0)
            candidates.push_back(article);
    std::ranges::stable_sort(candidates, std::greater(), [&](int article) { return prices_[article]; });

    // A mean of scales is a scale.
    knapsacks_.clear();
    for (const double guided : {0.9, 0.3}) {
        Knapsack knapsack{{}, candidates};
        for (std::size_t article = 0; article < shares_.size(); ++article) {
            const double mean =
                std::accumulate(shares_[article].begin(), shares_[article].end(), 0.0) / pricedScales;
            knapsack.shares.push_back(guided * guide.shares[article] + (1 - guided) * mean);
        }
        std::ranges::stable_sort(knapsack.byYield, {},
                                 [&](int article) { return knapsack.shares[article] / prices_[article]; });
        knapsacks_.push_back(std::move(knapsack));
    }
    work_.spend(200 * std::ssize(shares_));

    std::vector<Content> found;
    giveUpAt_ = 0;
    while (extend(candidates, {}, 0)) {
        found.push_back(std::exchange(content_, {}));
        std::ranges::sort(found.back());
        for (const int article : found.back()) {
            ++left_[article];
            std::erase(candidates, article);
        }
        // A proof is no longer at stake, so the search for further contents is a short one.
        if (found.size() == 1)
            giveUpAt_ = work_.left() - 3000 * std::ssize(shares_);
    }
    return found;
}

/// On success `content_` is what it found.
bool Pricing::extend(std::span<const int> candidates, const Shares& load, double worth) {
    if (worth > limit_)
        return screen_.mayFit(content_);
    ArticleSet open;
    for (const int article : candidates)
        open.set(article);
    std::vector<int> next;
    for (std::size_t index = 0; index < candidates.size(); open.reset(candidates[index++])) {
        if (work_.exhausted() || work_.left() < giveUpAt_ ||
            mostWorth(open, limit_ - worth) <= limit_ - worth)
            return false;
        const int article = candidates[index];
        const Shares loaded = plus(load, shares_[article]);
        content_.push_back(article);
        --left_[article];
        next.clear();
        for (const int other : candidates.subspan(left_[article] > 0 ? index : index + 1))
            if (companions_[article][other] && admits(loaded, other))
                next.push_back(other);
        work_.spend(60 + 4 * static_cast<std::int64_t>(candidates.size() - index));
        if (extend(next, loaded, worth + prices_[article]))
            return true;
        ++left_[article];
        content_.pop_back();
    }
    return false;
}

double Pricing::mostWorth(const ArticleSet& candidates, double needed) const {
    double most = 0;
    for (const Knapsack& knapsack : knapsacks_) {
        double room = fullBin;
        for (const int article : content_)
            room -= knapsack.shares[article];
        most = 0;
        int steps = 10;
        for (const int article : knapsack.byYield) {
            ++steps;
            if (!candidates[article])
                continue;
            const double share = knapsack.shares[article];
            const double pieces = std::min<double>(left_[article], room / share);
            most += pieces * prices_[article];
            room -= pieces * share;
            if (pieces < left_[article] || most > needed)
                break;
        }
        work_.spend(2 * steps + std::ssize(content_));
        if (most <= needed)
            break;
    }
    return most;
}

bool Pricing::admits(const Shares& load, int article) const {
    int over = 0;
    for (std::size_t lane = 0; lane < load.size(); ++lane)
        over |= load[lane] + shares_[article][lane] > fullBin ? 1 : 0;
    return over == 0;
}

} // namespace estiva::bounding
