#include "engine/bounds/column_generation.h"

#include "engine/bounds/linear_program.h"
#include "engine/bounds/pricing.h"

namespace estiva::bounding {
namespace {

/// The articles that take most of a bin, greatest first, and the best scales cut down to them.
struct Bulk {
    Relaxation relaxation;
    std::vector<Scale> scales;
};

Bulk bulkOf(const Relaxation& all, std::span<const Scale> scales) {
    // Bins of hundreds of pieces are beyond pricing, and the bound by volume is close for them.
    constexpr double leastShare = 1.0 / 200;
    constexpr std::size_t judges = 8;
    const Scale volume = volumeScale(all);
    const Scale weight = weightScale(all);
    std::vector<std::pair<double, std::size_t>> ranking;
    for (std::size_t article = 0; article < all.articles.size(); ++article) {
        double size = std::max(volume.shares[article], weight.shares[article]);
        if (size < leastShare)
            continue;
        for (const Scale& scale : scales.first(std::min(judges, scales.size())))
            size += scale.shares[article] / judges;
        ranking.emplace_back(-size, article);
    }
    std::ranges::sort(ranking);
    ranking.resize(std::min<std::size_t>(ranking.size(), mostPricedArticles));

    Bulk bulk{{all.room, all.payload}};
    for (const auto& [size, article] : ranking)
        bulk.relaxation.articles.push_back(all.articles[article]);
    for (const Scale& scale : scales.first(std::min<std::size_t>(pricedScales, scales.size()))) {
        std::vector<double> shares;
        shares.reserve(ranking.size());
        for (const auto& [size, article] : ranking)
            shares.push_back(scale.shares[article]);
        bulk.scales.emplace_back(bulk.relaxation, std::move(shares));
    }
    return bulk;
}

bool canStandInFor(const Article& small, const Article& large) {
    return small.weight <= large.weight && std::ranges::all_of(large.shapes, [&](const Vec& place) {
               return std::ranges::any_of(small.shapes,
                                          [&](const Vec& shape) { return fitsIn(shape, place); });
           });
}

/// Covers the pieces with the fewest bins, by a linear program with a row for each article.
/// Small pieces make pricing slow and seldom matter, so articles join from the greatest down, a few more
/// each time that those present are shown to fit in the bins already proved.
class ColumnGeneration {
public:
    ColumnGeneration(const Bulk& bulk, int bound, Work& work, const std::function<void(int)>& proved)
        : bulk_(bulk), bound_(bound), work_(work), onProof_(proved),
          program_(static_cast<int>(bulk.relaxation.articles.size())),
          pricing_(bulk.relaxation, bulk.scales, work),
          proved_(bulk.relaxation, std::vector<double>(bulk.relaxation.articles.size())) {}

    int run() {
        addFirstColumns();
        if (!work_.exhausted() && addArticles())
            program_.generateColumns([this] { return price(); }, &work_);
        return bound_;
    }

private:
    /// Of a bin: far above rounding errors, and too small to hide a better bound.
    static constexpr double margin = 1e-5;

    void addFirstColumns() {
        const std::vector<Article>& articles = bulk_.relaxation.articles;
        for (int row = 0; row < std::ssize(articles); ++row) {
            program_.setAtLeast(row, 0);
            program_.enter(row, 1);
            program_.endColumn(1);
            // A piece may take the place of one that contains it, for free. This keeps the prices in order
            // and saves most rounds (Ben Amor, Desrosiers and Valério de Carvalho 2006).
            std::vector<int> hosts;
            for (int large = row - 1; large >= 0; --large) {
                const auto isBetween = [&](int host) {
                    return canStandInFor(articles[host], articles[large]);
                };
                if (!canStandInFor(articles[row], articles[large]) || std::ranges::any_of(hosts, isBetween))
                    continue;
                hosts.push_back(large);
                program_.enter(large, -1);
                program_.enter(row, 1);
                program_.endColumn(0);
            }
        }
        work_.spend(100'000 + 10 * std::ssize(articles) * std::ssize(articles));
    }

    bool price() {
        std::vector<double> prices;
        for (const double price : program_.rowPrices())
            prices.push_back(std::max(price, 0.0));
        const Scale duals(bulk_.relaxation, std::move(prices));
        while (!work_.exhausted() && duals.total > bound_ + 10 * margin)
            if (addColumnsOrRaiseBound(duals))
                return true;
        return !work_.exhausted() && addArticles();
    }

    bool addArticles() {
        constexpr int step = 8;
        const std::vector<Article>& articles = bulk_.relaxation.articles;
        const int first = present_;
        for (; present_ < std::ssize(articles) && (present_ < first + step || pieces_ < 2 * bound_);
             ++present_) {
            program_.setAtLeast(present_, articles[present_].count);
            pieces_ += articles[present_].count;
        }
        for (const Scale& scale : bulk_.scales)
            if (Scale cut = blend(scale, 1, scale, 0); cut.total > proved_.total)
                proved_ = std::move(cut);
        return present_ > first;
    }

    /// True if it added columns.
    bool addColumnsOrRaiseBound(const Scale& duals) {
        // The duals swing wildly, so price between them and the best valid scale (Wentges 1997).
        const double aim = bound_ + std::min(1.0, (duals.total - bound_) / 2);
        const double toward = (aim - proved_.total) / (duals.total - proved_.total);
        const Scale prices = blend(proved_, 1 - toward, duals, toward);
        // If no bin is worth more than this, `bound_` bins cannot hold the worth of all (Farley 1990).
        const double limit = prices.total / (bound_ + margin);
        const std::vector<Content> contents = pricing_.findAbove(limit, prices, proved_);
        for (const Content& content : contents) {
            for (const int article : content)
                program_.enter(article, 1);
            program_.endColumn(1);
        }
        if (contents.empty() && !work_.exhausted()) {
            proved_ = blend(prices, 1 / limit, prices, 0);
            ++bound_;
            if (onProof_)
                onProof_(bound_);
        }
        return !contents.empty();
    }

    /// Over the articles present; the others get no share.
    Scale blend(const Scale& a, double ofA, const Scale& b, double ofB) const {
        std::vector<double> shares(a.shares.size());
        for (int article = 0; article < present_; ++article)
            shares[article] = ofA * a.shares[article] + ofB * b.shares[article];
        return {bulk_.relaxation, std::move(shares)};
    }

    const Bulk& bulk_;
    int bound_;
    Work& work_;
    const std::function<void(int)>& onProof_;
    LinearProgram program_;
    Pricing pricing_;
    Scale proved_;
    int present_ = 0;
    int pieces_ = 0; ///< of the articles present
};

} // namespace

int raiseByCovering(const Relaxation& relaxation, std::span<const Scale> scales, int bound, Work& work,
                    const std::function<void(int)>& proved) {
    const Bulk bulk = bulkOf(relaxation, scales);
    return piecesOf(bulk.relaxation) > bound && !work.exhausted()
               ? ColumnGeneration(bulk, bound, work, proved).run()
               : bound;
}

} // namespace estiva::bounding
