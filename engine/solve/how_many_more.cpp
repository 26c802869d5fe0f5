#include "engine/model/pallet.h"
#include "engine/pallets/shipment.h"
#include "engine/rules/sequence.h"
#include "engine/score/moment.h"
#include "engine/search/fill_around.h"
#include "engine/solve/presenter.h"

#include <cmath>

namespace estiva {
namespace {

/// Those that are not pinned and, if groups stay together, hold the item's group; failing such, the last.
std::vector<bool> binsOpenTo(const Problem& problem, const Plan& plan, ItemId item) {
    const std::string group = problem.rules().together ? labelKey(problem.item(item).group) : "";
    const auto isFellow = [&](const Placement& piece) {
        return labelKey(problem.item(piece.item).group) == group;
    };
    std::vector<bool> open;
    bool begun = false;
    for (const PackedBin& bin : plan.bins) {
        const bool suits = group.empty() || std::ranges::any_of(bin.placements, isFellow);
        begun |= suits;
        open.push_back((suits || (!begun && &bin == &plan.bins.back())) && !bin.pinned);
    }
    return open;
}

/// On further full pallets, or loose if no pallet takes it.
int moreOnPallets(const Problem& problem, const Plan& plan, ItemId item, const std::stop_token& stop) {
    pallets::Shipment shipment(problem);
    const Plan wholes = shipment.add(plan);
    const Problem building = onPallets(problem);
    const std::vector<PalletPattern> patterns = palletPatterns(building, {}, item, stop);
    const ItemId unit = patterns.empty() ? shipment.add(std::vector<Placement>{{item}})
                                         : shipment.add(building.bins()[0], patterns[0].load);
    const int more = howManyMore(shipment.problem(), wholes, unit, stop);
    if (patterns.empty())
        return more;
    const int each = static_cast<int>(patterns[0].load.placements.size());
    const int spare = building.bins()[0].count.value_or(limits::pieces) -
                      palletsBefore(plan, static_cast<int>(plan.bins.size()));
    return each * std::min({more, spare, limits::pieces / each});
}

} // namespace

int howManyMore(const Problem& problem, const Plan& plan, ItemId item, const std::stop_token& stop) {
    if (problem.pallet())
        return moreOnPallets(problem, plan, item, stop);
    // The same problem with only what is placed, and as many more of the item as the volume could take.
    ProblemSpec spec = problem.spec();
    spec.rules.together = false;
    double room = 0;
    std::vector<int> placed(spec.items.size());
    int pieces = 0;
    for (const PackedBin& bin : plan.bins) {
        room += problem.bin(bin.type).space().cubicMetres();
        for (const Placement& placement : bin.placements) {
            room -= problem.item(placement.item).cubicMetres();
            ++placed[indexOf(placement.item)];
        }
    }
    for (std::size_t row = 0; row < placed.size(); ++row)
        pieces += spec.items[row].quantity = std::max(1, placed[row]);
    ItemType& wanted = spec.items[indexOf(item)];
    const double byWeight = limits::totalWeight.real() / 2 / std::max(1.0, wanted.weight.real());
    wanted.quantity += static_cast<int>(std::clamp(std::min(std::ceil(room / wanted.cubicMetres()), byWeight),
                                                   0.0, 1.0 * (limits::pieces - pieces)));

    const Instance whole(Problem(std::move(spec)), Instance::Rows::Apart, plan);
    const int gridItem = whole.itemOf(item);
    if (gridItem < 0)
        return 0;
    GridPlan onGrid = toGridPlan(whole, plan);
    std::vector<int> left(whole.items().size());
    const int offered = left[gridItem] = remaining(whole, onGrid)[gridItem];
    constexpr std::int64_t iterations = 300;
    search::fillAround(whole, onGrid, binsOpenTo(problem, plan, item), left,
                       Control{.stop = stop, .iterations = iterations});
    for (std::size_t number = 0; number < onGrid.size() && problem.rules().axleLimits == AxleLimits::Keep;
         ++number) {
        GridBin& bin = onGrid[number];
        for (Moment moment = momentOf(whole, bin);
             bin.placements.size() > plan.bins[number].placements.size() &&
             trimOf(whole, bin.type, moment).overload() > 0;
             ++left[gridItem]) {
            moment = moment - momentOf(whole, bin.placements.back());
            bin.placements.pop_back();
        }
    }
    sequenceAll(whole, onGrid);
    Presenter(whole, {}, Algorithm::Best, {}, Control::Clock::now())
        .present(onGrid, 0, LeftOutReason::Stopped);
    return offered - left[gridItem];
}

} // namespace estiva
