#include "engine/io/plan_import.h"

#include "engine/check/checker.h"
#include "engine/io/plan/plan_rows.h"
#include "engine/io/text/numeral.h"
#include "engine/io/tr.h"
#include "engine/model/extent.h"
#include "engine/model/pallet.h"

#include <algorithm>
#include <map>
#include <set>
#include <span>

namespace estiva {
namespace {

using Sides = std::array<Length, 3>;

Sides sortedSides(const Size& size) {
    Sides sides{size.length, size.width, size.height};
    std::ranges::sort(sides);
    return sides;
}

/// Finds the item that each row of a plan means.
class ItemMatcher {
public:
    ItemMatcher(const Problem& problem, const PlanRows& rows) : problem_(problem), rows_(rows) {
        for (int index = 0; const ItemType& item : problem.items()) {
            const auto id = static_cast<ItemId>(index++);
            byName_.emplace(item.name, id);
            twins_[{item.name, sortedSides(item.size)}].push_back(id);
            left_.push_back(item.quantity);
        }
    }

    /// The row's own hint, if it still describes the piece.
    std::optional<ItemId> takeHinted(const PlanRow& row) {
        if (!row.item || indexOf(*row.item) >= left_.size() || !suits(*row.item, row) ||
            problem_.item(*row.item).name != rows_.names[row.name] || left_[indexOf(*row.item)] <= 0) {
            return std::nullopt;
        }
        return take(*row.item);
    }

    /// Of the items with this name and size that have pieces left, the one that is hardest to place
    /// elsewhere. Failing that, the nearest, so that the checker names what is wrong.
    std::optional<ItemId> takeBest(const PlanRow& row) {
        const auto named = byName_.find(rows_.names[row.name]);
        if (named == byName_.end())
            return std::nullopt;
        const auto group = twins_.find({named->first, sortedSides(row.box.size)});
        if (group == twins_.end())
            return take(named->second);
        const auto merit = [&](ItemId id) {
            const ItemType& item = problem_.item(id);
            return std::tuple(left_[indexOf(id)] > 0, suits(id, row),
                              item.floorOnly == (row.box.at.z == Length()),
                              -std::ssize(placedSizes(item.size, item.turns())));
        };
        std::vector<ItemId>& ids = group->second;
        constexpr std::ptrdiff_t mostCompared = 256;
        const auto best = std::ranges::max_element(ids.end() - std::min(std::ssize(ids), mostCompared),
                                                   ids.end(), {}, merit);
        const ItemId id = take(*best);
        if (left_[indexOf(id)] <= 0 && ids.size() > 1)
            ids.erase(best);
        return id;
    }

    bool suits(ItemId id, const PlanRow& row) const {
        const ItemType& item = problem_.item(id);
        // Other programs round the weight that they write.
        const bool sameWeight = !row.weight || std::abs(row.weight->real() - item.weight.real()) <= 500;
        return sameWeight && canTurnInto(item.size, item.turns(), row.box.size);
    }

private:
    ItemId take(ItemId id) {
        --left_[indexOf(id)];
        return id;
    }

    const Problem& problem_;
    const PlanRows& rows_;
    std::map<std::string_view, ItemId> byName_;
    std::map<std::pair<std::string_view, Sides>, std::vector<ItemId>> twins_;
    std::vector<int> left_;
};

/// Pieces that look alike in the file may differ in their rules (stop, stackable, load on top). This swaps
/// such twins for as long as that leaves fewer rules broken, within a budget of checks.
void settleTwins(const Problem& problem, Plan& plan) {
    const auto interchangeable = [&](const Placement& a, const Placement& b) {
        const ItemType& first = problem.item(a.item);
        const ItemType& second = problem.item(b.item);
        return a.item != b.item && first.name == second.name && first.weight == second.weight &&
               canTurnInto(first.size, first.turns(), b.box.size) &&
               canTurnInto(second.size, second.turns(), a.box.size);
    };
    std::int64_t budget = 3'000'000;
    const auto broken = [&](int bin) {
        budget -= std::ssize(plan.bins[bin].placements) + 20;
        return checkBin(problem, plan.bins[bin], bin);
    };
    const auto swapHelps = [&](int bin, int step, std::size_t before) {
        Placement& piece = plan.bins[bin].placements[step];
        for (int other = 0; other < std::ssize(plan.bins) && budget > 0; ++other) {
            for (Placement& twin : plan.bins[other].placements) {
                if (--budget < 0 || !interchangeable(piece, twin))
                    continue;
                const auto elsewhere = [&] { return other == bin ? 0 : broken(other).size(); };
                const std::size_t was = before + elsewhere();
                std::swap(piece.item, twin.item);
                if (broken(bin).size() + elsewhere() < was)
                    return true;
                std::swap(piece.item, twin.item);
            }
        }
        return false;
    };
    for (int bin = 0; bin < std::ssize(plan.bins); ++bin) {
        for (bool improved = true; improved && budget > 0;) {
            const std::vector<Violation> violations = broken(bin);
            improved = std::ranges::any_of(violations, [&](const Violation& violation) {
                return (violation.step >= 0 && swapHelps(bin, violation.step, violations.size())) ||
                       (violation.other >= 0 && swapHelps(bin, violation.other, violations.size()));
            });
        }
    }
}

/// Among the types of that name, one that holds the load and is still available.
std::optional<BinTypeId> binTypeFor(const Problem& problem, const std::string& name, PackedBin bin,
                                    std::vector<int>& used) {
    std::vector<BinTypeId> named;
    for (int index = 0; index < std::ssize(problem.bins()); ++index)
        if (problem.bins()[index].name == name)
            named.push_back(static_cast<BinTypeId>(index));
    if (named.empty())
        return std::nullopt;
    const BinTypeId best = *std::ranges::max_element(named, {}, [&](BinTypeId id) {
        bin.type = id;
        const BinType& type = problem.bin(id);
        return std::tuple(checkBin(problem, bin).empty(), !type.count || used[indexOf(id)] < *type.count,
                          -type.effectiveCost(), -type.size.cubicMetres());
    });
    ++used[indexOf(best)];
    return best;
}

std::vector<ItemId> matchItems(const Problem& problem, const PlanRows& rows, const QString& file,
                               bool useHints) {
    ItemMatcher matcher(problem, rows);
    std::vector<ItemId> ids;
    for (const PlanRow& row : rows.rows) {
        const auto id = useHints ? matcher.takeHinted(row) : matcher.takeBest(row);
        if (!id && useHints)
            break;
        if (!id) {
            throw ForeignPlan({file, {}, row.row, rows.nameColumn, QStringLiteral("name")},
                              Io::tr("The list has no item named %1.")
                                  .arg(quoted(QString::fromStdString(rows.names[row.name]))));
        }
        ids.push_back(*id);
    }
    return ids;
}

/// A deck that the file does not place is taken to be under the middle of its pieces.
Cuboid deckUnder(const std::vector<Placement>& pieces, const BinType& pallet) {
    const Cuboid cargo = extentOf(pieces);
    Size size{pallet.size.length, pallet.size.width, pallet.deckHeight()};
    if (cargo.size.length != cargo.size.width &&
        (cargo.size.length > cargo.size.width) != (size.length > size.width))
        std::swap(size.length, size.width);
    return {{cargo.at.x + (cargo.size.length - size.length) / 2,
             cargo.at.y + (cargo.size.width - size.width) / 2, cargo.at.z - size.height},
            size};
}

void addDecks(const Problem& problem, std::span<const PlanRow> rows, PackedBin& bin, const QString& file) {
    std::map<int, std::vector<int>> steps;
    for (int step = 0; step < std::ssize(rows); ++step)
        if (rows[step].pallet > 0)
            steps[rows[step].pallet].push_back(step);
    for (const auto& [number, own] : steps) {
        const PlanRow& first = rows[own.front()];
        if (!problem.pallet())
            throw ForeignPlan({file, {}, first.row}, Io::tr("The plan has pallets, and no pallet is given."),
                              QStringLiteral("--pallet SPEC"));
        const BinType& pallet = *problem.pallet();
        Cuboid deck = deckUnder(piecesOf(bin, {.steps = own}), pallet);
        if (const auto& given = first.deck)
            deck = {given->first,
                    {given->second,
                     given->second == pallet.size.length ? pallet.size.width : pallet.size.length,
                     pallet.deckHeight()}};
        for (const int step : own) {
            if (rows[step].deck != first.deck)
                throw ForeignPlan(
                    {file, {}, rows[step].row},
                    Io::tr("Pallet %1 is in another place in row %2.").arg(number).arg(first.row));
            bin.placements[step].deck = deck;
        }
    }
}

} // namespace

Plan readPlanCsv(const QByteArray& bytes, const QString& file, const Problem& problem,
                 const std::optional<QString>& order) {
    const PlanRows rows = readPlanRows(bytes, file, problem.unit(), order);
    std::vector<ItemId> ids = matchItems(problem, rows, file, true);
    if (ids.size() < rows.rows.size())
        ids = matchItems(problem, rows, file, false);

    Plan plan;
    std::vector<int> used(problem.bins().size());
    for (std::size_t at = 0; at < rows.rows.size();) {
        const PlanRow& first = rows.rows[at];
        PackedBin bin;
        for (; at < rows.rows.size() && rows.rows[at].bin == first.bin; ++at) {
            const PlanRow& row = rows.rows[at];
            if (row.binType != first.binType) {
                throw ForeignPlan({file, {}, row.row, rows.binTypeColumn, QStringLiteral("bin_type")},
                                  Io::tr("Bin %1 has another type in row %2.").arg(row.bin).arg(first.row));
            }
            if (!bin.placements.empty() && rows.rows[at - 1].step == row.step) {
                throw ForeignPlan({file, {}, row.row},
                                  Io::tr("Bin %1 has step %2 twice.").arg(row.bin).arg(row.step));
            }
            bin.placements.push_back({ids[at], row.box});
        }
        addDecks(problem, std::span(rows.rows).subspan(at - bin.placements.size(), bin.placements.size()),
                 bin, file);
        // With one type of bin there is no doubt, whatever another program calls it.
        const std::string& name = rows.names[first.binType];
        const auto type = problem.bins().size() == 1 ? BinTypeId() : binTypeFor(problem, name, bin, used);
        if (!type) {
            throw ForeignPlan(
                {file, {}, first.row, rows.binTypeColumn, QStringLiteral("bin_type")},
                Io::tr("There is no bin type named %1.").arg(quoted(QString::fromStdString(name))));
        }
        bin.type = *type;
        plan.bins.push_back(std::move(bin));
    }

    std::set<std::string_view> names;
    for (const ItemType& item : problem.items())
        names.insert(item.name);
    if (names.size() < problem.items().size())
        settleTwins(problem, plan);
    return plan;
}

} // namespace estiva
