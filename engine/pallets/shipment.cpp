#include "engine/pallets/shipment.h"

#include "engine/model/extent.h"
#include "engine/model/pallet.h"

#include <cmath>

namespace estiva::pallets {
namespace {

double groundShared(const Cuboid& a, const Cuboid& b) {
    const auto along = [&](int axis) {
        return std::max(
            0.0,
            (std::min(a.farCorner()[axis], b.farCorner()[axis]) - std::max(a.at[axis], b.at[axis])).real());
    };
    return along(0) * along(1);
}

/// The most that may be spread over the pieces that end at `top`, with `area` between them, before some piece
/// carries more than it may.
std::optional<Weight> bearingOf(const Problem& problem, std::vector<Placement> pieces, Length top,
                                double area) {
    if (std::ranges::none_of(
            pieces, [&](const Placement& piece) { return problem.item(piece.item).maxLoad.has_value(); }))
        return std::nullopt;
    struct Burden {
        double own = 0;   ///< from the pallet's pieces
        double share = 0; ///< of what is put on top
    };
    std::ranges::stable_sort(pieces, std::greater<>(), [](const Placement& piece) { return piece.box.at.z; });
    std::map<Length, std::vector<std::size_t>> endingAt;
    for (std::size_t piece = 0; piece < pieces.size(); ++piece)
        endingAt[pieces[piece].box.farCorner().z].push_back(piece);
    std::vector<Burden> burdens(pieces.size());
    double most = limits::weight.real();
    for (std::size_t piece = 0; piece < pieces.size(); ++piece) {
        const Cuboid& box = pieces[piece].box;
        const ItemType& item = problem.item(pieces[piece].item);
        Burden& burden = burdens[piece];
        burden.share += box.farCorner().z == top ? groundShared(box, box) / area : 0;
        if (item.maxLoad && burden.share > 0)
            most = std::min(most, (item.maxLoad->real() - burden.own) / burden.share);
        double contact = 0;
        for (const std::size_t below : endingAt[box.at.z])
            contact += groundShared(box, pieces[below].box);
        for (const std::size_t below : endingAt[box.at.z])
            if (const double ground = groundShared(box, pieces[below].box); ground > 0) {
                burdens[below].own += (burden.own + item.weight.real()) * ground / contact;
                burdens[below].share += burden.share * ground / contact;
            }
    }
    return Weight(static_cast<std::int64_t>(std::max(0.0, most)));
}

} // namespace

ItemType Shipment::rowFor(const std::vector<Placement>& pieces) const {
    const auto& deck = pieces.front().deck;
    if (!deck)
        return whole_.item(pieces.front().item);
    ItemType row{.size = extentOf(pieces).size,
                 .weight = whole_.pallet().value().tare,
                 .priority = whole_.item(pieces.front().item).priority};
    double topArea = 0;
    bool hasDrums = false;
    for (const auto& piece : pieces) {
        const ItemType& item = whole_.item(piece.item);
        const Size& size = piece.box.size;
        row.weight += item.weight;
        row.floorOnly |= item.floorOnly;
        row.stop = row.stop ? row.stop : item.stop;
        row.priority = std::max(row.priority, item.priority);
        if (!canTurnInto(item.size, item.turns(), {size.width, size.length, size.height}))
            row.orientations = Orientations::fixed();
        if (piece.box.farCorner().z == row.size.height) {
            topArea += groundShared(piece.box, piece.box) * item.solidity();
            row.stackable &= item.stackable && item.carries == Carries::Any;
        }
        row.stackable &= !item.maxTiers;
        hasDrums |= item.isDrum();
        if (labelKey(row.group).empty())
            row.group = item.group;
        if (whole_.rules().names(labelKey(item.cargoClass)))
            row.cargoClass = item.cargoClass;
    }
    row.stackable &= topArea >= levelTop * groundShared(*deck, *deck);
    if (row.stackable)
        row.maxLoad = bearingOf(whole_, pieces, row.size.height, topArea);
    // That figure follows the contacts of boxes alone.
    row.stackable &= !(hasDrums && row.maxLoad);
    return row;
}

ItemId Shipment::add(const std::vector<Placement>& pieces, int count) {
    std::vector<Placement> contents =
        pieces.front().deck ? movedTo(pieces, {}) : std::vector<Placement>{{pieces.front().item}};
    Key key;
    for (const Placement& piece : contents)
        key.emplace_back(piece.item, piece.box, piece.deck);
    const auto [entry, isNew] = known_.try_emplace(std::move(key), static_cast<ItemId>(rows_.size()));
    if (isNew) {
        rows_.emplace_back(rowFor(contents)).quantity = 0;
        contents_.push_back(std::move(contents));
    }
    rows_[indexOf(entry->second)].quantity += count;
    return entry->second;
}

ItemId Shipment::add(const BinType& pallet, const PackedBin& load, int count) {
    std::vector<Placement> pieces = load.placements;
    for (Placement& piece : pieces)
        piece.deck = {{pallet.overhang(), pallet.overhang(), -pallet.deckHeight()},
                      {pallet.size.length, pallet.size.width, pallet.deckHeight()}};
    return add(pieces, count);
}

Plan Shipment::add(const Plan& plan, int times) {
    Plan wholes;
    for (const PackedBin& bin : plan.bins) {
        wholes.bins.push_back({bin.type, {}, bin.pinned});
        for (const UnitLoad& unit : unitLoadsOf(bin))
            wholes.bins.back().placements.push_back(
                {add(piecesOf(bin, unit), times), unit.box, bin.placements[unit.steps[0]].pinned});
    }
    return wholes;
}

Problem Shipment::problem() const {
    ProblemSpec spec{rows_, whole_.bins(), whole_.rules(), whole_.unit(), whole_.weightUnit()};
    for (int row = 0; row < std::ssize(rows_); ++row)
        for (const Placement& piece : contents_[row])
            if (piece.deck && whole_.rules().names(labelKey(whole_.item(piece.item).cargoClass)))
                spec.contents[ItemId{row}] += whole_.tallyOf(piece.item);
    return Problem(std::move(spec));
}

std::vector<Placement> Shipment::unpacked(const Placement& unit) const {
    std::vector<Placement> pieces = contents_[indexOf(unit.item)];
    if (!pieces.front().deck)
        return {{pieces.front().item, unit.box, unit.pinned}};
    for (Placement& piece : pieces)
        piece.pinned = unit.pinned;
    return movedTo(unit.box.size == rows_[indexOf(unit.item)].size ? std::move(pieces)
                                                                   : turned(std::move(pieces)),
                   unit.box.at);
}

PackedBin Shipment::unpacked(const PackedBin& bin) const {
    PackedBin pieces{bin.type, {}, bin.pinned};
    for (const Placement& unit : bin.placements)
        std::ranges::move(unpacked(unit), std::back_inserter(pieces.placements));
    return pieces;
}

Plan Shipment::unpacked(const Plan& plan) const {
    Plan pieces;
    for (const PackedBin& bin : plan.bins)
        pieces.bins.push_back(unpacked(bin));
    std::map<std::pair<ItemId, LeftOutReason>, int> counts;
    for (const LeftOut& left : plan.leftOut)
        for (const Placement& piece : contents_[indexOf(left.item)]) {
            // What is too large or heavy about a pallet is not so about its pieces.
            const bool ofItself = !piece.deck || (left.reason >= LeftOutReason::NoBinLeft &&
                                                  left.reason != LeftOutReason::Obstacle &&
                                                  left.reason != LeftOutReason::ClassLimit);
            counts[{piece.item, ofItself ? left.reason : LeftOutReason::NoBinLeft}] += left.quantity;
        }
    for (const auto& [entry, count] : counts)
        pieces.leftOut.push_back({entry.first, count, entry.second});
    return pieces;
}

} // namespace estiva::pallets
