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

/// Takes out the rest of the groups of the pieces in `removed`, and so on for all that rested on those.
void takeOffGroups(const Instance& instance, Load& load, GridBin& removed) {
    for (std::size_t before = 0; before < removed.placements.size();) {
        before = removed.placements.size();
        const std::vector<int> groups = groupsIn(instance, removed);
        std::vector<bool> goes;
        for (const GridPlacement& piece : load.placements())
            goes.push_back(std::ranges::binary_search(groups, instance.items()[piece.item].group));
        std::ranges::copy(load.remove(goes), std::back_inserter(removed.placements));
    }
}

/// Takes out the marked pieces with all that rests on them and, unless that leaves nothing, their whole
/// groups.
std::vector<GridPlacement> takeOff(const Instance& instance, Load& load, std::vector<bool> goes) {
    GridBin removed{0, load.remove(std::move(goes))};
    if (!instance.hasGroups())
        return removed.placements;
    Load rest = load;
    GridBin all = removed;
    takeOffGroups(instance, rest, all);
    if (rest.placements().empty())
        return removed.placements;
    load = std::move(rest);
    return all.placements;
}

Load loadOf(const Instance& instance, const GridBin& bin) {
    Load load(instance, bin.type);
    for (const GridPlacement& placement : bin.placements)
        load.add(placement);
    return load;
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
    const Load whole = loadOf(draft.instance, bin);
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

void shedOverloads(Draft& draft, const Budget& budget, std::uint64_t seed) {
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

/// A group that was parted for one vehicle's axles may go whole into the bin that its rest has got. Finds
/// one, takes it out of all bins, and gives it such a bin if there is one to spare.
bool reuniteOneGroup(Draft& draft) {
    const Instance& instance = draft.instance;
    std::vector<int> placed = remaining(instance, {});
    std::ranges::transform(placed, remaining(instance, draft.plan), placed.begin(), std::minus<>());
    for (const PieceGroup& group : groupsAmong(instance, placed)) {
        std::vector<int> bins;
        for (int bin = 0; bin < draft.bins(); ++bin)
            if (std::ranges::binary_search(groupsIn(instance, draft.plan[bin]), group.number))
                bins.push_back(bin);
        std::optional<GridBin> whole;
        for (const int bin : bins.size() > 1 ? bins : std::vector<int>())
            whole = whole ? whole : plainBinOf(instance, group, draft.plan[bin].type);
        if (!whole || draft.isKept(bins.back()))
            continue;
        for (const int bin : bins) {
            if (draft.isKept(bin))
                continue;
            Load load = loadOf(instance, draft.plan[bin]);
            GridBin removed{0, {{group.kinds[0].first}}};
            takeOffGroups(instance, load, removed);
            draft.plan[bin] = load.bin();
        }
        draft.plan.erase(std::remove_if(draft.plan.begin() + std::ssize(draft.kept), draft.plan.end(),
                                        [](const GridBin& bin) { return bin.placements.empty(); }),
                         draft.plan.end());
        if (!draft.isKept(bins[0]) && spareBins(instance, draft.plan)[whole->type] > 0 &&
            draft.bins() < instance.maxBins())
            draft.plan.push_back(std::move(*whole));
        return true;
    }
    return false;
}

} // namespace

void shed(Draft& draft, const Budget& budget, std::uint64_t seed) {
    // Where no bin is to spare, a group may be parted and taken out again and again.
    constexpr int mostRounds = 8;
    bool changed = true;
    for (int round = 0; round < mostRounds && changed; ++round) {
        shedOverloads(draft, budget, seed);
        changed = false;
        while (draft.instance.hasGroups() && reuniteOneGroup(draft))
            changed = true;
    }
}

} // namespace estiva
