#include "engine/score/score.h"

#include <cmath>
#include <map>
#include <numeric>
#include <utility>

namespace estiva {

bool Score::beats(const Score& other) const {
    if (differ(faults[Rank::Overload], other.faults[Rank::Overload]))
        return faults.beats(other.faults);
    if (complete() != other.complete())
        return complete();
    for (std::size_t level = 0; level < missing.size(); ++level)
        if (differ(missing[level], other.missing[level]))
            return missing[level] < other.missing[level];
    if (splits != other.splits)
        return splits < other.splits;
    if (differ(cost, other.cost))
        return cost < other.cost;
    if (differ(room, other.room))
        return room < other.room;
    if (bins != other.bins)
        return bins < other.bins;
    if (faults.beats(other.faults) || other.faults.beats(faults))
        return faults.beats(other.faults);
    return differ(lightest, other.lightest) && lightest < other.lightest;
}

Score scoreOf(const Instance& instance, const GridPlan& plan) {
    Score score{.cost = costOf(instance, plan), .bins = static_cast<int>(plan.size())};
    score.splits = instance.hasGroups() ? splitsOf(instance, plan) : 0;
    const std::vector<int> left = remaining(instance, plan);
    if (std::ranges::any_of(left, [](int count) { return count > 0; })) {
        std::map<Priority, double, std::greater<>> missing;
        for (std::size_t item = 0; item < left.size(); ++item)
            missing[instance.items()[item].priority] += left[item] * instance.items()[item].volume;
        for (const auto& level : missing)
            score.missing.push_back(level.second);
    }
    for (const GridBin& bin : plan) {
        const double volume = volumeOf(instance, bin);
        score.room += instance.binTypes()[bin.type].volume;
        if (&bin == plan.data() || volume < score.lightest)
            score.lightest = volume;
    }
    return score;
}

Score fullScoreOf(const Instance& instance, const GridPlan& plan) {
    Score score = scoreOf(instance, plan);
    Survey survey(instance);
    std::vector<Weight> weights;
    for (const GridBin& bin : plan) {
        score.faults += faultsOf(survey, bin, aimOf(instance, bin.type, &bin == &plan.back()));
        weights.push_back(weightOf(instance, bin));
    }
    score.faults += faultsOfSharing(instance, weights);
    return score;
}

Aim aimOf(const Instance& instance, int type, bool isLast) {
    const Aim aim = instance.problem().rules().aimIn(instance.modelOf(type));
    return aim == Aim::Even || (aim == Aim::Short && !isLast) ? Aim::Steady : aim;
}

Faults faultsOfSharing(const Instance& instance, std::span<const Weight> weights) {
    Faults faults;
    const double total = std::accumulate(weights.begin(), weights.end(), Weight()).real();
    if (instance.problem().rules().aim == Aim::Even && total > 0)
        for (const Weight weight : weights)
            faults[Rank::Aim] += std::pow(weight.real() * static_cast<double>(weights.size()) / total - 1, 2);
    return faults;
}

Faults faultsOf(Survey& survey, const GridBin& bin, Aim aim) {
    return *faultsWithin(std::numeric_limits<double>::infinity(), survey, bin, aim);
}

std::optional<Faults> faultsWithin(double most, Survey& survey, const GridBin& bin, Aim aim,
                                   const std::function<bool()>& putInOrder) {
    Faults faults;
    if (bin.placements.empty() || aim == Aim::None)
        return faults;
    survey.lookAt(bin, aim);
    bool inOrder = !putInOrder;
    for (const ScoreTerm& term : terms()) {
        if (term.readsOrder && !std::exchange(inOrder, true) && !putInOrder())
            return std::nullopt;
        faults[term.rank] += term.weight * term.measure(survey);
        if (faults.energy() > most)
            return std::nullopt;
    }
    return faults;
}

} // namespace estiva
