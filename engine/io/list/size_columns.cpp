#include "engine/io/list/steps.h"
#include "engine/io/tr.h"
#include "engine/io/wording.h"

#include <algorithm>

namespace estiva {
namespace {

class SizeColumnChooser {
public:
    SizeColumnChooser(ListSheet& sheet, const std::vector<ColumnProfile>& profiles)
        : sheet_(sheet), headings_(sheet.heading.headings), profiles_(profiles) {}

    bool choose() {
        const auto& map = sheet_.options.map.columns;
        takeDiameter();
        if (sheet_.columns.has(ListField::Size))
            return true;
        const bool sideMapped =
            std::ranges::any_of(sideFields, [&](ListField f) { return sheet_.columns.has(f); });
        collectSides();
        const auto sides = bestSides();
        const std::vector<RankedColumn> combined = combinedColumns();
        const int combinedRank =
            combined.empty() ? 0 : std::ranges::max(combined, {}, &RankedColumn::rank).rank;
        if (!sideMapped && !map.contains(ListField::Size) && !combined.empty() &&
            (!sides || combinedRank > *sides))
            take(ListField::Size, bestColumn(sheet_, ListField::Size, combined));
        else if (sides || sideMapped || sheet_.columns.has(ListField::Diameter) ||
                 !(takeSpannedColumns() || takeByPosition()))
            takeSides();
        // A list of drums alone needs no length or width.
        for (const ListField side : {ListField::Length, ListField::Width})
            if (!sheet_.columns.has(ListField::Size) && !sheet_.columns.has(side))
                sheet_.columns.set(side, sheet_.columns[ListField::Diameter]);
        return reportMissing();
    }

private:
    bool isFree(int column) const {
        return !sheet_.columns.fieldAt(column) &&
               !headings_[column].terms.hasAny({Term::Other, Term::Weight});
    }
    int count() const { return static_cast<int>(headings_.size()); }
    /// An empty column, or one of words, loses to any other.
    int rankOf(int column, bool usable) const {
        return sizeRank(headings_[column]) - handicapOf(sheet_, column, usable);
    }

    void takeDiameter() {
        for (int column = 0; column < count() && !sheet_.mapped(ListField::Diameter); ++column)
            if (const Heading& heading = headings_[column];
                heading.terms.has(Term::Diameter) && !heading.terms.has(Term::Inner) &&
                heading.unknownWords == 0 && profiles_[column].numeric() &&
                !sheet_.columns.has(ListField::Diameter) && !sheet_.columns.fieldAt(column))
                sheet_.columns.set(ListField::Diameter, column);
    }

    void collectSides() {
        QString sides;
        std::vector<int> columns;
        for (int column = 0; column < count(); ++column) {
            const ColumnProfile& profile = profiles_[column];
            if (isFree(column) && headings_[column].sides.size() == 1 &&
                !profile.mostly(profile.threeSides) && !profile.mostly(profile.lengthUnits)) {
                sides += headings_[column].sides;
                columns.push_back(column);
            }
        }
        const QString words = sideWords(sides);
        for (qsizetype at = 0; at < words.size(); ++at) {
            const int rank = rankOf(columns[at], profiles_[columns[at]].numeric()) -
                             (sides[at].isLower() ? 1 : 0) - (sides[at] >= u'x' ? 1 : 0);
            bySide_[QStringView(u"LWHD").indexOf(words[at])].push_back({columns[at], rank});
        }
        // A depth is whichever side the others leave open.
        for (int axis = 0; axis < 3; ++axis)
            if (bySide_[axis].empty() && !sheet_.columns.has(sideFields[axis]))
                bySide_[axis] = std::exchange(bySide_[3], {});
    }

    /// The rank of the weakest of the three, if there are three.
    std::optional<int> bestSides() const {
        int weakest = 100;
        for (int axis = 0; axis < 3; ++axis) {
            if (bySide_[axis].empty())
                return std::nullopt;
            weakest = std::min(weakest, std::ranges::max(bySide_[axis], {}, &RankedColumn::rank).rank + 2);
        }
        return weakest;
    }

    std::vector<RankedColumn> combinedColumns() const {
        std::vector<RankedColumn> ranked;
        for (int column = 0; column < count(); ++column) {
            const Heading& heading = headings_[column];
            const ColumnProfile& profile = profiles_[column];
            const bool named = heading.terms.has(Term::Size) || heading.sides.size() == 3;
            if (!isFree(column) || heading.terms.hasAny({Term::Name, Term::Code}))
                continue;
            if (named &&
                (profile.threeSides > 0 || (heading.sides.size() == 3 && spannedFrom(column).empty())))
                ranked.push_back({column, rankOf(column, profile.threeSides > 0)});
            else if (profile.mostly(profile.threeSides - profile.codeLike) &&
                     !heading.terms.has(Term::Number))
                ranked.push_back({column, rankOf(column, true) - 12});
        }
        return ranked;
    }

    /// Three columns of numbers under one heading, perhaps with a column of "x" between them.
    std::vector<int> spannedFrom(int first) const {
        std::vector<int> columns;
        for (int column = first; column < std::min(count(), first + 5); ++column) {
            if (!headings_[column].parts.isEmpty() && headings_[column].parts != headings_[first].parts)
                break;
            if (profiles_[column].numeric() && profiles_[column].threeSides == 0 && isFree(column))
                columns.push_back(column);
        }
        return columns.size() == 3 ? columns : std::vector<int>();
    }

    bool takeSpannedColumns() {
        std::vector<RankedColumn> ranked;
        for (int column = 0; column < count(); ++column) {
            const bool named = headings_[column].terms.has(Term::Size) || headings_[column].sides.size() == 3;
            if (named && !spannedFrom(column).empty())
                ranked.push_back({column, rankOf(column, true)});
        }
        if (ranked.empty())
            return false;
        const int first = bestColumn(sheet_, ListField::Length, ranked);
        const std::vector<int> columns = spannedFrom(first);
        const auto axes = axesOf(headings_[first].sides).value_or(std::array{0, 1, 2});
        for (int at = 0; at < 3; ++at) {
            headings_[columns[at]] = headings_[first];
            take(sideFields[axes[at]], columns[at]);
        }
        return true;
    }

    /// Without a heading that says anything, the first three columns of numbers are the best guess.
    bool takeByPosition() {
        if (std::ranges::any_of(headings_, [](const Heading& h) { return h.hasNoun() && h.understood(); }) &&
            !std::ranges::all_of(headings_, [](const Heading& h) { return h.text().size() <= 1; }))
            return false;
        std::vector<int> numeric;
        for (int column = 0; column < count(); ++column)
            if (isFree(column) && profiles_[column].numeric())
                numeric.push_back(column);
        if (numeric.size() > 3 && profiles_[numeric[0]].counting)
            numeric.erase(numeric.begin());
        if (numeric.size() < 3)
            return false;
        const std::array order{ListField::Length, ListField::Width, ListField::Height, ListField::Quantity,
                               ListField::Weight};
        QStringList options;
        for (std::size_t at = 0; at < std::min(numeric.size(), order.size()); ++at) {
            if (sheet_.options.map.columns.contains(order[at]))
                continue;
            sheet_.columns.set(order[at], numeric[at]);
            options << sheet_.mapOption(order[at], numeric[at]);
        }
        const QString text =
            Io::tr("No heading names the length, width and height. The columns of numbers are "
                   "taken as length, width, height, quantity and weight, in that order.");
        if (numeric.size() == 3 && sheet_.heading.empty())
            sheet_.warn(-1, -1, text, options.join(u' '));
        else
            sheet_.doubt(-1, -1, text, options.join(u' '));
        return true;
    }

    void takeSides() {
        bool cartons = false;
        int product = -1;
        for (int axis = 0; axis < 3; ++axis) {
            if (sheet_.options.map.columns.contains(sideFields[axis]) || bySide_[axis].empty())
                continue;
            const int column = bestColumn(sheet_, sideFields[axis], bySide_[axis]);
            take(sideFields[axis], column);
            cartons = cartons || packagingOf(headings_[column]) == Packaging::Carton;
            product = packagingOf(headings_[column]) == Packaging::Product ? axis : product;
        }
        if (cartons && product >= 0) {
            const int column = sheet_.columns[sideFields[product]];
            sheet_.doubt(-1, column,
                         Io::tr("This is a size of the product, and the other sizes are of the carton."),
                         sheet_.mapOption(sideFields[product], column));
        }
    }

    void take(ListField field, int column) {
        sheet_.columns.set(field, column);
        const Heading& heading = headings_[column];
        if (sizeRank(heading) < leastSizeRank) {
            sheet_.doubt(-1, column,
                         Io::tr("This does not look like an outer size, but the list has no other."),
                         sheet_.mapOption(field, column));
        } else if (!heading.hasNoun() && heading.terms.has(Term::Thing)) {
            sheet_.doubt(
                -1, column,
                Io::tr("These look like sizes, but may be part numbers. The list has no other sizes."),
                sheet_.mapOption(field, column));
        } else if (heading.unknownWords > 0 && !sheet_.heading.empty()) {
            sheet_.warn(
                -1, column,
                Io::tr("The heading is only partly understood. It is read as: %1.").arg(titleOf(field)),
                sheet_.mapOption(field));
        }
    }

    bool reportMissing() const {
        QStringList missing;
        QStringList options;
        for (const ListField field : sheet_.sizeFields()) {
            if (!sheet_.columns.has(field)) {
                missing << inSentence(titleOf(field));
                options << sheet_.mapOption(field);
            }
        }
        if (!missing.isEmpty()) {
            sheet_.fail(
                sheet_.heading.empty() ? 0 : sheet_.heading.first, -1,
                Io::tr(
                    "No column was found for: %1. A cargo list needs sizes: a length, a width and a height, "
                    "in three columns or in one as 40x30x20.")
                    .arg(missing.join(u", ")),
                options.join(u' '));
        }
        return missing.isEmpty();
    }

    ListSheet& sheet_;
    std::vector<Heading>& headings_;
    const std::vector<ColumnProfile>& profiles_;
    std::array<std::vector<RankedColumn>, 4> bySide_;
};

} // namespace

bool chooseSizeColumns(ListSheet& sheet, const std::vector<ColumnProfile>& profiles) {
    return SizeColumnChooser(sheet, profiles).choose();
}

std::optional<LengthUnit> statedSizeUnit(const ListSheet& sheet, ListField field) {
    if (sheet.options.map.sizeUnit)
        return sheet.options.map.sizeUnit;
    if (const auto own = lengthUnitIn(sheet.headingFor(field).terms))
        return own;
    if (sheet.columns.has(ListField::SizeUnit))
        return std::nullopt;
    // "L, W, H (cm)"
    Terms others;
    for (const ListField side : sheet.sizeFields())
        others += sheet.headingFor(side).terms;
    return lengthUnitIn(others);
}

} // namespace estiva
