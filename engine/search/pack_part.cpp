#include "engine/search/pack_part.h"

#include "engine/rules/sequence.h"
#include "engine/search/bin_by_bin.h"
#include "engine/search/downsize.h"
#include "engine/search/in_groups.h"

namespace estiva {

GridPlan packPart(const Instance& part, std::uint64_t seed, const Budget& budget) {
    if (!nextBinType(part, {}, remaining(part, {})))
        return {};
    if (part.hasGroups()) {
        GridPlan plan = search::packInGroups(part, seed, budget);
        sequenceAll(part, plan);
        return plan;
    }
    search::Incumbent found(part, part.maxBins());
    search::BinByBin binByBin(part, found, seed, 0);
    binByBin.firstPlan(budget, [](const GridPlan&) {});
    if (!found.best()->score.complete() && !budget.stopped()) {
        std::stop_source done;
        const auto end = [&] { done.request_stop(); };
        const std::stop_callback whenStopped(budget.stopToken(), end);
        const std::stop_callback whenWhole(found.proved(), end);
        binByBin.run(budget.part(0.2).until(done.get_token()));
    }
    GridPlan plan = found.best()->plan;
    sequenceAll(part, plan);
    return plan;
}

void downsizeSearched(const Instance& instance, GridPlan& plan, std::uint64_t seed, const Budget& budget) {
    constexpr double mostIterations = 1500;
    const Budget all = budget.capped(mostIterations);
    sortFullestFirst(instance, plan);
    sequenceAll(instance, plan);
    downsize(instance, plan, [&](const Instance& part) { return packPart(part, seed, all); });
}

} // namespace estiva
