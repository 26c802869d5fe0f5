#include "engine/io/list/rule_cells.h"

#include "engine/io/text/amounts.h"
#include "engine/io/text/numeral.h"
#include "engine/io/tr.h"
#include "engine/io/wording.h"

#include <algorithm>

namespace estiva {
namespace {

/// The orientations in both sets; `fixed` if there are none.
Orientations commonTurns(Orientations a, Orientations b) {
    Orientations both;
    for (const Orientation one : allOrientations)
        if (a.contains(one) && b.contains(one))
            both = both.with(one);
    return both.empty() ? Orientations::fixed() : both;
}

QString carefulReading(const RuleAnswer& answer) {
    return answer.turns ? rotationTitle(*answer.turns)
                        : titleOf(answer.floorOnly ? ListField::FloorOnly : ListField::NotStackable);
}

} // namespace

RuleCells::RuleCells(RowCursor& cursor, WeightCells& weights, const std::vector<int>& rows)
    : cursor_(cursor), weights_(weights), sheet_(cursor.sheet),
      loadColumns_(sheet_.columns.all(ListField::MaxLoad)) {
    for (const ListField field : ruleFields)
        for (const int column : field == ListField::MaxLoad ? std::vector<int>() : sheet_.columns.all(field))
            columns_.emplace_back(sheet_, field, column, rows);
}

RuleAnswer RuleCells::loadAnswer(int column) {
    const QStringView text = sheet_.cellAt(cursor_.row, column).text;
    const Terms terms = startsWithNumber(text) ? Terms() : meaningOf(text);
    if ((saysNothing(text) && !terms.has(Term::Unsure)) || terms.hasAny({Term::Unlimited, Term::Any}))
        return {};
    const auto load = weights_.parse(column).value;
    if (load && *load >= Weight() && *load <= limits::weight)
        return {.load = load};
    return {.stackable = false, .understood = terms.hasAny({Term::No, Term::Ban})};
}

void RuleCells::reportDisagreement(int column) {
    cursor_.tally(Notice::Level::Note, column,
                  [] { return Io::tr("Two cells differ on a handling rule, and the stricter holds."); });
}

void RuleCells::apply(const RuleAnswer& answer, int column) {
    if (!answer.understood) {
        cursor_.tally(Notice::Level::Warning, column, [&] {
            return Io::tr("%1 is not understood, so the careful reading is taken: %2.")
                .arg(quoted(sheet_.cellAt(cursor_.row, column).text), inSentence(carefulReading(answer)));
        });
    }
    if ((answer.turns && stated_.turns && answer.turns != stated_.turns) ||
        (answer.stackable && stated_.stackable && answer.stackable != stated_.stackable))
        reportDisagreement(column);
    if (answer.turns)
        stated_.turns = commonTurns(*answer.turns, stated_.turns.value_or(*answer.turns));
    if (answer.stackable)
        stated_.stackable = *answer.stackable && stated_.stackable.value_or(true);
    if (answer.load)
        stated_.load = std::min(*answer.load, stated_.load.value_or(*answer.load));
    if (answer.tiers)
        tierLimits_.push_back({cursor_.project.spec.items.size() - 1, *answer.tiers, cursor_.row, column});
    stated_.floorOnly = stated_.floorOnly || answer.floorOnly;
}

void RuleCells::readCells(bool blanksCount) {
    for (const int column : loadColumns_)
        apply(loadAnswer(column), column);
    for (RuleColumn& column : columns_) {
        const QStringView text = valueText(sheet_.cellAt(cursor_.row, column.column()));
        if (text.isEmpty() && !blanksCount)
            continue;
        RuleAnswer answer = column.answerTo(text);
        // A remark never allows more than the default.
        if (column.field() == ListField::Handling && answer.turns && !stated_.turns)
            answer.turns = commonTurns(*answer.turns, cursor_.item().orientations);
        apply(answer, column.column());
    }
}

void RuleCells::readRow(std::span<const int> contents) {
    const int own = cursor_.row;
    stated_ = {};
    readCells(true);
    for (const int row : contents) {
        cursor_.row = row;
        readCells(false);
    }
    cursor_.row = own;
    ItemType& item = cursor_.item();
    item.orientations = stated_.turns.value_or(item.orientations);
    item.stackable = stated_.stackable.value_or(true);
    item.maxLoad = stated_.load;
    item.floorOnly = stated_.floorOnly;
}

void RuleCells::finish() {
    for (const TierLimit& limit : tierLimits_) {
        ItemType& item = cursor_.project.spec.items[limit.item];
        const auto cell = [&] { return quoted(sheet_.cellAt(limit.row, limit.column).text); };
        cursor_.row = limit.row;
        if (limit.tiers == 1 || !item.stackable) {
            item.stackable = false;
            continue;
        }
        item.maxTiers = std::min(limit.tiers, item.maxTiers.value_or(limit.tiers));
        // Whoever limits the tiers of a carton fears for it under other cargo too.
        if (item.weight <= Weight()) {
            item.carries = Carries::Same;
            cursor_.tally(Notice::Level::Warning, limit.column, [&] {
                return Io::tr("%1 is read as at most %2 tiers. The piece has no weight, so it carries only "
                              "its own kind.")
                    .arg(cell(), QString::number(limit.tiers));
            });
        } else {
            const Weight load = item.weight * std::min<std::int64_t>(limit.tiers - 1, limits::weight.raw() /
                                                                                          item.weight.raw());
            item.maxLoad = std::min(load, item.maxLoad.value_or(load));
            cursor_.tally(Notice::Level::Warning, limit.column, [&] {
                return Io::tr("%1 is read as at most %2 tiers: a piece carries no more than the weight of %3 "
                              "like it, %4.")
                    .arg(cell(), QString::number(limit.tiers), QString::number(limit.tiers - 1),
                         weightText(load,
                                    cursor_.imperial ? WeightUnit::Pound : cursor_.sheet.options.weightUnit));
            });
        }
    }
}

} // namespace estiva
