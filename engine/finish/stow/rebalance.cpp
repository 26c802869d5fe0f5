#include "engine/finish/stow/rebalance.h"

#include "engine/finish/stow/walls.h"
#include "engine/model/random.h"
#include "engine/rules/load.h"
#include "engine/rules/sequence.h"
#include "engine/score/moment.h"

#include <map>
#include <tuple>

namespace estiva::stowing {
namespace {

/// The sets of pieces that may change places, as far as size, stop and stacking flags go.
std::vector<std::vector<int>> exchangeable(const Instance& instance, const GridBin& bin) {
    std::map<std::tuple<Vec, Stop, bool, bool, bool>, std::vector<int>> groups;
    for (int piece = 0; const GridPlacement& placement : bin.placements) {
        const GridItem& item = instance.items()[placement.item];
        groups[{placement.box.size(), item.stop, item.stackable, item.floorOnly, item.round}].push_back(
            piece++);
    }
    std::vector<std::vector<int>> mixed;
    const auto weight = [&](int piece) { return instance.items()[bin.placements[piece].item].weight; };
    for (auto& entry : groups)
        if (std::ranges::adjacent_find(entry.second, std::not_equal_to<>(), weight) != entry.second.end())
            mixed.push_back(std::move(entry.second));
    return mixed;
}

void spreadHeavyPieces(const Instance& instance, GridBin& bin) {
    const auto groups = exchangeable(instance, bin);
    if (groups.empty())
        return;
    Moment moment = momentOf(instance, bin);
    double current = imbalance(instance, bin.type, moment);
    Random random(bin.placements.size());
    const bool needsReplay =
        instance.hasLoadLimits() || std::ranges::any_of(instance.items(), &GridItem::knowsItsKind);
    std::int64_t replayBudget = 30'000;
    for (auto tries = 30 * bin.placements.size(); tries > 0 && current > 0 && replayBudget > 0; --tries) {
        const auto& group = groups[random.below(std::ssize(groups))];
        GridPlacement& heavy = bin.placements[group[random.below(std::ssize(group))]];
        GridPlacement& light = bin.placements[group[random.below(std::ssize(group))]];
        if (instance.items()[heavy.item].weight <= instance.items()[light.item].weight ||
            light.box.lo[2] > heavy.box.lo[2])
            continue;
        const Moment changed = moment - momentOf(instance, heavy) - momentOf(instance, light) +
                               momentOf(instance, GridPlacement{heavy.item, light.box}) +
                               momentOf(instance, GridPlacement{light.item, heavy.box});
        const double after = imbalance(instance, bin.type, changed);
        if (after >= current - 1e-9)
            continue;
        std::swap(heavy.item, light.item);
        if (needsReplay) {
            replayBudget -= std::ssize(bin.placements);
            if (!obeysRules(instance, bin)) {
                std::swap(heavy.item, light.item);
                continue;
            }
        }
        moment = changed;
        current = after;
    }
}

} // namespace

void rebalance(const Instance& instance, GridBin& bin) {
    const auto measure = [&](const GridBin& some) {
        return imbalance(instance, some.type, momentOf(instance, some));
    };
    const double before = measure(bin);
    if (before == 0)
        return;
    GridBin rearranged = rearrangeWalls(instance, bin);
    if (measure(rearranged) < before - 1e-9 && sequence(instance, rearranged) &&
        obeysRules(instance, rearranged))
        bin = std::move(rearranged);
    spreadHeavyPieces(instance, bin);
}

} // namespace estiva::stowing
