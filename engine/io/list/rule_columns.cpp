#include "engine/io/list/steps.h"
#include "engine/io/text/rule_words.h"
#include "engine/io/tr.h"

#include <algorithm>

namespace estiva {
namespace {

/// What a yes in the column means. "Do not stack or tilt" has two fields.
std::vector<ListField> ruleFieldsOf(const Heading& heading, const ColumnProfile& profile) {
    using enum ListField;
    constexpr double mostLikelyTiers = 20;
    const Terms& terms = heading.terms;
    const RuleWords said = ruleWordsOf(heading.text());
    const bool weight = terms.has(Term::Weight) || weightUnitIn(terms).has_value();
    if (terms.has(Term::MaxLoad) || (said.stacks == true && weight && profile.numeric()))
        return {MaxLoad};
    const bool counts = said.namesTiers || terms.hasAny({Term::Most, Term::Quantity, Term::Height});
    const bool limit = said.stacks ? *said.stacks && counts
                                   : said.namesTiers && terms.has(Term::Most) && heading.sides.isEmpty();
    if (limit && !lengthUnitIn(terms) && !heading.perOther && profile.largest <= mostLikelyTiers)
        return {Tiers};
    // Not "Stack height", "Floor area" or "Handling cost".
    const bool measures = profile.numeric() && profile.largest > 1;
    if (limit || !heading.sides.isEmpty() ||
        terms.hasAny({Term::Quantity, Term::Weight, Term::Size, Term::Name}) ||
        (measures && terms.hasAny({Term::Other, Term::Code, Term::Number})))
        return {};

    std::vector<ListField> fields;
    if (said.stacks)
        fields.push_back(*said.stacks ? Stackable : NotStackable);
    if (said.tips)
        fields.push_back(*said.tips ? MayTip : ThisWayUp);
    // In "vertical orientation" the second word adds nothing.
    if (said.turns && !terms.has(Term::Upright))
        fields.push_back(*said.turns ? Rotation : NoRotation);
    if (said.onFloor == true && !said.unclear && !measures)
        fields.push_back(FloorOnly);
    const bool remarks = terms.has(Term::Remark)
                             ? !measures
                             : profile.rules > 0 && !heading.hasNoun() && !terms.has(Term::Thing);
    if (fields.empty() && remarks)
        fields.push_back(Handling);
    return fields;
}

/// The field that says the same the other way round.
std::optional<ListField> oppositeOf(ListField field) {
    using enum ListField;
    for (const auto& [one, other] :
         {std::pair(Stackable, NotStackable), {MayTip, ThisWayUp}, {Rotation, NoRotation}})
        if (field == one || field == other)
            return field == one ? other : one;
    return std::nullopt;
}

class RuleColumnChooser {
public:
    RuleColumnChooser(ListSheet& sheet, const std::vector<ColumnProfile>& profiles)
        : sheet_(sheet), profiles_(profiles) {}

    void choose() {
        for (const bool hidden : {false, true})
            for (int column = 0; column < sheet_.table.columns(); ++column)
                if (sheet_.table.columnHidden(column) == hidden && (!hidden || profiles_[column].filled > 0))
                    consider(column);
    }

private:
    void consider(int column) {
        const Heading& heading = sheet_.heading.headings[column];
        if (heading.text() == idOf(ListField::MaxTiers) && !sheet_.mapped(ListField::MaxTiers) &&
            !sheet_.columns.fieldAt(column))
            sheet_.columns.set(ListField::MaxTiers, column);
        const std::vector<ListField> fields = ruleFieldsOf(heading, profiles_[column]);
        if (const auto chosen = sheet_.columns.fieldAt(column)) {
            if (fields.size() == 1 && oppositeOf(*chosen) == fields[0])
                sheet_.warn(
                    -1, column,
                    Io::tr("This column is read as you chose, but its heading seems to say the opposite: %1.")
                        .arg(titleOf(fields[0])),
                    sheet_.mapOption(fields[0], column));
            return;
        }
        for (const ListField field : fields)
            if (!sheet_.mapped(field) && !losesToVisible(field, column))
                take(field, column);
        if (fields.empty() && looksLikeRule(heading) && profiles_[column].filled > 0 &&
            !sheet_.table.columnHidden(column)) {
            sheet_.warn(-1, column,
                        Io::tr("This looks like a handling rule, but is not understood, and has no effect."),
                        QStringLiteral("--map FIELD=HEADING"));
        }
    }

    bool losesToVisible(ListField field, int column) const {
        const auto visible = [&](ListField other) {
            return std::ranges::any_of(sheet_.columns.all(other), [&](int at) {
                return !sheet_.table.columnHidden(at) && profiles_[at].filled > 0;
            });
        };
        return sheet_.table.columnHidden(column) &&
               (visible(field) || visible(oppositeOf(field).value_or(field)));
    }

    void take(ListField field, int column) {
        sheet_.columns.add(field, column);
        const Heading& heading = sheet_.heading.headings[column];
        if (field != ListField::Handling && profiles_[column].filled > 0 &&
            ruleWordsOf(heading.text()).unclear) {
            sheet_.warn(
                -1, column,
                Io::tr("The heading is only partly understood. It is read as: %1.").arg(titleOf(field)),
                sheet_.mapOption(field, column));
        }
    }

    ListSheet& sheet_;
    const std::vector<ColumnProfile>& profiles_;
};

} // namespace

void chooseRuleColumns(ListSheet& sheet, const std::vector<ColumnProfile>& profiles) {
    RuleColumnChooser(sheet, profiles).choose();
}

} // namespace estiva
