#include "engine/search/beds.h"

#include "engine/run/budget.h"
#include "engine/search/bin_filler.h"
#include "engine/search/fill_around.h"
#include "engine/search/piece_placer.h"

#include <map>

namespace estiva::search {
namespace {

constexpr struct BedParams {
    std::size_t mostHeights = 16; ///< tried for a bed
    double effort = 10;           ///< iterations for each
} bedParams;

/// The pieces that could make a bed of one height.
struct Bedding {
    Coord height = 0;
    double area = 0;
    std::vector<int> items;
};

/// Those with the most area first.
std::vector<Bedding> beddingFor(const Instance& instance, const GridBinType& type, const GridItem& rider,
                                const std::vector<int>& left) {
    std::map<Coord, Bedding> byHeight;
    for (int index = 0; index < std::ssize(left); ++index) {
        const GridItem& item = instance.items()[index];
        if (left[index] == 0 || !item.stackable || (item.stop != Stop() && item.stop < rider.stop))
            continue;
        for (const Vec& shape : item.shapes) {
            if (!instance.admits(type, item, shape))
                continue;
            Bedding& bedding = byHeight[shape[2]];
            if (!bedding.items.empty() && bedding.items.back() == index)
                continue;
            bedding.height = shape[2];
            bedding.area += left[index] * volumeOf({shape[0], shape[1], 1});
            bedding.items.push_back(index);
        }
    }
    std::vector<Bedding> all;
    all.reserve(byHeight.size());
    for (auto& entry : byHeight)
        all.push_back(std::move(entry.second));
    std::ranges::stable_sort(all, std::greater<>(), &Bedding::area);
    all.resize(std::min(all.size(), bedParams.mostHeights));
    return all;
}

GridBin bedOf(const Instance& instance, int type, const Bedding& bedding, const std::vector<int>& left,
              const Budget& budget) {
    std::vector<int> pieces(left.size());
    for (const int item : bedding.items)
        pieces[item] = left[item];
    const Vec& room = instance.binTypes()[type].size;
    const Instance layer = instance.within(pieces, type, {room[0], room[1], bedding.height});
    const std::vector<int> all = remaining(layer, {});
    return adopt(instance, layer,
                 {BinFiller(layer).fill({type}, all, all, budget.capped(bedParams.effort))})[0];
}

/// One more bin for `plan`, of the cheapest type that is found to hold a piece of `rider`.
std::optional<GridBin> binFor(const Instance& instance, const GridPlan& plan, int rider,
                              const Budget& budget) {
    const std::vector<int> left = remaining(instance, plan);
    const std::vector<int> spare = spareBins(instance, plan);
    std::optional<GridBin> cheapest;
    for (int type = 0; type < std::ssize(spare); ++type) {
        const GridBinType& binType = instance.binTypes()[type];
        if (spare[type] <= 0 || !mayCarryItem(instance, binType, instance.items()[rider]) ||
            (cheapest && instance.binTypes()[cheapest->type].cost < binType.cost))
            continue;
        for (const Bedding& bedding : beddingFor(instance, binType, instance.items()[rider], left)) {
            GridBin bin = bedOf(instance, type, bedding, left, budget);
            std::vector<int> riders(left.size());
            for (std::size_t item = 0; item < left.size(); ++item)
                riders[item] = instance.items()[item].hindrance ? left[item] : 0;
            topUp(instance, bin, riders, [&](double) { return budget.stopped(); });
            if (riders[rider] < left[rider]) {
                cheapest = std::move(bin);
                break;
            }
        }
    }
    return cheapest;
}

} // namespace

GridPlan layBeds(const Instance& instance, const Control& control) {
    Spent spent = 0;
    const Budget budget(control, control.stop, spent);
    GridPlan plan;
    for (int item = 0; item < std::ssize(instance.items()); ++item) {
        while (instance.items()[item].hindrance && remaining(instance, plan)[item] > 0 &&
               std::ssize(plan) < instance.maxBins() && !budget.overdue()) {
            std::optional<GridBin> bin = binFor(instance, plan, item, budget);
            if (!bin)
                break;
            plan.push_back(std::move(*bin));
        }
    }
    std::vector<int> left = remaining(instance, plan);
    fillAround(instance, plan, std::vector<bool>(plan.size(), true), left, control);
    return plan;
}

} // namespace estiva::search
