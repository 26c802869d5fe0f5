#include "engine/search/bin_by_bin.h"

#include <cmath>
#include <numeric>

namespace estiva::search {
namespace {

void takeOut(const Filling& filling, std::vector<int>& counts) {
    for (const Put& put : filling.puts)
        counts[put.kind] = std::max(0, counts[put.kind] - 1);
}

bool hasPriorities(const Instance& instance) {
    return std::ranges::adjacent_find(instance.kinds(), std::not_equal_to<>(), &Kind::priority) !=
           instance.kinds().end();
}

} // namespace

BinByBin::BinByBin(const Instance& instance, Incumbent& incumbent, std::uint64_t seed, int thread)
    : instance_(instance), incumbent_(incumbent), random_(seed), filler_(instance),
      corrections_(instance.kinds().size(), 1), thread_(thread) {
    for (const Hold& hold : instance.holds())
        mostBins_ = std::min(instance.maxBins(), mostBins_ + hold.count);
}

void BinByBin::firstPlan(const Budget& budget, const std::function<void(const Packing&)>& grown, Pace pace) {
    Round round{.manner = {.style = styleFor(instance_, 0, random_), .topsUp = pace == Pace::Usual},
                .wanted = remaining(instance_, {})};
    filler_.setValues(nextValues({}));
    play(round, budget.part(0), grown);
    if (const Score best = incumbent_.best()->score; !best.complete() && hasPriorities(instance_)) {
        round.manner.byPriority = true;
        round.wanted = shortlist(0.8);
        filler_.setValues(nextValues(best));
        play(round, budget.part(0), [](const Packing&) {});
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
        const double share = oneSearch ? 1 : std::max(0.002, effort_ / budget.left());
        const Budget part = budget.part(share > 0.5 ? 0.97 : share);
        const double allowed = part.left();
        play(round, part, {});
        effort_ = filler_.finishedEarly() && budget.now() - began < allowed / 4 ? allowed : 1.2 * allowed;
        ++rounds_;
    }
}

BinByBin::Round BinByBin::nextRound(const Score& best) {
    Round round{.manner = {styleFor(instance_, rounds_ + thread_, random_)},
                .wanted = remaining(instance_, {})};
    round.freshBlocks = round.manner.pairs =
        mostBins_ == 1 || (rounds_ >= 8 && best.bins < 2 * rounds_ && random_.chance(0.6));
    const double volume =
        std::transform_reduce(instance_.kinds().begin(), instance_.kinds().end(), 0.0, std::plus<>(),
                              [](const Kind& kind) { return kind.volume * kind.count; });
    const bool weightBinds = binsNeeded(round.wanted) > 1.001 * volume / instance_.holds()[0].volume;
    if (!best.complete() && (hasPriorities(instance_) || weightBinds) && random_.chance(0.7)) {
        round.manner.byPriority = random_.chance(0.4);
        round.wanted = shortlist(0.6 + 0.55 * random_.unit());
    }
    if (best.bins > 1 && random_.chance(weightBinds ? 0.6 : 0.2))
        round.quota = 1 + 0.4 * random_.unit();
    if (instance_.holds().size() > 1 && random_.chance(0.5))
        round.firstHold = random_.below(std::ssize(instance_.holds()));
    return round;
}

std::vector<double> BinByBin::nextValues(const Score& best) {
    std::vector<double> values = volumeShares(instance_);
    const Hold& hold = instance_.holds()[0];
    if (!best.complete()) {
        // Not all may fit, so the values are the objective itself, but for a try now and then.
        const std::vector<double> factors = priorityFactors(instance_);
        const bool corrected = rounds_ % 2 == 1;
        for (std::size_t kind = 0; kind < values.size(); ++kind)
            values[kind] *= factors[kind] * (corrected ? corrections_[kind] : 1);
        return values;
    }
    double volume = 0;
    double weight = 0;
    for (std::size_t kind = 0; kind < values.size(); ++kind) {
        volume += values[kind] * instance_.kinds()[kind].count;
        weight += instance_.kinds()[kind].weight.real() / hold.payload.real() * instance_.kinds()[kind].count;
    }
    const double weightMatters = weight > 0.8 * volume ? (rounds_ == 0 ? 1 : 2 * random_.unit()) : 0;
    const double favourLarge = rounds_ == 0 ? 0.05 : 0.15 * random_.unit();
    for (std::size_t kind = 0; kind < values.size(); ++kind)
        values[kind] =
            (values[kind] + weightMatters * instance_.kinds()[kind].weight.real() / hold.payload.real()) *
            std::pow(values[kind], favourLarge) * corrections_[kind];
    return values;
}

/// The pieces most worth loading that fill the available bins so far: by priority, then the least dense.
std::vector<int> BinByBin::shortlist(double fill) const {
    double volume = 0;
    double weight = 0;
    int bins = mostBins_;
    for (const Hold& hold : instance_.holds()) {
        const int count = std::min(bins, hold.count);
        bins -= count;
        volume += fill * hold.volume * count;
        weight += hold.payload.real() * count;
    }
    const auto& kinds = instance_.kinds();
    std::vector<int> order(kinds.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int kind) {
        return std::pair(-kinds[kind].priority.real(), kinds[kind].weight.real() / kinds[kind].volume);
    });
    std::vector<int> wanted(kinds.size());
    for (const int index : order) {
        const Kind& kind = kinds[index];
        wanted[index] = static_cast<int>(std::clamp<double>(
            std::min(std::ceil(volume / kind.volume), weight / std::max(1.0, kind.weight.real())), 0,
            kind.count));
        volume -= wanted[index] * kind.volume;
        weight -= wanted[index] * kind.weight.real();
    }
    return wanted;
}

/// In bins of the largest hold, by volume or by weight; not rounded.
double BinByBin::binsNeeded(const std::vector<int>& left) const {
    double volume = 0;
    double weight = 0;
    for (std::size_t kind = 0; kind < left.size(); ++kind) {
        volume += instance_.kinds()[kind].volume * left[kind];
        weight += instance_.kinds()[kind].weight.real() * left[kind];
    }
    return std::max(volume / instance_.holds()[0].volume, weight / instance_.holds()[0].payload.real());
}

void BinByBin::play(const Round& round, const Budget& budget,
                    const std::function<void(const Packing&)>& grown) {
    Packing packing;
    std::vector<int> left = remaining(instance_, {});
    std::vector<int> wanted = round.wanted;
    filler_.setManner(round.manner);
    while (std::ssize(packing) < mostBins_ && !budget.stopped()) {
        const double needed = binsNeeded(left);
        if (needed == 0)
            break;
        const double binsToGo = std::clamp<double>(std::ceil(needed * 1.1 - 0.5), 1,
                                                   mostBins_ - static_cast<int>(packing.size()));
        std::vector<int> offered = wanted;
        if (const double aim = std::ceil(needed * 1.05); round.quota > 0 && aim > 1)
            for (int& count : offered)
                count = std::min(count, static_cast<int>(count * round.quota / aim + random_.unit()));
        if (round.freshBlocks || round.quota > 0)
            filler_.setManner(round.manner);
        const auto filling = nextBin(round, packing, offered, left, budget.part(1 / binsToGo));
        if (!filling)
            break;
        // A pattern that the counts allow many times is used at once for half of them.
        const int repeats = std::min({std::max(1, timesWithin(piecesIn(instance_, *filling), left) / 2),
                                      spareBins(instance_, packing)[filling->hold],
                                      mostBins_ - static_cast<int>(packing.size())});
        for (int copy = 0; copy < repeats; ++copy) {
            packing.push_back(*filling);
            takeOut(*filling, left);
            takeOut(*filling, wanted);
        }
        if (grown)
            grown(packing);
    }
    if (!grown)
        correctValues(packing, left);
    incumbent_.offer(std::move(packing));
}

std::optional<Filling> BinByBin::nextBin(const Round& round, const Packing& packing,
                                         const std::vector<int>& offered, const std::vector<int>& left,
                                         const Budget& budget) {
    const auto& holds = instance_.holds();
    const std::vector<int> spare = spareBins(instance_, packing);
    const auto piecesLeft = std::reduce(left.begin(), left.end(), std::size_t{0});
    const auto offerWith = [&](const Filling& last) {
        Packing whole = packing;
        whole.push_back(last);
        incumbent_.offer(std::move(whole));
    };
    const bool isLast = std::ssize(packing) + 1 == mostBins_;
    const bool roomCounts = instance_.problem().rules().maxBins && !incumbent_.best()->score.complete();
    std::optional<Filling> best;
    double bestMerit = 0;
    for (int hold = 0; hold < std::ssize(holds); ++hold) {
        const bool imposed = packing.empty() && round.firstHold >= 0 && spare[round.firstHold] > 0;
        if (spare[hold] <= 0 || (imposed && hold != round.firstHold))
            continue;
        Filling filling = filler_.fill(
            {hold}, offered, left, budget.part(imposed ? 1 : 1.0 / static_cast<double>(holds.size() - hold)),
            isLast && packing.size() < 8 ? BinFiller::Found(offerWith) : nullptr);
        if (filling.puts.size() == piecesLeft && holds.size() > 1)
            offerWith(filling);
        // Of two bins that give as much for their cost, the smaller is better.
        const double price =
            roomCounts ? 1 : holds[hold].cost + 1e-9 * (1 + holds[hold].volume / holds[0].volume);
        if (const double merit = filler_.valueOf(filling) / price; merit > bestMerit) {
            bestMerit = merit;
            best = std::move(filling);
        }
    }
    return best;
}

void BinByBin::correctValues(const Packing& packing, const std::vector<int>& left) {
    constexpr double poorest = 0.5;
    std::vector<double> burden(left.size());
    for (std::size_t kind = 0; kind < left.size(); ++kind)
        burden[kind] = left[kind] / poorest;
    for (const Filling& filling : packing) {
        const Hold& hold = instance_.holds()[filling.hold];
        const double fill = std::max({poorest, volumeOf(instance_, filling) / hold.volume,
                                      weightOf(instance_, filling).real() / hold.payload.real()});
        for (const Put& put : filling.puts)
            burden[put.kind] += 1 / fill;
    }
    const double pace = 0.4 * random_.unit();
    for (std::size_t kind = 0; kind < left.size(); ++kind)
        corrections_[kind] += pace * (burden[kind] / instance_.kinds()[kind].count - corrections_[kind]);
}

} // namespace estiva::search
