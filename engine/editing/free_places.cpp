#include "engine/editing/free_places.h"

#include "engine/check/checker.h"
#include "engine/pallets/shipment.h"
#include "engine/rules/load.h"
#include "engine/rules/sequence.h"

#include <set>

namespace estiva {

std::vector<Placement> freePlaces(const Problem& problem, const PackedBin& bin,
                                  const std::vector<ItemId>& items) {
    Plan plan{{bin}};
    if (!sequence(problem, plan.bins.front()) || !checkBin(problem, plan.bins.front()).empty())
        return {};
    const Instance instance(problem, Instance::Rows::Apart, plan);
    Load load(instance, instance.typeOf(bin.type));

    // The points beside and on each box, unlike corner points, include those of holes within the load.
    const int ahead = load.type().hasDoor ? 0 : 2;
    const auto before = [ahead](const Vec& a, const Vec& b) {
        return std::tie(a[ahead], a[2 - ahead], a[1]) < std::tie(b[ahead], b[2 - ahead], b[1]);
    };
    std::set<Vec, decltype(before)> points(before);
    const auto add = [&](const GridPlacement& placement) {
        load.add(placement);
        const auto& [lo, hi] = placement.box;
        points.insert({{hi[0], lo[1], lo[2]},
                       {lo[0], hi[1], lo[2]},
                       {lo[0], lo[1], hi[2]},
                       {hi[0], 0, 0},
                       {0, hi[1], 0}});
    };
    if (!load.type().fixtures.empty())
        for (const Vec& corner : load.type().fixtures.cornersFrom({}))
            points.insert(corner);
    const GridPlan onGrid = toGridPlan(instance, plan);
    for (const GridPlacement& placement : onGrid.front().placements)
        add(placement);

    std::vector<int> wanted(instance.items().size());
    for (const ItemId item : items)
        if (instance.itemOf(item) >= 0)
            ++wanted[instance.itemOf(item)];
    std::vector<Placement> places;
    for (int index = 0; index < std::ssize(wanted); ++index) {
        if (wanted[index] == 0)
            continue;
        const GridItem& item = instance.items()[index];
        std::vector<Vec> shapes = item.shapes;
        std::ranges::stable_sort(shapes, {}, [](const Vec& shape) { return shape[2]; });
        for (const Vec& shape : shapes)
            if (instance.admits(load.type(), item, shape))
                points.insert(instance.firstPosition(load.type(), shape));
        for (auto point = points.begin(); point != points.end() && wanted[index] > 0; ++point)
            for (const Vec& shape : shapes)
                if (const GridPlacement placement{index, Box::at(*point, shape)};
                    load.refusal(placement) == Refusal::None) {
                    add(placement);
                    places.push_back({item.rows.front(), instance.toCuboid(placement.box)});
                    --wanted[index];
                    break;
                }
    }
    return places;
}

std::vector<Placement> freePlaces(const Problem& problem, const PackedBin& bin,
                                  const std::vector<std::vector<Placement>>& units) {
    if (!checkBin(problem, bin).empty())
        return {};
    pallets::Shipment shipment(problem);
    const PackedBin wholes = shipment.add(Plan{{bin}}).bins[0];
    std::vector<ItemId> wanted(units.size());
    std::ranges::transform(units, wanted.begin(), [&](const auto& unit) { return shipment.add(unit); });
    const std::vector<Placement> places = freePlaces(shipment.problem(), wholes, wanted);
    return places.size() < wanted.size() ? std::vector<Placement>()
                                         : shipment.unpacked(PackedBin{{}, places}).placements;
}

} // namespace estiva
