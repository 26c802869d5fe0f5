#include "engine/rules/packing.h"

#include <functional>
#include <tuple>

namespace estiva {

std::vector<int> remaining(const Instance& instance, const Packing& packing) {
    std::vector<int> left;
    left.reserve(instance.kinds().size());
    for (const Kind& kind : instance.kinds())
        left.push_back(kind.count);
    for (const Filling& filling : packing)
        for (const Put& put : filling.puts)
            --left[put.kind];
    return left;
}

std::vector<int> piecesIn(const Instance& instance, const Filling& filling) {
    std::vector<int> pieces(instance.kinds().size());
    for (const Put& put : filling.puts)
        ++pieces[put.kind];
    return pieces;
}

int timesWithin(const std::vector<int>& pieces, const std::vector<int>& left) {
    int times = std::numeric_limits<int>::max();
    for (std::size_t kind = 0; kind < pieces.size() && times > 0; ++kind)
        if (pieces[kind] > 0)
            times = std::min(times, left[kind] / pieces[kind]);
    return times;
}

std::vector<int> spareBins(const Instance& instance, const Packing& packing) {
    std::vector<int> spare;
    for (const Hold& hold : instance.holds())
        spare.push_back(hold.count);
    for (const Filling& filling : packing)
        --spare[filling.hold];
    return spare;
}

Instance restOf(const Instance& instance, const Packing& packing) {
    return instance.part(remaining(instance, packing), spareBins(instance, packing),
                         instance.maxBins() - static_cast<int>(packing.size()));
}

Packing adopt(const Instance& instance, const Instance& other, Packing packing) {
    for (Filling& filling : packing)
        for (Put& put : filling.puts)
            put.kind = instance.kindOf(other.kinds()[put.kind].rows[0]);
    return packing;
}

double volumeOf(const Instance& instance, const Filling& filling) {
    double volume = 0;
    for (const Put& put : filling.puts)
        volume += instance.kinds()[put.kind].volume;
    return volume;
}

double fillOf(const Instance& instance, const Filling& filling) {
    return volumeOf(instance, filling) / instance.holds()[filling.hold].volume;
}

void sortFullestFirst(const Instance& instance, Packing& packing) {
    std::ranges::stable_sort(packing, std::greater<>(),
                             [&](const Filling& filling) { return fillOf(instance, filling); });
}

Weight weightOf(const Instance& instance, const Filling& filling) {
    Weight weight;
    for (const Put& put : filling.puts)
        weight += instance.kinds()[put.kind].weight;
    return weight;
}

double costOf(const Instance& instance, const Packing& packing) {
    double cost = 0;
    for (const Filling& filling : packing)
        cost += instance.holds()[filling.hold].cost;
    return cost;
}

bool admitsKind(const Instance& instance, const Hold& hold, const Kind& kind) {
    return std::ranges::any_of(kind.shapes,
                               [&](const Vec& shape) { return instance.admits(hold, kind, shape); });
}

std::optional<int> nextHold(const Instance& instance, const Packing& packing, const std::vector<int>& left) {
    if (std::ssize(packing) >= instance.maxBins())
        return std::nullopt;
    const auto& holds = instance.holds();
    // With a cap on the bins, room counts for more than price.
    const bool capped = instance.problem().rules().maxBins.has_value();
    std::optional<int> best;
    for (int index = 0; index < std::ssize(holds); ++index) {
        const Hold& hold = holds[index];
        if (best && (capped || hold.cost / hold.volume >= holds[*best].cost / holds[*best].volume))
            continue;
        if (hold.count <= std::ssize(packing) &&
            std::ranges::count(packing, index, &Filling::hold) >= hold.count)
            continue;
        for (std::size_t kind = left.size(); kind-- > 0 && best != index;)
            if (left[kind] > 0 && admitsKind(instance, hold, instance.kinds()[kind]))
                best = index;
    }
    return best;
}

Plan toPlan(const Instance& instance, const Packing& packing, LeftOutReason reason) {
    const Problem& problem = instance.problem();
    // The pieces of a merged kind are dealt to its rows one row after another, which keeps them together.
    std::vector<int> dealt(problem.items().size());
    std::vector<int> currentRow(instance.kinds().size());
    Plan plan;
    for (const Filling& filling : packing) {
        PackedBin& bin = plan.bins.emplace_back();
        bin.type = instance.holds()[filling.hold].type;
        bin.placements.reserve(filling.puts.size());
        for (const Put& put : filling.puts) {
            const ItemId item = instance.kinds()[put.kind].rows.at(currentRow[put.kind]);
            if (++dealt[indexOf(item)] == problem.item(item).quantity)
                ++currentRow[put.kind];
            bin.placements.push_back({item, instance.toCuboid(put.box)});
        }
    }
    plan.leftOut = instance.misfits();
    std::ranges::stable_sort(plan.leftOut, {}, [&](const LeftOut& left) {
        return std::tie(problem.item(left.item).name, problem.item(left.item).size);
    });
    for (const Kind& kind : instance.kinds())
        for (const ItemId item : kind.rows)
            if (const int left = problem.item(item).quantity - dealt[indexOf(item)]; left > 0)
                plan.leftOut.push_back({item, left, reason});
    return plan;
}

Packing toPacking(const Instance& instance, const Plan& plan) {
    Packing packing;
    for (const PackedBin& bin : plan.bins) {
        Filling& filling = packing.emplace_back();
        filling.hold = instance.holdOf(bin.type);
        for (const Placement& placement : bin.placements)
            filling.puts.push_back({instance.kindOf(placement.item), instance.toBox(placement.box)});
    }
    return packing;
}

} // namespace estiva
