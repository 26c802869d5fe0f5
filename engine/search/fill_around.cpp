#include "engine/search/fill_around.h"

#include "engine/heuristics/groups.h"
#include "engine/search/bin_filler.h"

#include <numeric>

namespace estiva::search {

constexpr struct FillAroundParams {
    double share = 1.0 / 3; ///< of the budget
    double effort = 3000;   ///< iterations for a bin, at most
    int mostGroups = 24;    ///< that are tried in a bin in vain
} fillAroundParams;

namespace {

/// Adds what it can of `offered`, and takes that from `left`. With `whole`, it is all or nothing.
bool addTo(GridBin& bin, BinFiller& filler, const std::vector<int>& offered, bool whole,
           std::vector<int>& left, const Budget& budget) {
    GridBin fuller = filler.fill(bin, offered, offered, budget);
    if (whole && std::ssize(fuller.placements) - std::ssize(bin.placements) <
                     std::reduce(offered.begin(), offered.end()))
        return false;
    for (std::size_t piece = bin.placements.size(); piece < fuller.placements.size(); ++piece)
        --left[fuller.placements[piece].item];
    bin = std::move(fuller);
    return true;
}

/// The groups that a bin has come first, then whole groups that no bin has, and then loose pieces.
void addInGroups(const Instance& instance, GridBin& bin, BinFiller& filler, const FillStyle& style,
                 std::vector<int>& left, const Budget& budget) {
    const auto add = [&](const std::vector<int>& groups, bool whole) {
        std::vector<int> offered = left;
        for (std::size_t item = 0; item < left.size(); ++item)
            offered[item] = std::ranges::binary_search(groups, instance.items()[item].group) ? left[item] : 0;
        filler.setStyle(style);
        return addTo(bin, filler, offered, whole, left, budget.part(whole ? 0.05 : 0.5));
    };
    add(groupsIn(instance, bin), false);
    std::vector<int> placed = remaining(instance, {});
    std::ranges::transform(placed, left, placed.begin(), std::minus<>());
    const std::vector<PieceGroup> begun = groupsAmong(instance, placed);
    std::vector<PieceGroup> others = groupsAmong(instance, left);
    std::ranges::stable_sort(others, std::greater<>(),
                             [](const PieceGroup& group) { return std::pair(group.priority, group.volume); });
    for (int failures = 0; const PieceGroup& group : others)
        if (failures < fillAroundParams.mostGroups && !budget.stopped() &&
            !std::ranges::binary_search(begun, group.number, {}, &PieceGroup::number) &&
            volumeOf(instance, bin) + group.volume <= instance.binTypes()[bin.type].volume * (1 + 1e-9))
            failures += add({group.number}, true) ? 0 : 1;
    add({0}, false);
}

} // namespace

void fillAround(const Instance& instance, GridPlan& plan, const std::vector<bool>& open,
                std::vector<int>& left, const Control& control) {
    Spent spent = 0;
    const Budget budget = Budget(control, control.stop, spent).part(fillAroundParams.share);
    BinFiller filler(instance);
    std::vector<double> values = filler.values();
    std::ranges::transform(values, priorityFactors(instance), values.begin(), std::multiplies<>());
    filler.setValues(std::move(values));
    Random random(control.seed);
    const FillStyle style{styleFor(instance, 0, random)};
    filler.setStyle(style);

    auto binsToGo = std::ranges::count(open, true);
    for (std::size_t bin = 0; bin < plan.size() && !control.stopped(); ++bin) {
        if (!open[bin] || std::ranges::none_of(left, [](int count) { return count > 0; }))
            continue;
        const Budget own = budget.part(1 / static_cast<double>(binsToGo--)).capped(fillAroundParams.effort);
        if (instance.hasGroups())
            addInGroups(instance, plan[bin], filler, style, left, own);
        else
            addTo(plan[bin], filler, std::vector(left), false, left, own);
    }
}

} // namespace estiva::search
