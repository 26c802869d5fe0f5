#include "engine/editing/edit.h"

#include "engine/check/checker.h"
#include "engine/editing/free_places.h"
#include "engine/model/groups.h"
#include "engine/model/pallet.h"
#include "engine/rules/sequence.h"

#include <algorithm>
#include <set>

namespace estiva {
namespace {

using Breach = Violation::Kind;

/// What stays the same about a violation when the steps are numbered afresh.
auto identityOf(const Violation& violation, const PackedBin& bin) {
    const auto boxAt = [&](int step) { return step < 0 ? Cuboid() : bin.placements[step].box; };
    return std::tuple(violation.kind, boxAt(violation.step), boxAt(violation.other));
}

/// Makes the changes of one edit, and judges only the bins that they touch.
class Draft {
public:
    Draft(const Problem& problem, const Plan& plan) : problem_(problem), before_(plan), edit_{plan} {}

    const Plan& plan() const { return edit_.plan; }

    std::vector<ItemId> lift(const std::vector<PieceRef>& pieces) {
        const std::set<PieceRef> lifted(pieces.begin(), pieces.end());
        std::vector<ItemId> items;
        std::set<int> bins;
        for (const PieceRef piece : lifted) {
            items.push_back(before_.bins[piece.bin].placements[piece.step].item);
            bins.insert(piece.bin);
        }
        for (const int bin : bins) {
            std::vector<Placement>& kept = edit_.plan.bins[bin].placements;
            kept.clear();
            for (int step = 0; const Placement& placement : before_.bins[bin].placements)
                if (!lifted.contains({bin, step++}))
                    kept.push_back(placement);
        }
        touched_.merge(bins);
        return items;
    }

    void leaveOut(ItemId item) {
        std::vector<LeftOut>& list = edit_.plan.leftOut;
        const auto entry = std::find_if(list.rbegin(), list.rend(), [&](const LeftOut& left) {
            return left.item == item && left.reason == LeftOutReason::SetAside;
        });
        if (entry == list.rend())
            list.push_back({item, 1, LeftOutReason::SetAside});
        else
            ++entry->quantity;
    }

    void takeLeftOut(ItemId item) {
        std::vector<LeftOut>& list = edit_.plan.leftOut;
        const auto entry = std::ranges::find(list.rbegin(), list.rend(), item, &LeftOut::item);
        if (entry == list.rend())
            throw std::invalid_argument("No piece of that item is left out");
        gains_ = true;
        if (--entry->quantity == 0)
            list.erase(std::next(entry).base());
    }

    void place(int bin, const std::vector<Placement>& pieces) {
        touched_.insert(bin);
        for (const Placement& piece : pieces) {
            edit_.plan.bins[bin].placements.push_back(piece);
            added_.emplace(bin, piece.item, piece.box);
        }
    }

    Edit finish() {
        for (const int bin : touched_)
            judge(bin);
        judgeGroups();
        // An overlap spoils support and order as well, but is the thing to tell.
        std::ranges::stable_sort(edit_.broken, {}, [&](const Violation& violation) {
            return std::tuple(violation.kind != Breach::Outside && violation.kind != Breach::Overlap &&
                                  violation.kind != Breach::InObstacle,
                              !edit_.undermines(violation), violation.kind);
        });
        return std::move(edit_);
    }

private:
    /// The plan before shows how few bins a group needs, unless it gains pieces that were left out.
    void judgeGroups() {
        const auto before = splitGroups(problem_, before_);
        for (const auto& [key, group] : splitGroups(problem_, edit_.plan)) {
            const auto known = before.find(key);
            const auto bins = static_cast<int>(group.firsts.size());
            const int enough = known == before.end() ? 1 : static_cast<int>(known->second.firsts.size());
            const auto placed = std::ranges::find_if(edit_.placed, [&, &key = key](PieceRef piece) {
                return labelKey(problem_.item(itemAt(piece)).group) == key;
            });
            if (bins > enough && placed != edit_.placed.end() && !gains_)
                edit_.broken.push_back({Breach::GroupSplit, placed->bin, placed->step, -1, itemAt(*placed),
                                        edit_.plan.bins[placed->bin].type, Reading<int>{bins, enough}});
        }
        if (edit_.broken.empty() && checkGroups(problem_, before_).empty())
            edit_.broken = checkGroups(problem_, edit_.plan);
    }

    ItemId itemAt(PieceRef piece) const { return edit_.plan.bins[piece.bin].placements[piece.step].item; }

    void judge(int index) {
        PackedBin& bin = edit_.plan.bins[index];
        // If no order exists the pieces stay as they are, and the checker names two that block each other.
        sequence(problem_, bin);
        for (int step = 0; step < std::ssize(bin.placements); ++step)
            if (added_.erase({index, bin.placements[step].item, bin.placements[step].box}) > 0)
                edit_.placed.push_back({index, step});

        const std::vector<Violation> found = checkBin(problem_, bin, index);
        if (found.empty())
            return;
        std::set<decltype(identityOf({}, bin))> known;
        for (const Violation& old : checkBin(problem_, before_.bins[index], index))
            known.insert(identityOf(old, before_.bins[index]));
        for (const Violation& violation : found)
            if (!known.contains(identityOf(violation, bin)))
                edit_.broken.push_back(violation);
    }

    const Problem& problem_;
    const Plan& before_;
    Edit edit_;
    bool gains_ = false;
    std::set<int> touched_;
    std::set<std::tuple<int, ItemId, Cuboid>> added_;
};

/// The unit loads that `pieces`, which are sorted and whole, belong to, and a loose piece for each item.
std::vector<std::vector<Placement>> unitsAmong(const Plan& plan, const std::vector<PieceRef>& pieces,
                                               const std::vector<ItemId>& items) {
    std::vector<std::vector<Placement>> units;
    for (int bin = 0; bin < std::ssize(plan.bins); ++bin)
        for (const UnitLoad& unit : unitLoadsOf(plan.bins[bin]))
            if (std::ranges::binary_search(pieces, PieceRef{bin, unit.steps[0]}))
                units.push_back(piecesOf(plan.bins[bin], unit));
    for (const ItemId item : items)
        units.push_back({{item}});
    return units;
}

} // namespace

bool Edit::undermines(const Violation& violation) const {
    return (violation.kind == Breach::Support || violation.kind == Breach::OffCentre) &&
           !std::ranges::binary_search(placed, PieceRef{violation.bin, violation.step});
}

Edit put(const Problem& problem, const Plan& plan, const Hand& hand, int bin, const Position& at) {
    Draft draft(problem, plan);
    const std::vector<Placement> pieces = hand.placedAt(at);
    if (hand.source().empty())
        draft.takeLeftOut(pieces.front().item);
    draft.lift(hand.source());
    draft.place(bin, pieces);
    return draft.finish();
}

Edit setAside(const Problem& problem, const Plan& plan, const std::vector<PieceRef>& pieces) {
    Draft draft(problem, plan);
    for (const ItemId item : draft.lift(withWholePallets(plan, pieces)))
        draft.leaveOut(item);
    return draft.finish();
}

std::optional<Edit> stow(const Problem& problem, const Plan& plan, const std::vector<PieceRef>& pieces,
                         const std::vector<ItemId>& items, int bin) {
    Draft draft(problem, plan);
    const std::vector<PieceRef> lifted = withWholePallets(plan, pieces);
    std::vector<ItemId> wanted = draft.lift(lifted);
    for (const ItemId item : items) {
        draft.takeLeftOut(item);
        wanted.push_back(item);
    }
    const PackedBin& target = draft.plan().bins[bin];
    const std::vector<Placement> places = problem.pallet() && !wanted.empty()
                                              ? freePlaces(problem, target, unitsAmong(plan, lifted, items))
                                              : freePlaces(problem, target, wanted);
    if (places.size() < wanted.size())
        return std::nullopt;
    draft.place(bin, places);
    return draft.finish();
}

Edit addBin(const Problem& problem, const Plan& plan, BinTypeId type) {
    Edit edit{plan};
    edit.plan.bins.push_back({type});
    for (const Violation& violation : check(problem, edit.plan))
        if (violation.kind == Breach::TooManyBins ||
            (violation.kind == Breach::TooManyOfAType && violation.type == type))
            edit.broken.push_back(violation);
    return edit;
}

Edit removeBin(const Problem& problem, const Plan& plan, int bin) {
    std::vector<PieceRef> pieces;
    pieces.reserve(plan.bins[bin].placements.size());
    for (int step = 0; step < std::ssize(plan.bins[bin].placements); ++step)
        pieces.push_back({bin, step});
    Edit edit = setAside(problem, plan, pieces);
    edit.plan.bins.erase(edit.plan.bins.begin() + bin);
    return edit;
}

} // namespace estiva
