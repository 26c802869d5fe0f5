#include "engine/search/bin_by_bin.h"

#include <cmath>
#include <numeric>

namespace estiva::search {
namespace {

constexpr struct RoundParams {
    double leastShare = 0.002;                 ///< of the budget, for a round
    double largeShare = 0.5, lastShare = 0.97; ///< a round that would take a large share takes nearly all
    double growth = 1.2, unneeded = 0.25;      ///< of a round's effort, unless the last used only this share
    int pairsFromRound = 8, pairBinsPerRound = 2; ///< pairs wait for rounds enough
    double pairsChance = 0.6, shortlistChance = 0.7, byPriorityChance = 0.4;
    double firstFill = 0.8, leastFill = 0.6, fillSpan = 0.55; ///< of a shortlist
    double quotaChance = 0.2, heavyQuotaChance = 0.6, quotaSpan = 0.4;
    double binsForBudget = 1.1, binsForQuota = 1.05; ///< expected, for each that the cargo would fill
    std::size_t mostToShow = 8;            ///< bins of a plan that is offered while its last bin improves
    double heavy = 0.8, mostForWeight = 2; ///< weight adds to values in cargo this dense, beside the bin
    double firstForSize = 0.05, mostForSize = 0.15; ///< the power by which large pieces gain value
    double poorest = 0.5, mostPace = 0.4; ///< of correction: the least fill that counts, and the step
    double binding = 0.5; ///< of the bins that the cargo fills, for the limit of a class to add to values
} roundParams;

void takeOut(const GridBin& bin, std::vector<int>& counts) {
    for (const GridPlacement& placement : bin.placements)
        counts[placement.item] = std::max(0, counts[placement.item] - 1);
}

/// The share of its class's limit that one piece takes; 0 if there is none.
double shareOfLimit(const Instance& instance, const GridItem& item) {
    if (item.cargoClass == 0)
        return 0;
    const Tally& most = instance.classes()[item.cargoClass].most;
    return std::max(static_cast<double>(item.tally.pieces) / static_cast<double>(most.pieces),
                    item.tally.weight.real() / std::max(1.0, most.weight.real()));
}

/// For each class, the bins that its limit asks for; not rounded.
std::vector<double> binsByLimits(const Instance& instance, const std::vector<int>& pieces) {
    std::vector<double> bins(std::max<std::size_t>(1, instance.classes().size()));
    for (std::size_t item = 0; item < pieces.size() && bins.size() > 1; ++item)
        bins[instance.items()[item].cargoClass] +=
            pieces[item] * shareOfLimit(instance, instance.items()[item]);
    return bins;
}

bool hasPriorities(const Instance& instance) {
    return std::ranges::adjacent_find(instance.items(), std::not_equal_to<>(), &GridItem::priority) !=
           instance.items().end();
}

} // namespace

BinByBin::BinByBin(const Instance& instance, Incumbent& incumbent, std::uint64_t seed, int thread)
    : instance_(instance), incumbent_(incumbent), random_(seed), filler_(instance),
      corrections_(instance.items().size(), 1), thread_(thread) {
    for (const GridBinType& type : instance.binTypes())
        mostBins_ = std::min(instance.maxBins(), mostBins_ + type.count);
}

void BinByBin::firstPlan(const Budget& budget, const std::function<void(const GridPlan&)>& grown, Pace pace) {
    Round round{.style = {.blocks = styleFor(instance_, 0, random_), .topsUp = pace == Pace::Usual},
                .wanted = remaining(instance_, {})};
    filler_.setValues(nextValues({}));
    play(round, budget.part(0), grown);
    if (const Score best = incumbent_.best()->score; !best.complete() && hasPriorities(instance_)) {
        round.style.byPriority = true;
        round.wanted = shortlist(roundParams.firstFill);
        filler_.setValues(nextValues(best));
        play(round, budget.part(0), [](const GridPlan&) {});
    }
}

void BinByBin::run(const Budget& budget) {
    // One bin gains most from one long search; several, or a choice of pieces, from many rounds.
    const bool oneSearch = mostBins_ == 1 && !hasPriorities(instance_);
    while (!budget.exhausted()) {
        const auto best = incumbent_.best();
        const double began = budget.now();
        const Round round = nextRound(best->score);
        filler_.setValues(nextValues(best->score));
        const double share = oneSearch ? 1 : std::max(roundParams.leastShare, effort_ / budget.left());
        const Budget part = budget.part(share > roundParams.largeShare ? roundParams.lastShare : share);
        const double allowed = part.left();
        play(round, part, {});
        effort_ = filler_.finishedEarly() && budget.now() - began < allowed * roundParams.unneeded
                      ? allowed
                      : roundParams.growth * allowed;
        ++rounds_;
    }
}

BinByBin::Round BinByBin::nextRound(const Score& best) {
    Round round{.style = {styleFor(instance_, rounds_ + thread_, random_)},
                .wanted = remaining(instance_, {})};
    if (!best.complete() && (mostBins_ == 1 || rounds_ % 2 == 0))
        round.style.blocks = choosy(round.style.blocks, instance_);
    round.freshBlocks = round.style.pairs =
        mostBins_ == 1 ||
        (rounds_ >= roundParams.pairsFromRound && best.bins < roundParams.pairBinsPerRound * rounds_ &&
         random_.chance(roundParams.pairsChance));
    const double volume = cargoOf(instance_, round.wanted).volume;
    const bool weightBinds = binsNeeded(round.wanted) > 1.001 * volume / instance_.binTypes()[0].volume;
    if (!best.complete() && (hasPriorities(instance_) || weightBinds) &&
        random_.chance(roundParams.shortlistChance)) {
        round.style.byPriority = random_.chance(roundParams.byPriorityChance);
        round.wanted = shortlist(roundParams.leastFill + roundParams.fillSpan * random_.unit());
    }
    if (best.bins > 1 && random_.chance(weightBinds ? roundParams.heavyQuotaChance : roundParams.quotaChance))
        round.quota = 1 + roundParams.quotaSpan * random_.unit();
    if (instance_.binTypes().size() > 1 && random_.chance(0.5))
        round.firstType = random_.below(std::ssize(instance_.binTypes()));
    return round;
}

std::vector<double> BinByBin::nextValues(const Score& best) {
    std::vector<double> values = volumeShares(instance_);
    const GridBinType& type = instance_.binTypes()[0];
    if (!best.complete()) {
        // Not all may fit, so the values are the objective itself, but for a try now and then.
        const std::vector<double> factors = priorityFactors(instance_);
        const bool corrected = rounds_ % 2 == 1;
        for (std::size_t item = 0; item < values.size(); ++item)
            values[item] *= factors[item] * (corrected ? corrections_[item] : 1);
        return values;
    }
    double volume = 0;
    double weight = 0;
    for (std::size_t item = 0; item < values.size(); ++item) {
        volume += values[item] * instance_.items()[item].count;
        weight += instance_.items()[item].weight.real() / type.payload.real() * instance_.items()[item].count;
    }
    const double weightMatters = weight > roundParams.heavy * volume
                                     ? (rounds_ == 0 ? 1 : roundParams.mostForWeight * random_.unit())
                                     : 0;
    const double favourLarge =
        rounds_ == 0 ? roundParams.firstForSize : roundParams.mostForSize * random_.unit();
    for (std::size_t item = 0; item < values.size(); ++item)
        values[item] =
            (values[item] + weightMatters * instance_.items()[item].weight.real() / type.payload.real()) *
            std::pow(values[item], favourLarge) * corrections_[item];
    // A class that needs nearly all the bins must get its share of each.
    const std::vector<double> limited = binsByLimits(instance_, remaining(instance_, {}));
    for (std::size_t item = 0; item < values.size() && limited.size() > 1; ++item)
        if (const GridItem& kind = instance_.items()[item];
            limited[kind.cargoClass] > roundParams.binding * std::max(volume, weight))
            values[item] += shareOfLimit(instance_, kind);
    return values;
}

/// The pieces most worth loading that fill the available bins so far: by priority, then the least dense.
std::vector<int> BinByBin::shortlist(double fill) const {
    double volume = 0;
    double weight = 0;
    int bins = mostBins_;
    for (const GridBinType& type : instance_.binTypes()) {
        const int count = std::min(bins, type.count);
        bins -= count;
        volume += fill * type.volume * count;
        weight += type.payload.real() * count;
    }
    const auto& items = instance_.items();
    std::vector<int> order(items.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int item) {
        return std::pair(-items[item].priority.real(), items[item].weight.real() / items[item].volume);
    });
    std::vector<int> wanted(items.size());
    for (const int index : order) {
        const GridItem& item = items[index];
        wanted[index] = static_cast<int>(std::clamp<double>(
            std::min(std::ceil(volume / item.volume), weight / std::max(1.0, item.weight.real())), 0,
            item.count));
        volume -= wanted[index] * item.volume;
        weight -= wanted[index] * item.weight.real();
    }
    return wanted;
}

/// In bins of the largest type, by volume, weight or class; not rounded.
double BinByBin::binsNeeded(const std::vector<int>& left) const {
    const auto [volume, weight] = cargoOf(instance_, left);
    return std::max({volume / instance_.binTypes()[0].volume, weight / instance_.binTypes()[0].payload.real(),
                     std::ranges::max(binsByLimits(instance_, left))});
}

void BinByBin::play(const Round& round, const Budget& budget,
                    const std::function<void(const GridPlan&)>& grown) {
    GridPlan plan;
    std::vector<int> left = remaining(instance_, {});
    std::vector<int> wanted = round.wanted;
    filler_.setStyle(round.style);
    while (std::ssize(plan) < mostBins_ && !budget.stopped()) {
        const double needed = binsNeeded(left);
        if (needed == 0)
            break;
        const double binsToGo = std::clamp<double>(std::ceil(needed * roundParams.binsForBudget - 0.5), 1,
                                                   mostBins_ - static_cast<int>(plan.size()));
        std::vector<int> offered = wanted;
        if (const double aim = std::ceil(needed * roundParams.binsForQuota); round.quota > 0 && aim > 1)
            for (int& count : offered)
                count = std::min(count, static_cast<int>(count * round.quota / aim + random_.unit()));
        if (round.freshBlocks || round.quota > 0)
            filler_.setStyle(round.style);
        const auto bin = nextBin(round, plan, offered, left, budget.part(1 / binsToGo));
        if (!bin)
            break;
        // A pattern that the counts allow many times is used at once for half of them.
        const int repeats =
            std::min({std::max(1, timesWithin(piecesIn(instance_, *bin), left) / 2),
                      spareBins(instance_, plan)[bin->type], mostBins_ - static_cast<int>(plan.size())});
        for (int copy = 0; copy < repeats; ++copy) {
            plan.push_back(*bin);
            takeOut(*bin, left);
            takeOut(*bin, wanted);
        }
        if (grown)
            grown(plan);
    }
    if (!grown)
        correctValues(plan, left);
    incumbent_.offer(std::move(plan));
}

std::optional<GridBin> BinByBin::nextBin(const Round& round, const GridPlan& plan,
                                         const std::vector<int>& offered, const std::vector<int>& left,
                                         const Budget& budget) {
    const auto& binTypes = instance_.binTypes();
    const std::vector<int> spare = spareBins(instance_, plan);
    const auto piecesLeft = std::reduce(left.begin(), left.end(), std::size_t{0});
    const auto offerWith = [&](const GridBin& last) {
        GridPlan whole = plan;
        whole.push_back(last);
        incumbent_.offer(std::move(whole));
    };
    const bool isLast = std::ssize(plan) + 1 == mostBins_;
    const bool roomCounts = instance_.problem().rules().maxBins && !incumbent_.best()->score.complete();
    std::optional<GridBin> best;
    double bestMerit = 0;
    for (int type = 0; type < std::ssize(binTypes); ++type) {
        const bool imposed = plan.empty() && round.firstType >= 0 && spare[round.firstType] > 0;
        if (spare[type] <= 0 || (imposed && type != round.firstType))
            continue;
        GridBin bin = filler_.fill(
            {type}, offered, left,
            budget.part(imposed ? 1 : 1.0 / static_cast<double>(binTypes.size() - type)),
            isLast && plan.size() < roundParams.mostToShow ? BinFiller::Found(offerWith) : nullptr);
        if (bin.placements.size() == piecesLeft && binTypes.size() > 1)
            offerWith(bin);
        // Of two bins that give as much for their cost, the smaller is better.
        const double price =
            roomCounts ? 1 : binTypes[type].cost + 1e-9 * (1 + binTypes[type].volume / binTypes[0].volume);
        if (const double merit = filler_.valueOf(bin) / price; merit > bestMerit) {
            bestMerit = merit;
            best = std::move(bin);
        }
    }
    return best;
}

void BinByBin::correctValues(const GridPlan& plan, const std::vector<int>& left) {
    std::vector<double> burden(left.size());
    for (std::size_t item = 0; item < left.size(); ++item)
        burden[item] = left[item] / roundParams.poorest;
    for (const GridBin& bin : plan) {
        const GridBinType& type = instance_.binTypes()[bin.type];
        const double fill = std::max({roundParams.poorest, fillOf(instance_, bin),
                                      weightOf(instance_, bin).real() / type.payload.real()});
        for (const GridPlacement& placement : bin.placements)
            burden[placement.item] += 1 / fill;
    }
    const double pace = roundParams.mostPace * random_.unit();
    for (std::size_t item = 0; item < left.size(); ++item)
        corrections_[item] += pace * (burden[item] / instance_.items()[item].count - corrections_[item]);
}

} // namespace estiva::search
