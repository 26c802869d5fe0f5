#include "engine/finish/shed.h"

#include "engine/finish/regroup.h"
#include "engine/finish/stow/settle.h"
#include "engine/finish/stow/stower.h"
#include "engine/heuristics/groups.h"
#include "engine/rules/load.h"
#include "engine/search/pack_part.h"

#include <numeric>

namespace estiva {
namespace {

/// Takes out the marked pieces with all that rests on them and, unless that leaves nothing, their whole
/// groups.
std::vector<GridPlacement> takeOff(const Instance& instance, Load& load, std::vector<bool> goes) {
    std::vector<GridPlacement> removed = load.remove(std::move(goes));
    if (!instance.hasGroups())
        return removed;
    Load rest = load;
    GridBin all{0, removed};
    for (std::size_t before = 0; before < all.placements.size();) {
        before = all.placements.size();
        const std::vector<int> groups = groupsIn(instance, all);
        goes.clear();
        for (const GridPlacement& piece : rest.placements())
            goes.push_back(std::ranges::binary_search(groups, instance.items()[piece.item].group));
        std::ranges::copy(rest.remove(goes), std::back_inserter(all.placements));
    }
    if (rest.placements().empty())
        return removed;
    load = std::move(rest);
    return std::move(all.placements);
}

/// Takes off a few pieces: of the lowest priority, and of those the last loaded. Returns the kind of one,
/// or nothing if none can go.
std::optional<int> lighten(Draft& draft, int number, std::vector<int>& off) {
    GridBin& bin = draft.plan[number];
    const std::vector<bool> fixed = draft.taskFor(number).fixedIn(bin);
    std::vector<int> order(bin.placements.size());
    std::iota(order.rbegin(), order.rend(), 0);
    std::erase_if(order, [&](int piece) { return fixed[piece]; });
    std::ranges::stable_sort(
        order, {}, [&](int piece) { return draft.instance.items()[bin.placements[piece].item].priority; });
    const std::size_t few = 1 + bin.placements.size() / 100;
    Load whole(draft.instance, bin.type);
    for (const GridPlacement& placement : bin.placements)
        whole.add(placement);
    for (std::size_t first = 0; first < order.size(); first += few) {
        std::vector<bool> goes(fixed.size());
        for (std::size_t at = first; at < std::min(order.size(), first + few); ++at)
            goes[order[at]] = true;
        Load load = whole;
        const std::vector<GridPlacement> removed = takeOff(draft.instance, load, std::move(goes));
        if (std::ranges::count(draft.taskFor(number).fixedIn({bin.type, removed}), true) > 0)
            continue;
        for (const GridPlacement& placement : removed)
            ++off[placement.item];
        bin = load.bin();
        if (!draft.isKept(number))
            stowing::settle(draft.instance, bin);
        return removed[0].item;
    }
    return std::nullopt;
}

/// A bin, of those to spare, that carries one piece of `item` legally.
std::optional<GridBin> binForOne(const Draft& draft, int item) {
    const Instance& instance = draft.instance;
    const std::vector<int> spare = spareBins(instance, draft.plan);
    std::optional<GridBin> cheapest;
    for (int type = 0; type < std::ssize(spare) && draft.bins() < instance.maxBins(); ++type)
        for (const Vec& shape : instance.items()[item].shapes) {
            const GridBinType& room = instance.binTypes()[type];
            if (spare[type] == 0 || !instance.admits(room, instance.items()[item], shape))
                continue;
            GridBin bin{type, {{item, Box::at(instance.firstPosition(room, shape), shape)}}};
            stowing::settle(instance, bin);
            if (trimOf(instance, type, momentOf(instance, bin)).overload() == 0 &&
                (!cheapest || room.cost < instance.binTypes()[cheapest->type].cost))
                cheapest = std::move(bin);
        }
    return cheapest;
}

void stowQuickly(Draft& draft, int bin, const Budget& budget, std::uint64_t seed) {
    stowing::Stower stower(draft.taskFor(bin), seed);
    stower.offer(draft.plan[bin]);
    if (stower.best()->faults[Rank::Overload] > 0 && !budget.exhausted())
        stower.run(budget.capped(quickLooks * stowing::costOfLook(piecesIn(stower.task().cargo))));
    draft.plan[bin] = stower.best()->bin;
}

} // namespace

void shed(Draft& draft, const Budget& budget, std::uint64_t seed) {
    const Instance& instance = draft.instance;
    std::vector<int> off =
        withoutBegunGroups(instance, draft.plan); // a bin that is set free may take these too
    for (int first = 0; first < draft.bins() && !budget.stopped();) {
        std::vector<int> tooMuch;
        for (int bin = first; bin < draft.bins(); ++bin)
            while (const auto item = draft.isOverloaded(bin) ? lighten(draft, bin, off) : std::nullopt) {
                if (draft.plan[bin].placements.empty())
                    tooMuch.push_back(*item);
                else if (draft.isOverloaded(bin))
                    stowQuickly(draft, bin, budget, seed);
            }
        draft.plan.erase(std::remove_if(draft.plan.begin() + std::ssize(draft.kept), draft.plan.end(),
                                        [](const GridBin& bin) { return bin.placements.empty(); }),
                         draft.plan.end());
        // A piece that was too much for a bin by itself gets another type, or stays behind with its like.
        for (const int item : tooMuch) {
            const auto alone = off[item] > 0 ? binForOne(draft, item) : std::nullopt;
            off[item] = alone ? off[item] - 1 : 0;
            if (alone)
                draft.plan.push_back(*alone);
        }
        first = draft.bins();
        const Instance rest = instance.part(off, spareBins(instance, draft.plan), instance.maxBins() - first);
        for (GridBin& bin : adopt(instance, rest, packPart(rest, seed, budget))) {
            for (const GridPlacement& placement : bin.placements)
                --off[placement.item];
            draft.plan.push_back(std::move(bin));
            stowQuickly(draft, draft.bins() - 1, budget, seed);
        }
    }
}

} // namespace estiva
