#include "engine/search/first_plan.h"

#include "engine/search/bin_by_bin.h"
#include "engine/search/stacks/walls_of_stacks.h"

namespace estiva::search {
namespace {

constexpr struct BatchParams {
    int items = 1000, bins = 12; ///< at least, in a batch
    std::size_t redoOneIn = 8;   ///< the last bins are the poorest; their pieces join the next batch
} batchParams;

/// Filling a bin takes time for every kind on offer, so many kinds for many bins are packed in batches.
/// Where bins may run out, the choice of what to load needs the whole list.
int batchesFor(const Instance& instance, int leastBins) {
    const bool plenty = instance.maxBins() >= instance.pieces() &&
                        std::ranges::all_of(instance.binTypes(), [&](const GridBinType& type) {
                            return type.count >= instance.pieces();
                        });
    return plenty ? std::min(static_cast<int>(instance.items().size()) / batchParams.items,
                             leastBins / batchParams.bins)
                  : 1;
}

} // namespace

void makeFirstPlan(const Instance& instance, Incumbent& incumbent, std::uint64_t seed, const Budget& budget,
                   const std::function<void(const GridPlan&)>& grown) {
    if (const auto type =
            suitsStacks(instance) ? nextBinType(instance, {}, remaining(instance, {})) : std::nullopt) {
        incumbent.offer(planInStacks(instance, *type, budget));
        // If the bins ran out, blocks make a better choice of what to load, given the time.
        const auto best = incumbent.best();
        if (best->score.complete() || (budget.overdue() && best->score.bins == instance.maxBins()))
            return;
    }
    const int batches = batchesFor(instance, incumbent.bound());
    if (batches <= 1)
        return BinByBin(instance, incumbent, seed, 0).firstPlan(budget, grown);

    GridPlan plan;
    auto pace = BinByBin::Pace::Usual;
    const double began = budget.now();
    for (int batch = 0; batch < batches && !budget.stopped(); ++batch) {
        // Kinds are in order of volume, so dealing them out gives each batch every size.
        std::vector<int> pieces = remaining(instance, plan);
        for (int item = 0; item < std::ssize(pieces); ++item)
            if (item % batches > batch)
                pieces[item] = 0;
        const Instance part = instance.part(pieces, spareBins(instance, {}), instance.maxBins());
        Incumbent found(part, 0);
        BinByBin(part, found, seed, 0)
            .firstPlan(
                budget, [](const GridPlan&) {}, pace);
        GridPlan bins = adopt(instance, part, found.best()->plan);
        if (batch + 1 < batches)
            bins.resize(bins.size() - (bins.size() + batchParams.redoOneIn - 1) / batchParams.redoOneIn);
        std::ranges::move(bins, std::back_inserter(plan));
        grown(plan);
        if ((budget.now() - began) / (batch + 1) * (batches - batch - 1) > budget.left())
            pace = BinByBin::Pace::Hurried;
    }
    incumbent.offer(std::move(plan));
}

} // namespace estiva::search
