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
    : work_(work), screen_(relaxation, work), rows_(relaxation), shares_(relaxation.articles.size()),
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
    order_ = candidates;
    const auto row = std::stable_partition(order_.begin(), order_.end(),
                                           [&](int article) { return !rows_.thinOfMainRow()[article]; });
    mainFrom_ = row - order_.begin();
    std::ranges::stable_sort(row, order_.end(), {},
                             [&](int slab) { return rows_.thickness(slab) / prices_[slab]; });
    rows_.setPrices(prices_);
    ArticleSet open;
    others_.clear();
    for (const int article : candidates) {
        open.set(article);
        if (!rows_.slabs()[article])
            others_.push_back(article);
    }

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
    while (extend(0, open, {}, 0)) {
        found.push_back(std::exchange(content_, {}));
        std::ranges::sort(found.back());
        for (const int article : found.back()) {
            ++left_[article];
            open.reset(article);
            rows_.pop();
        }
        // A proof is no longer at stake, so the search for further contents is a short one.
        if (found.size() == 1)
            giveUpAt_ = work_.left() - 3000 * std::ssize(shares_);
    }
    return found;
}

/// On success `content_` is what it found.
bool Pricing::extend(std::size_t from, ArticleSet open, const Shares& load, double worth) {
    if (worth > limit_)
        return screen_.mayFit(content_);
    // A content is screened once, before it first branches, unless only thin slabs are left to add.
    bool screened = content_.size() < 3 || from > mainFrom_;
    for (std::size_t index = from; index < order_.size(); ++index) {
        const int article = order_[index];
        if (!open[article])
            continue;
        if (admits(load, article)) {
            if (work_.exhausted() || work_.left() < giveUpAt_ || !mayAdd(open, limit_ - worth) ||
                (!std::exchange(screened, true) && !screen_.mayFit(content_)))
                return false;
            const Shares loaded = plus(load, shares_[article]);
            ArticleSet next = open & companions_[article];
            if (--left_[article] == 0)
                next.reset(article);
            for (const int other : others_)
                if (next[other] && !admits(loaded, other))
                    next.reset(other);
            content_.push_back(article);
            work_.spend(100 + 2 * std::ssize(others_));
            if (rows_.push(article, next) && extend(index, next, loaded, worth + prices_[article]))
                return true;
            rows_.pop();
            ++left_[article];
            content_.pop_back();
        }
        open.reset(article);
    }
    return false;
}

bool Pricing::mayAdd(const ArticleSet& open, double needed) const {
    double others = 0;
    if ((open & ~rows_.slabs()).any())
        for (const int other : others_)
            if (open[other] && (others += left_[other] * prices_[other]) > needed)
                break;
    if (others <= needed && rows_.mostWorth(open, left_, needed - others, work_) <= needed - others)
        return false;
    return (open & ~rows_.thinOfMainRow()).none() || mostWorth(open, needed) > needed;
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
