#include "engine/editing/carry_over.h"

#include "engine/check/checker.h"
#include "engine/model/groups.h"
#include "engine/model/pallet.h"
#include "engine/rules/sequence.h"

#include <algorithm>
#include <map>
#include <set>

namespace estiva {
namespace {

/// Pairs the rows of two lists, one to one, by ever looser likeness.
template <class Row>
class RowMatcher {
public:
    RowMatcher(const std::vector<Row>& from, const std::vector<Row>& to)
        : from_(from), to_(to), partners_(from.size()), taken_(to.size()) {}

    template <class Key>
    RowMatcher& by(Key key) {
        std::multimap<decltype(key(Row())), std::size_t> open;
        for (std::size_t row = 0; row < to_.size(); ++row)
            if (!taken_[row])
                open.emplace(key(to_[row]), row);
        for (std::size_t row = 0; row < from_.size(); ++row) {
            const auto wanted = key(from_[row]);
            const auto match = open.lower_bound(wanted);
            if (partners_[row] || match == open.end() || match->first != wanted)
                continue;
            partners_[row] = match->second;
            taken_[match->second] = true;
            open.erase(match);
        }
        return *this;
    }

    std::vector<std::optional<std::size_t>> partners() const { return partners_; }

private:
    const std::vector<Row>& from_;
    const std::vector<Row>& to_;
    std::vector<std::optional<std::size_t>> partners_;
    std::vector<bool> taken_;
};

std::vector<std::optional<std::size_t>> matchItems(const Problem& from, const Problem& to) {
    const auto sides = [](const ItemType& item) {
        return placedSizes(item.size, Orientations::any()).front();
    };
    return RowMatcher(from.items(), to.items())
        .by([](const ItemType& item) {
            return std::tuple(item.name, item.size, item.weight, item.stop, item.quantity);
        })
        .by([](const ItemType& item) { return std::tuple(item.name, item.size, item.weight, item.stop); })
        .by([&](const ItemType& item) { return std::pair(item.name, sides(item)); })
        .by(sides)
        .partners();
}

std::vector<std::optional<std::size_t>> matchBins(const Problem& from, const Problem& to) {
    return RowMatcher(from.bins(), to.bins())
        .by([](const BinType& bin) { return bin; })
        .by([](const BinType& bin) { return bin.size; })
        .by([](const BinType& bin) { return bin.name; })
        .by([](const BinType&) { return true; })
        .partners();
}

PackedBin inNewIds(const PackedBin& old, std::size_t type,
                   const std::vector<std::optional<std::size_t>>& items) {
    PackedBin bin{static_cast<BinTypeId>(type), {}, old.pinned};
    for (const Placement& piece : old.placements)
        if (const auto item = items[indexOf(piece.item)])
            bin.placements.push_back({static_cast<ItemId>(*item), piece.box, piece.pinned, piece.deck});
    return bin;
}

void dropSurplus(const Problem& problem, Plan& plan) {
    std::vector<int> room(problem.items().size());
    std::ranges::transform(problem.items(), room.begin(), &ItemType::quantity);
    // Pinned pieces have the first claim.
    for (const bool pinned : {true, false})
        for (PackedBin& bin : plan.bins) {
            std::vector<Placement> kept;
            for (const Placement& piece : bin.placements)
                if ((piece.pinned || bin.pinned) != pinned || room[indexOf(piece.item)]-- > 0)
                    kept.push_back(piece);
            bin.placements = std::move(kept);
        }
}

void dropOverweight(const Problem& problem, PackedBin& bin) {
    const auto payload = problem.bin(bin.type).payload;
    Weight weight = problem.pallet() ? problem.pallet()->tare * palletsIn(bin) : Weight();
    bin.placements.erase(std::ranges::find_if(bin.placements,
                                              [&](const Placement& piece) {
                                                  weight += problem.item(piece.item).weight;
                                                  return payload && weight > *payload;
                                              }),
                         bin.placements.end());
}

void dropOffenders(const Problem& problem, PackedBin& bin) {
    for (auto violations = checkBin(problem, bin); !violations.empty(); violations = checkBin(problem, bin)) {
        std::vector<bool> offends(bin.placements.size());
        for (const Violation& violation : violations)
            if (const int later = std::max(violation.step, violation.other); later >= 0)
                offends[later] = true;
        std::vector<Placement> kept;
        for (std::size_t step = 0; step < offends.size(); ++step)
            if (!offends[step])
                kept.push_back(bin.placements[step]);
        // Only the payload names no piece. It comes last, as the other rules may take enough weight out.
        if (kept.size() == offends.size())
            dropOverweight(problem, bin);
        else
            bin.placements = std::move(kept);
    }
}

/// A group that must not be split, or was free to be until now, keeps what it has in its first bin. Says
/// whether any piece went.
bool dropStrays(const Problem& from, const Problem& to, Plan& plan) {
    auto groups = splitGroups(to, plan);
    std::set<std::string> faulty;
    for (const Violation& violation : checkGroups(to, plan))
        faulty.insert(labelKey(to.item(violation.item.value()).group));
    std::erase_if(groups,
                  [&](const auto& entry) { return from.rules().together && !faulty.contains(entry.first); });
    for (int bin = 0; bin < std::ssize(plan.bins) && !groups.empty(); ++bin)
        std::erase_if(plan.bins[bin].placements, [&](const Placement& piece) {
            const auto group = groups.find(labelKey(to.item(piece.item).group));
            return group != groups.end() && group->second.firsts[0].bin != bin;
        });
    return !groups.empty();
}

void dropSurplusPallets(const Problem& problem, Plan& plan) {
    if (!problem.pallet() || !problem.pallet()->count)
        return;
    for (int before = 0; PackedBin & bin : plan.bins) {
        // What is loaded later may stand on them, so it goes too.
        const std::vector<int> numbers = palletNumbers(bin, before);
        bin.placements.resize(
            std::ranges::find_if(numbers, [&](int number) { return number > problem.pallet()->count; }) -
            numbers.begin());
        before += palletsIn(bin);
    }
}

} // namespace

Plan carryOver(const Problem& from, const Plan& plan, const Problem& to) {
    const auto items = matchItems(from, to);
    const auto types = matchBins(from, to);
    std::vector<int> used(to.bins().size());
    Plan kept;
    // Loose cargo is no start for pallets.
    if (to.pallet() && !from.pallet())
        return kept;
    for (const PackedBin& old : plan.bins) {
        const auto type = types[indexOf(old.type)];
        if (!type || used[*type] == to.bins()[*type].count || std::ssize(kept.bins) == to.rules().maxBins)
            continue;
        ++used[*type];
        PackedBin bin = inNewIds(old, *type, items);
        // A way in that was not there before asks for another order.
        if (const BinType& now = to.bin(bin.type), &then = from.bin(old.type);
            now.isEntered() && (!then.isEntered() || now.wayOut() != then.wayOut()))
            sequence(to, bin);
        kept.bins.push_back(std::move(bin));
    }
    dropSurplus(to, kept);
    for (PackedBin& bin : kept.bins)
        dropOffenders(to, bin);
    while (dropStrays(from, to, kept))
        for (PackedBin& bin : kept.bins)
            dropOffenders(to, bin);
    dropSurplusPallets(to, kept);
    std::erase_if(kept.bins, [](const PackedBin& bin) { return bin.placements.empty(); });
    return kept;
}

Plan numberingOf(const Problem& from, const Plan& plan, const Problem& to) {
    const auto items = matchItems(from, to);
    const auto types = matchBins(from, to);
    Plan numbering;
    for (const PackedBin& old : plan.bins)
        numbering.bins.push_back(inNewIds(old, types[indexOf(old.type)].value_or(0), items));
    return numbering;
}

} // namespace estiva
