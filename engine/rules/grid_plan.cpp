#include "engine/rules/grid_plan.h"

#include <functional>
#include <set>
#include <tuple>

namespace estiva {
namespace {

LeftOutReason reasonToLeave(const Instance& instance, const GridItem& item, LeftOutReason ofTheRun) {
    if (ofTheRun == LeftOutReason::Stopped)
        return ofTheRun;
    if (item.hindrance)
        return *item.hindrance;
    const auto isItsVehicle = [&](const GridBinType& type) {
        return instance.problem().bin(type.id).axles && admitsItem(instance, type, item);
    };
    const bool loadsAnAxle = item.weight > Weight() && std::ranges::any_of(instance.binTypes(), isItsVehicle);
    return ofTheRun == LeftOutReason::AxleLimit && !loadsAnAxle ? LeftOutReason::NoBinLeft : ofTheRun;
}

} // namespace

std::vector<int> remaining(const Instance& instance, const GridPlan& plan) {
    std::vector<int> left;
    left.reserve(instance.items().size());
    for (const GridItem& item : instance.items())
        left.push_back(item.count);
    for (const GridBin& bin : plan)
        for (const GridPlacement& placement : bin.placements)
            --left[placement.item];
    return left;
}

std::vector<int> piecesIn(const Instance& instance, const GridBin& bin) {
    std::vector<int> pieces(instance.items().size());
    for (const GridPlacement& placement : bin.placements)
        ++pieces[placement.item];
    return pieces;
}

int timesWithin(const std::vector<int>& pieces, const std::vector<int>& left) {
    int times = std::numeric_limits<int>::max();
    for (std::size_t item = 0; item < pieces.size() && times > 0; ++item)
        if (pieces[item] > 0)
            times = std::min(times, left[item] / pieces[item]);
    return times;
}

std::vector<int> spareBins(const Instance& instance, const GridPlan& plan) {
    std::vector<int> spare;
    for (const GridBinType& type : instance.binTypes())
        spare.push_back(type.count);
    for (const GridBin& bin : plan)
        --spare[bin.type];
    return spare;
}

Instance restOf(const Instance& instance, const GridPlan& plan) {
    return instance.part(remaining(instance, plan), spareBins(instance, plan),
                         instance.maxBins() - static_cast<int>(plan.size()));
}

GridPlan adopt(const Instance& instance, const Instance& other, GridPlan plan) {
    for (GridBin& bin : plan) {
        bin.type = instance.typeOf(other.binTypes()[bin.type].id);
        for (GridPlacement& placement : bin.placements)
            placement.item = instance.itemOf(other.items()[placement.item].rows[0]);
    }
    return plan;
}

std::vector<int> groupsIn(const Instance& instance, const GridBin& bin) {
    std::set<int> groups;
    if (instance.hasGroups())
        for (const GridPlacement& placement : bin.placements)
            groups.insert(instance.items()[placement.item].group);
    groups.erase(0);
    return {groups.begin(), groups.end()};
}

int splitsOf(const Instance& instance, const GridPlan& plan) {
    std::set<int> seen;
    int splits = 0;
    for (const GridBin& bin : plan)
        for (const int group : groupsIn(instance, bin))
            splits += seen.insert(group).second ? 0 : 1;
    return splits;
}

double volumeOf(const Instance& instance, const GridBin& bin) {
    double volume = 0;
    for (const GridPlacement& placement : bin.placements)
        volume += instance.items()[placement.item].volume;
    return volume;
}

double fillOf(const Instance& instance, const GridBin& bin) {
    return volumeOf(instance, bin) / instance.binTypes()[bin.type].volume;
}

void sortFullestFirst(const Instance& instance, GridPlan& plan) {
    std::ranges::stable_sort(plan, std::greater<>(),
                             [&](const GridBin& bin) { return fillOf(instance, bin); });
}

Weight weightOf(const Instance& instance, const GridBin& bin) {
    Weight weight;
    for (const GridPlacement& placement : bin.placements)
        weight += instance.items()[placement.item].weight;
    return weight;
}

double costOf(const Instance& instance, const GridPlan& plan) {
    double cost = 0;
    for (const GridBin& bin : plan)
        cost += instance.binTypes()[bin.type].cost;
    return cost;
}

bool admitsItem(const Instance& instance, const GridBinType& type, const GridItem& item) {
    return std::ranges::any_of(item.shapes,
                               [&](const Vec& shape) { return instance.admits(type, item, shape); });
}

bool mayCarryItem(const Instance& instance, const GridBinType& type, const GridItem& item) {
    return std::ranges::any_of(item.shapes,
                               [&](const Vec& shape) { return instance.mayCarry(type, item, shape); });
}

std::optional<int> nextBinType(const Instance& instance, const GridPlan& plan, const std::vector<int>& left) {
    if (std::ssize(plan) >= instance.maxBins())
        return std::nullopt;
    const auto& binTypes = instance.binTypes();
    // With a cap on the bins, room counts for more than price.
    const bool capped = instance.problem().rules().maxBins.has_value();
    std::optional<int> best;
    for (int index = 0; index < std::ssize(binTypes); ++index) {
        const GridBinType& type = binTypes[index];
        if (best && (capped || type.cost / type.volume >= binTypes[*best].cost / binTypes[*best].volume))
            continue;
        if (type.count <= std::ssize(plan) && std::ranges::count(plan, index, &GridBin::type) >= type.count)
            continue;
        for (std::size_t item = left.size(); item-- > 0 && best != index;)
            if (left[item] > 0 && admitsItem(instance, type, instance.items()[item]))
                best = index;
    }
    return best;
}

Plan toPlan(const Instance& instance, const GridPlan& onGrid, LeftOutReason reason) {
    const Problem& problem = instance.problem();
    // The pieces of a merged kind are dealt to its rows one row after another, which keeps them together.
    std::vector<int> dealt(problem.items().size());
    std::vector<int> currentRow(instance.items().size());
    Plan plan;
    for (const GridBin& bin : onGrid) {
        PackedBin& packed = plan.bins.emplace_back();
        packed.type = instance.binTypes()[bin.type].id;
        packed.placements.reserve(bin.placements.size());
        for (const GridPlacement& placement : bin.placements) {
            const ItemId row = instance.items()[placement.item].rows.at(currentRow[placement.item]);
            if (++dealt[indexOf(row)] == problem.item(row).quantity)
                ++currentRow[placement.item];
            packed.placements.push_back({row, instance.toCuboid(placement.box)});
        }
    }
    plan.leftOut = instance.misfits();
    std::ranges::stable_sort(plan.leftOut, {}, [&](const LeftOut& left) {
        return std::tie(problem.item(left.item).name, problem.item(left.item).size);
    });
    std::set<int> begun;
    if (reason == LeftOutReason::NoBinLeft)
        for (const GridBin& bin : onGrid)
            std::ranges::copy(groupsIn(instance, bin), std::inserter(begun, begun.end()));
    for (const GridItem& item : instance.items())
        for (const ItemId row : item.rows)
            if (const int left = problem.item(row).quantity - dealt[indexOf(row)]; left > 0)
                plan.leftOut.push_back(
                    {row, left,
                     reasonToLeave(instance, item,
                                   begun.contains(item.group) ? LeftOutReason::Group : reason)});
    return plan;
}

GridPlan toGridPlan(const Instance& instance, const Plan& plan) {
    GridPlan onGrid;
    for (const PackedBin& packed : plan.bins) {
        GridBin& bin = onGrid.emplace_back();
        bin.type = instance.typeOf(packed.type);
        for (const Placement& piece : packed.placements)
            bin.placements.push_back({instance.itemOf(piece.item), instance.toBox(piece.box)});
    }
    return onGrid;
}

} // namespace estiva
