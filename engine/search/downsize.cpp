#include "engine/search/downsize.h"

#include "engine/rules/load.h"
#include "engine/rules/sequence.h"

#include <cmath>
#include <tuple>

namespace estiva {
namespace {

std::optional<GridPlan> movedTo(const Instance& instance, const GridBin& bin, int type, int mostBins,
                                const PartPacker& pack) {
    const GridBinType& target = instance.binTypes()[type];
    if (mostBins < 1 || volumeOf(instance, bin) > mostBins * target.volume ||
        weightOf(instance, bin).real() > mostBins * target.payload.real())
        return std::nullopt;
    if (GridBin same{type, bin.placements}; sequence(instance, same) && obeysRules(instance, same))
        return GridPlan{same};
    std::vector<int> bins(instance.binTypes().size());
    bins[type] = mostBins;
    const Instance part = instance.part(piecesIn(instance, bin), bins, mostBins);
    if (!std::ranges::all_of(part.items(),
                             [&](const GridItem& item) { return mayCarryItem(part, target, item); }))
        return std::nullopt;
    GridPlan repacked = pack(part);
    if (std::ranges::any_of(remaining(part, repacked), [](int left) { return left > 0; }) ||
        splitsOf(part, repacked) > 0)
        return std::nullopt;
    return adopt(instance, part, std::move(repacked));
}

} // namespace

void downsize(const Instance& instance, GridPlan& plan, const PartPacker& pack) {
    const auto& binTypes = instance.binTypes();
    if (binTypes.size() < 2)
        return;
    const auto rank = [&](const GridPlan& some) {
        return std::tuple(costOf(instance, some), some.size(), binTypes[some[0].type].volume);
    };
    std::vector<int> spare = spareBins(instance, plan);
    // Earlier loads are fuller, so a few failures in a row end the walk.
    constexpr int patience = 3;
    for (int bin = static_cast<int>(plan.size()) - 1, failures = 0; bin >= 0 && failures < patience; --bin) {
        const GridBinType& from = binTypes[plan[bin].type];
        GridPlan best{plan[bin]};
        for (int type = 0; type < std::ssize(binTypes); ++type) {
            if (std::tie(binTypes[type].cost, binTypes[type].volume) >= std::tie(from.cost, from.volume))
                continue;
            const double affordable =
                binTypes[type].cost > 0 ? std::floor(from.cost / binTypes[type].cost) : spare[type];
            const int allowed = std::min(spare[type], instance.maxBins() - static_cast<int>(plan.size()) + 1);
            auto moved = movedTo(instance, plan[bin], type,
                                 static_cast<int>(std::min<double>(affordable, allowed)), pack);
            if (moved && rank(*moved) < rank(best))
                best = std::move(*moved);
        }
        failures = best[0].type == plan[bin].type ? failures + 1 : 0;
        ++spare[plan[bin].type];
        spare[best[0].type] -= static_cast<int>(best.size());
        plan[bin] = std::move(best[0]);
        plan.insert(plan.begin() + bin + 1, best.begin() + 1, best.end());
    }
}

} // namespace estiva
