#include "engine/search/in_groups.h"

#include "engine/bounds/bounds.h"
#include "engine/heuristics/groups.h"
#include "engine/search/fill_around.h"
#include "engine/search/pack_part.h"

#include <utility>

namespace estiva::search {
namespace {

constexpr struct InGroupsParams {
    double firstEffort = 8, growth = 1.3, mostEffort = 400; ///< iterations for an attempt
    int patience = 12;      ///< rounds without gain, and as many again for every eight groups
    double ungrouped = 0.4; ///< the share of the time for a list that may all go into one bin
    double ownShare = 0.5;  ///< of the time that a part would get by its volume
    std::int64_t topUpEffort = 60;
} inGroupsParams;

GridBin toppedUpLoosely(const Instance& part, const GridBin& start, const std::stop_token& stop) {
    GridPlan plan{start};
    std::vector<int> left = remaining(part, plan);
    fillAround(part, plan, {true}, left, {.stop = stop, .iterations = inGroupsParams.topUpEffort});
    return std::move(plan[0]);
}

GridPlan searchQuietly(const Instance& part, const Control& control, double share) {
    Control quiet = partOf(control, share);
    quiet.report = Control().report;
    quiet.lowerBound = lowerBound(part, BoundEffort::Quick);
    return searchBest(part, quiet, {}).plan;
}

} // namespace

SearchResult searchInGroups(const Instance& instance, const Control& control, const GridPlan& start) {
    SearchResult result{start, control.lowerBound};
    Score best = scoreOf(instance, start);
    const auto offer = [&](GridPlan plan) {
        Score score = scoreOf(instance, plan);
        const bool better = score.beats(best);
        if (better) {
            best = std::move(score);
            result.plan = std::move(plan);
        }
        return better;
    };
    const auto isProved = [&] { return meetsBound(instance, best, result.lowerBound); };
    // In one bin, groups ask nothing.
    if (control.lowerBound <= 1 && !isProved()) {
        const Instance loose = Instance(instance).ungrouped();
        if (GridPlan plan = searchQuietly(loose, control, inGroupsParams.ungrouped);
            scoreOf(loose, plan).complete() && splitsOf(instance, plan) == 0)
            offer(std::move(plan));
    }

    Spent spent = 0;
    const Budget budget(control, control.stop, spent);
    Random random(control.seed);
    double effort = inGroupsParams.firstEffort;
    Control limits = control;
    if (!result.plan.empty())
        limits.report = Control().report;
    GroupPacker packer(
        instance, limits,
        {[&](const Instance& part) { return packPart(part, random.next(), budget.capped(effort)); },
         [&](const Instance& part, double share) {
             return searchQuietly(part, control, inGroupsParams.ownShare * share);
         },
         [&](const Instance& part, const GridBin& bin) { return toppedUpLoosely(part, bin, control.stop); }});
    const auto groups = std::ssize(groupsAmong(instance, remaining(instance, {})));
    const double length = std::max(1e-9, budget.left());
    double lastRound = 0;
    for (int round = 0, stale = 0; !isProved() && stale < inGroupsParams.patience * (1 + groups / 8);
         ++round) {
        if (round > 0 && (budget.exhausted() || budget.left() < lastRound))
            break;
        const double began = budget.now();
        const bool better = offer(packer.pack(round > 0 ? &random : nullptr));
        lastRound = budget.now() - began;
        stale = better ? 0 : stale + 1;
        effort = std::min(inGroupsParams.mostEffort, effort * inGroupsParams.growth);
        result.lowerBound = std::max(result.lowerBound, packer.bound());
        control.report(1 - budget.left() / length, [&] { return better ? result.plan : GridPlan(); });
    }
    return result;
}

GridPlan packInGroups(const Instance& instance, std::uint64_t seed, const Budget& budget) {
    const auto pack = [&](const Instance& part) {
        return packPart(part, seed, budget.capped(inGroupsParams.firstEffort));
    };
    const Control control{.stop = budget.stopToken()};
    return GroupPacker(instance, control,
                       {pack, [&](const Instance& part, double) { return pack(part); },
                        [&](const Instance& part, const GridBin& bin) {
                            return toppedUpLoosely(part, bin, control.stop);
                        }})
        .pack();
}

} // namespace estiva::search
