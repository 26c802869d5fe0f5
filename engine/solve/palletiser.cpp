#include "engine/solve/palletiser.h"

#include "engine/bounds/bounds.h"
#include "engine/finish/finish.h"
#include "engine/model/pallet.h"
#include "engine/rules/sequence.h"
#include "engine/search/best.h"
#include "engine/search/pack_part.h"

namespace estiva {
namespace {

constexpr struct PalletiserParams {
    std::size_t mostRooms = 6;
    int mostHigh = 3;         ///< pallets on each other
    double searchShare = 0.6; ///< of a group's time, for fewer mixed pallets
} palletiserParams;

/// The rows, with these quantities, and the pallet for their only bin.
Problem partOn(const Problem& problem, const BinType& pallet, const std::vector<ItemId>& rows,
               const std::vector<int>& wanted) {
    ProblemSpec spec{{},
                     {pallet},
                     {.support = problem.rules().support,
                      .pattern = problem.rules().pattern,
                      .limits = problem.rules().limits},
                     problem.unit()};
    for (const ItemId row : rows) {
        ItemType& item = spec.items.emplace_back(problem.item(row));
        item.quantity = wanted[indexOf(row)];
        item.stop.reset();
    }
    return Problem(std::move(spec));
}

/// Which of the rows an empty pallet takes.
std::vector<bool> takenBy(const Problem& problem, const BinType& pallet, const std::vector<ItemId>& rows,
                          const std::vector<int>& wanted) {
    const Instance instance(partOn(problem, pallet, rows, wanted));
    std::vector<bool> taken;
    for (int row = 0; row < std::ssize(rows); ++row) {
        const int item = instance.itemOf(ItemId{row});
        taken.push_back(item >= 0 && !instance.items()[item].hindrance);
    }
    return taken;
}

BinType lowered(BinType pallet, Length height) {
    pallet.size.height = height;
    return pallet;
}

} // namespace

std::vector<PalletRoom> palletRoomsOf(const Problem& problem) {
    const Instance vehicles(problem, Instance::Rows::Apart, {}, Instance::Use::Search);
    const bool stacks = std::ranges::any_of(
        problem.items(), [](const ItemType& item) { return item.stackable && !item.floorOnly; });
    std::vector<PalletRoom> rooms;
    for (int high = 1; high <= (stacks ? palletiserParams.mostHigh : 1); ++high)
        for (const GridBinType& type : vehicles.binTypes()) {
            const BinType& bin = problem.bin(type.id);
            auto pallet = palletIn(problem.pallet().value(), bin);
            if (!pallet)
                continue;
            if (type.payload < noWeightLimit && type.payload > pallet->tare)
                pallet->payload =
                    std::min(pallet->payload.value_or(noWeightLimit), type.payload - pallet->tare);
            const Length low = bin.size.height / high - pallet->deckHeight();
            const PalletRoom room{*pallet, high > 1 ? std::optional(low) : std::nullopt};
            if ((high == 1 || (low > Length() && low < pallet->size.height)) &&
                std::ranges::count(rooms, room) == 0)
                rooms.push_back(room);
        }
    rooms.resize(std::min(rooms.size(), palletiserParams.mostRooms));
    return rooms;
}

Palletiser::Palletiser(const Problem& problem, const Plan& given, const PalletRoom& room,
                       const std::optional<PackedBin>& pattern, const Control& control)
    : problem_(problem), wanted_(problem.items().size()) {
    std::ranges::transform(problem.items(), wanted_.begin(), &ItemType::quantity);
    for (const PackedBin& bin : given.bins)
        for (const Placement& piece : bin.placements)
            --wanted_[indexOf(piece.item)];
    if (room.pallet.count)
        palletsLeft_ = *room.pallet.count - palletsBefore(given, static_cast<int>(given.bins.size()));
    if (palletsLeft_.value_or(0) < 0 || std::ranges::min(wanted_) < 0)
        throw std::invalid_argument("the plan to build on has more pieces or pallets than there are");
    std::vector<ItemId> rows;
    for (int row = 0; row < std::ssize(wanted_); ++row)
        if (wanted_[row] > 0)
            rows.push_back(ItemId{row});
    if (rows.empty())
        return;

    const BinType low = lowered(room.pallet, room.low.value_or(room.pallet.size.height));
    const std::vector<bool> fits = takenBy(problem, room.pallet, rows, wanted_);
    const std::vector<bool> fitsLow = room.low ? takenBy(problem, low, rows, wanted_) : fits;
    // Where something may stay behind, a pallet must not tie what is urgent to what can wait.
    const bool scarce =
        palletsLeft_ || problem.rules().maxBins ||
        std::ranges::all_of(problem.bins(), [](const BinType& bin) { return bin.count.has_value(); });
    using Labels = std::array<std::string, 2>;
    std::map<std::tuple<Priority, std::optional<Stop>, Labels, bool>, std::vector<ItemId>, std::greater<>>
        groups;
    for (std::size_t at = 0; at < rows.size(); ++at) {
        const ItemType& item = problem.item(rows[at]);
        const Labels labels{problem.rules().together ? labelKey(item.group) : "",
                            problem.rules().names(labelKey(item.cargoClass)) ? labelKey(item.cargoClass)
                                                                             : ""};
        (fits[at] ? groups[{scarce ? item.priority : Priority(), item.stop, labels, fitsLow[at]}] : loose_)
            .push_back(rows[at]);
    }
    for (const auto& [key, members] : groups)
        addGroup(members, std::get<bool>(key) ? low : room.pallet, pattern, control);
}

void Palletiser::addGroup(const std::vector<ItemId>& rows, BinType pallet,
                          const std::optional<PackedBin>& pattern, const Control& control) {
    if (palletsLeft_ == 0) {
        unserved_.insert(unserved_.end(), rows.begin(), rows.end());
        return;
    }
    pallet.count = palletsLeft_;
    Plan model;
    if (const auto row = pattern ? std::ranges::find(rows, pattern->placements[0].item) : rows.end();
        row != rows.end())
        for (Placement& piece : model.bins.emplace_back(*pattern).placements)
            piece.item = static_cast<ItemId>(row - rows.begin());
    Instance instance(partOn(problem_, pallet, rows, wanted_), Instance::Rows::Apart, model,
                      Instance::Use::Finish);
    pallets::LayerHints hints;
    if (!model.bins.empty())
        hints.pattern = toGridPlan(instance, model)[0];
    Spent spent = 0;
    const Budget none = Budget(control, control.stop, spent).capped(0);
    pallets::LayeredPlan built =
        pallets::buildInLayers(instance, 0, hints, control,
                               [&](const Instance& rest) { return packPart(rest, control.seed, none); });
    if (palletsLeft_)
        *palletsLeft_ -= static_cast<int>(built.plan.size());
    groups_.push_back({rows, std::move(instance), std::move(built)});
}

void Palletiser::improve(const Control& control) {
    for (auto toGo = static_cast<double>(groups_.size()); Group & group : groups_) {
        const Control own = partOf(control, 1 / toGo--);
        auto& [plan, layers] = group.built;
        const auto mixed = plan.begin() + std::ssize(layers);
        if (plan.end() - mixed > 1 && !own.expired()) {
            const Instance rest = restOf(group.instance, {plan.begin(), mixed});
            Control search = partOf(own, palletiserParams.searchShare);
            search.lowerBound = lowerBound(rest, BoundEffort::Quick);
            GridPlan fewer =
                search::searchBest(rest, search, adopt(rest, group.instance, {mixed, plan.end()})).plan;
            sequenceAll(rest, fewer);
            if (std::ssize(fewer) <= plan.end() - mixed) {
                plan.erase(mixed, plan.end());
                std::ranges::move(adopt(group.instance, rest, std::move(fewer)), std::back_inserter(plan));
            }
        }
        Draft draft{group.instance, std::move(plan), layers};
        finish(draft, own);
        group.built = {std::move(draft.plan), std::move(draft.kept)};
    }
}

void Palletiser::addTo(pallets::Shipment& shipment) const {
    for (const Group& group : groups_)
        for (PackedBin& load : toPlan(group.instance, group.built.plan).bins) {
            for (Placement& piece : load.placements)
                piece.item = group.rows[indexOf(piece.item)];
            shipment.add(group.instance.modelOf(0), load);
        }
    for (const ItemId row : loose_)
        shipment.add(std::vector<Placement>{{row}}, wanted_[indexOf(row)]);
}

std::vector<LeftOut> Palletiser::leftOut(LeftOutReason reason) const {
    std::vector<LeftOut> all;
    for (const Group& group : groups_)
        for (int item = 0; const int count : remaining(group.instance, group.built.plan))
            if (const ItemId row = group.instance.items()[item++].rows[0]; count > 0)
                all.push_back({group.rows[indexOf(row)], count, reason});
    for (const ItemId row : unserved_)
        all.push_back({row, wanted_[indexOf(row)], LeftOutReason::NoBinLeft});
    return all;
}

} // namespace estiva
