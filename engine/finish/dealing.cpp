#include "engine/finish/dealing.h"

#include <cmath>
#include <map>

namespace estiva {
namespace {

using stowing::Batch;
using stowing::Cargo;

void change(Cargo& cargo, int item, int by) {
    auto batch = std::ranges::lower_bound(cargo, item, {}, &Batch::item);
    if (batch == cargo.end() || batch->item != item)
        batch = cargo.insert(batch, {item, 0});
    batch->count += by;
    if (batch->count == 0)
        cargo.erase(batch);
}

bool mightFit(const std::array<stowing::Task, 2>& tasks, const Deal& deal) {
    const Instance& instance = *tasks[0].instance;
    // A load much fuller than any at hand would not be found in the little time that it gets.
    double mostFill = 0.8;
    for (const stowing::Task& task : tasks)
        mostFill = std::max(mostFill, volumeOf(instance, task.cargo) / task.binType().volume * (1 + 1e-9));
    for (int side = 0; side < 2; ++side) {
        const GridBinType& type = tasks[side].binType();
        ClassTally classes(instance.classes());
        for (const auto [item, count] : deal[side]) {
            const GridItem& kind = instance.items()[item];
            if (classes.refusal(kind.cargoClass, kind.tally * count) != Refusal::None)
                return false;
            classes.add(kind.cargoClass, kind.tally * count);
        }
        if (deal[side].empty() || weightOf(instance, deal[side]) > type.payload ||
            volumeOf(instance, deal[side]) > mostFill * type.volume ||
            !std::ranges::all_of(deal[side], [&](const Batch& batch) {
                return admitsItem(instance, type, instance.items()[batch.item]);
            }))
            return false;
    }
    return true;
}

/// The pool, with the stops and kinds that lean to the first bin first.
Cargo byLeaning(const std::array<stowing::Task, 2>& tasks, Random& random) {
    const auto& items = tasks[0].instance->items();
    std::map<Stop, std::array<double, 2>> stops;
    std::map<int, std::array<double, 2>> kinds, groups;
    for (int side = 0; side < 2; ++side)
        for (const auto [item, count] : tasks[side].cargo) {
            stops[items[item].stop][side] += count * items[item].volume;
            kinds[item][side] += count;
            groups[items[item].group][side] += count;
        }
    const double noise = 2 * random.unit();
    const auto lean = [&](auto& shares) {
        for (auto& [key, share] : shares)
            share[0] = share[0] / (share[0] + share[1]) + noise * random.unit();
    };
    lean(stops);
    lean(kinds);
    if (tasks[0].instance->hasGroups())
        lean(groups);
    Cargo pool = pooled(tasks[0].cargo, tasks[1].cargo);
    std::ranges::stable_sort(pool, std::greater<>(), [&](const Batch& batch) {
        return std::tuple(groups[items[batch.item].group][0], stops[items[batch.item].stop][0],
                          kinds[batch.item][0]);
    });
    return pool;
}

} // namespace

std::optional<Deal> dealByKind(const std::array<stowing::Task, 2>& tasks, double share, Random& random) {
    const Instance& instance = *tasks[0].instance;
    Deal deal{Cargo(), pooled(tasks[0].cargo, tasks[1].cargo)};
    double wanted = share * volumeOf(instance, deal[1]);
    for (const auto [item, count] : byLeaning(tasks, random)) {
        const double pieces = wanted / instance.items()[item].volume;
        const auto moving = [&, item = item](int moved) {
            Deal other = deal;
            change(other[0], item, moved);
            change(other[1], item, -moved);
            return other;
        };
        if (pieces >= count) {
            change(deal[0], item, count);
            change(deal[1], item, -count);
            wanted -= count * instance.items()[item].volume;
            continue;
        }
        const int nearer = 2 * pieces < count ? 0 : count;
        const int below = static_cast<int>(pieces);
        for (const int moved : {nearer, count - nearer, below, below + 1})
            if (Deal other = moving(moved); mightFit(tasks, other))
                return other;
        break;
    }
    return std::nullopt;
}

std::optional<Deal> dealByWeight(const std::array<stowing::Task, 2>& tasks, int most, Random& random) {
    const Instance& instance = *tasks[0].instance;
    Deal deal{tasks[0].cargo, tasks[1].cargo};
    double lead = (weightOf(instance, deal[0]) - weightOf(instance, deal[1])).real();
    const auto weight = [&](int item) { return item < 0 ? 0 : instance.items()[item].weight.real(); };
    std::optional<Deal> found;
    for (int moves = 0; moves < most; ++moves) {
        const int heavy = lead > 0 ? 0 : 1;
        std::pair<int, int> best{-1, -1};
        const auto rest = [&](std::pair<int, int> swap) {
            return std::abs(std::abs(lead) - 2 * (weight(swap.first) - weight(swap.second)));
        };
        constexpr int draws = 40;
        for (int draw = 0; draw < draws; ++draw) {
            const auto any = [&](const Cargo& cargo) { return cargo[random.below(std::ssize(cargo))].item; };
            const std::pair swap(any(deal[heavy]), random.chance(0.5) ? -1 : any(deal[1 - heavy]));
            best = rest(swap) < rest(best) ? swap : best;
        }
        if (best.first < 0)
            break;
        for (const auto& [item, from] : {std::pair(best.first, heavy), {best.second, 1 - heavy}})
            if (item >= 0) {
                change(deal[from], item, -1);
                change(deal[1 - from], item, 1);
                lead -= (from == 0 ? 2 : -2) * weight(item);
            }
        if (!mightFit(tasks, deal))
            break;
        found = deal;
    }
    return found;
}

} // namespace estiva
