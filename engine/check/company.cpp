#include "engine/check/company.h"

#include "engine/model/balance.h"
#include "engine/model/groups.h"

namespace estiva {
namespace {

/// Lays pieces in rows of stacks, each piece on the first stack that is plainly fit for it.
class PlainLoader {
public:
    PlainLoader(const Problem& problem, BinTypeId type)
        : problem_(problem), type_(problem.bin(type)), bin_{type} {}

    bool add(ItemId row, const Size& size) {
        const ItemType& item = problem_.item(row);
        const auto stack = std::ranges::find_if(tops_, [&](const Placement& top) {
            const ItemType& below = problem_.item(top.item);
            return size.length <= top.box.size.length && size.width <= top.box.size.width &&
                   top.box.farCorner().z + size.height <= type_.size.height && !item.floorOnly &&
                   below.stackable && below.stop == item.stop &&
                   (top.item == row || (below.carries == Carries::Any && !below.isDrum()));
        });
        if (stack != tops_.end()) {
            *stack = {row, {{stack->box.at.x, stack->box.at.y, stack->box.farCorner().z}, size}};
            bin_.placements.push_back(*stack);
            return true;
        }
        if (next_.y + size.width > type_.size.width)
            next_ = {rowEnd_, {}, {}};
        if (next_.x + size.length > type_.size.length)
            return false;
        const Length edge = type_.overhang();
        bin_.placements.push_back(
            tops_.emplace_back(Placement{row, {{next_.x + edge, next_.y + edge, {}}, size}}));
        rowEnd_ = std::max(rowEnd_, next_.x + size.length + problem_.rules().clearance);
        next_.y += size.width + problem_.rules().clearance;
        return true;
    }

    PackedBin load() && {
        std::ranges::sort(bin_.placements, {}, [](const Placement& piece) { return piece.box.at; });
        return std::move(bin_);
    }

private:
    const Problem& problem_;
    const BinType& type_;
    PackedBin bin_;
    std::vector<Placement> tops_;
    Position next_;
    Length rowEnd_;
};

bool mayOverloadAxles(const Problem& problem, const BinType& bin, Weight cargo) {
    using enum BalanceWarning;
    const auto overloads = [&](Length centre) {
        const Balance balance = balanceAt(bin, cargo, {centre, {}, {}});
        return std::ranges::any_of(std::array{FrontAxle, RearAxle, SteeringAxle, DriveAxle, DriveShare},
                                   [&](BalanceWarning warning) { return balance.warns(warning); });
    };
    return bin.axles && problem.rules().axleLimits == AxleLimits::Keep && cargo > Weight() &&
           (overloads(Length()) || overloads(bin.size.length));
}

} // namespace

std::optional<PackedBin> plainLoadOf(const Problem& problem, BinTypeId type, std::span<const ItemId> rows,
                                     std::span<const int> counts) {
    constexpr std::int64_t mostPieces = 2000;
    const BinType& bin = problem.bin(type);
    std::vector<std::tuple<ItemId, Size, int>> kinds;
    Tally all;
    for (std::size_t at = 0; at < rows.size(); ++at) {
        const ItemType& item = problem.item(rows[at]);
        std::vector<Size> sizes = placedSizes(item.size, item.turns());
        std::erase_if(sizes, [&](const Size& size) { return !size.fitsIn(bin.size); });
        if (sizes.empty() || all.pieces + counts[at] > mostPieces)
            return std::nullopt;
        kinds.emplace_back(rows[at], std::ranges::min(sizes, {}, &Size::height), counts[at]);
        all += Tally{1, item.weight} * counts[at];
    }
    if (mayOverloadAxles(problem, bin, all.weight))
        return std::nullopt;
    std::ranges::stable_sort(kinds, std::greater<>(), [&](const auto& kind) {
        const auto& [row, size, count] = kind;
        const ItemType& item = problem.item(row);
        return std::tuple(item.stop, size.length.real() * size.width.real(), size, item.floorOnly,
                          item.stackable, item.weight, item.maxLoad, item.form, item.carries, item.maxTiers,
                          item.name);
    });
    PlainLoader loader(problem, type);
    for (const auto& [row, size, count] : kinds)
        for (int piece = 0; piece < count; ++piece)
            if (!loader.add(row, size))
                return std::nullopt;
    PackedBin load = std::move(loader).load();
    return checkBin(problem, load).empty() ? std::optional(std::move(load)) : std::nullopt;
}

std::vector<Violation> checkGroups(const Problem& problem, const Plan& plan) {
    checking::Findings findings;
    for (const auto& [key, group] :
         problem.pallet() ? std::map<std::string, GroupSpread>() : splitGroups(problem, plan)) {
        std::vector<BinTypeId> types;
        for (const PieceRef first : group.firsts)
            if (const BinTypeId type = plan.bins[first.bin].type;
                checking::hasBinType(problem, type) && std::ranges::count(types, type) == 0)
                types.push_back(type);
        const auto takesAll = [&, &group = group](BinTypeId type) {
            return plainLoadOf(problem, type, group.rows, group.counts).has_value();
        };
        if (const auto [bin, step] = group.firsts[1];
            !findings.full() && std::ranges::any_of(types, takesAll))
            findings.add({Violation::Kind::GroupSplit, bin, step, -1, plan.bins[bin].placements[step].item,
                          plan.bins[bin].type, Reading<int>{static_cast<int>(group.firsts.size()), 1}});
    }
    return std::move(findings).sorted();
}

namespace checking {

void checkClasses(const Problem& problem, const PackedBin& bin, int index, Findings& findings) {
    const Rules& rules = problem.rules();
    if (rules.apart.empty() && rules.limits.empty())
        return;
    std::map<std::string, std::vector<int>> steps;
    for (int step = 0; step < std::ssize(bin.placements); ++step)
        if (const ItemId item = bin.placements[step].item; hasItem(problem, item))
            steps[labelKey(problem.item(item).cargoClass)].push_back(step);
    const auto about = [&](Violation::Kind kind, int step, int other, decltype(Violation::reading) reading) {
        findings.add({kind, index, step, other, bin.placements[step].item, bin.type, reading});
    };
    for (const ClassPair& pair : rules.apart) {
        const std::vector<int>& ones = steps[labelKey(pair.one)];
        const std::vector<int>& others = steps[labelKey(pair.other)];
        if (!ones.empty() && !others.empty())
            about(Violation::Kind::Apart, std::max(ones[0], others[0]), std::min(ones[0], others[0]), {});
    }
    for (const ClassLimit& limit : rules.limits) {
        const Tally most{limit.pieces.value_or(limits::pieces), limit.weight.value_or(limits::totalWeight)};
        Tally sum;
        int first = -1;
        for (const int step : steps[labelKey(limit.name)]) {
            sum += problem.tallyOf(bin.placements[step].item);
            sum.weight = std::min(sum.weight, limits::totalWeight * 2);
            first = first < 0 && !sum.fitsIn(most) ? step : first;
        }
        if (sum.pieces > most.pieces)
            about(Violation::Kind::ClassLimit, first, -1,
                  Reading<int>{static_cast<int>(sum.pieces), static_cast<int>(most.pieces)});
        else if (first >= 0)
            about(Violation::Kind::ClassLimit, first, -1, Reading<Weight>{sum.weight, most.weight});
    }
}

bool isWithinLimits(const Problem& problem, ItemId item) {
    Findings findings;
    checkClasses(problem, {{}, {{item}}}, 0, findings);
    return std::move(findings).sorted().empty();
}

} // namespace checking
} // namespace estiva
