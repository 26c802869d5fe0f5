#include "engine/search/portfolio.h"

#include "engine/bounds/exact.h"
#include "engine/search/bin_by_bin.h"
#include "engine/search/cover.h"
#include "engine/search/repack/repacker.h"

namespace estiva::search {
namespace {

constexpr struct PortfolioParams {
    double several = 20, many = 40; ///< pieces in a bin
    double ofAKind = 4;             ///< pieces, on average, in a repetitive list
    int mostItemsToCover = 60, leastBinsToCover = 3;
    double slight = 0.15, minor = 0.3, major = 2; ///< shares in a mix, beside the usual 1
    /// Short turns first, since many problems are settled by the first touch of the right method.
    std::array<double, 4> turns{0.002, 0.02, 0.2, 1};
    double betweenLooks = 250; ///< iterations of ruin and recreate, between looks at its prices
    /// The bins by which the prices may be too high: at last, and besides at the first look. That part falls
    /// with the square of the looks.
    double lastError = 0.03, firstError = 3;
} portfolioParams;

/// The shares of the budget for each method; they need not sum to 1.
struct Mix {
    double binByBin, cover, repack;
};

Mix mixFor(const Instance& instance, const Incumbent::Entry& best) {
    double placed = 0;
    for (const GridBin& bin : best.plan)
        placed += static_cast<double>(bin.placements.size());
    const double perBin = placed / std::max(1, best.score.bins);
    const auto items = static_cast<double>(instance.items().size());
    const bool repetitive = instance.pieces() >= portfolioParams.ofAKind * items;
    const bool patterned = repetitive && items <= portfolioParams.mostItemsToCover && best.score.complete() &&
                           best.score.bins >= portfolioParams.leastBinsToCover;
    if (perBin > portfolioParams.many)
        return {1, patterned ? 1.0 : 0.0, 0};
    if (repetitive)
        return {1, patterned ? portfolioParams.major : 0.0,
                perBin > portfolioParams.several ? portfolioParams.minor : 1};
    if (perBin > portfolioParams.several)
        return {1, 0, best.score.bins > 1 ? 1 : portfolioParams.minor};
    return {instance.isPlain() && best.score.bins > 2 ? 0 : portfolioParams.slight, 0, 1};
}

/// Ruin and recreate that turns to the bound, once, when not even fractions of bins seem able to save one.
/// Until then no such proof exists, and a better plan may.
class RepackOrProve {
public:
    RepackOrProve(const Instance& instance, Incumbent& incumbent, std::uint64_t seed, bool mayProve)
        : incumbent_(incumbent), repacker_(Repacker::make(instance, incumbent, seed)), mayProve_(mayProve) {}

    void run(const Budget& budget) {
        while (mayProve_ && !budget.exhausted()) {
            const Budget stretch = budget.capped(portfolioParams.betweenLooks);
            repacker_->run(stretch);
            if (!stretch.exhausted() || budget.exhausted())
                return;
            ++looks_;
            const double error = portfolioParams.lastError + portfolioParams.firstError / (looks_ * looks_);
            if (repacker_->fractionalBins() > incumbent_.best()->score.bins - 1 + error) {
                mayProve_ = false;
                incumbent_.seekBound(BoundEffort::Thorough, budget.stopToken());
            }
        }
        repacker_->run(budget);
    }

private:
    Incumbent& incumbent_;
    std::unique_ptr<Repacker> repacker_;
    bool mayProve_;
    double looks_ = 0;
};

} // namespace

void searchWithPortfolio(const Instance& instance, Incumbent& incumbent, const Budget& budget,
                         std::uint64_t seed, int number, int threads) {
    Random seeds(Random(seed).next() + number);
    BinByBin binByBin(instance, incumbent, seeds.next(), number);
    PatternCover cover(instance, incumbent, seeds.next());
    // The bound sees only sizes and weights, so under other rules it falls short of the prices. A handful of
    // pieces has had the exact search.
    const bool mayProve =
        number == 0 && threads > 1 && instance.isPlain() && instance.pieces() > mostExactPieces;
    RepackOrProve repacker(instance, incumbent, seeds.next(), mayProve);

    for (const double turn : portfolioParams.turns) {
        const Mix mix = mixFor(instance, *incumbent.best());
        const std::array<std::pair<double, std::function<void(const Budget&)>>, 3> methods{{
            {mix.binByBin, [&](const Budget& part) { binByBin.run(part); }},
            {mix.repack, [&](const Budget& part) { repacker.run(part); }},
            {mix.cover, [&](const Budget& part) { cover.run(part); }},
        }};
        double sharesLeft = mix.binByBin + mix.cover + mix.repack;
        const Budget whole = budget.part(sharesLeft == mix.binByBin ? 1 : turn);
        for (std::size_t step = 0; step < methods.size(); ++step) {
            const auto& [share, run] = methods[(number + step) % methods.size()];
            if (share > 0)
                run(whole.part(std::min(1.0, share / sharesLeft)));
            sharesLeft -= share;
        }
    }
    binByBin.run(budget);
}

} // namespace estiva::search
