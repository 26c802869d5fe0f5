#include "engine/io/list/column_choice.h"
#include "engine/io/text/numeral.h"
#include "engine/io/tr.h"
#include "engine/io/wording.h"

namespace estiva {
namespace {

/// A bare "Unit" after the quantity is what is counted, as in 500 kg of screws.
void dropUnitOfQuantity(const ColumnChoice& choice) {
    const ListField field = ListField::WeightUnit;
    if (!choice.sheet.headingFor(field).terms.has(Term::Weight) && !choice.mapped({field}) &&
        choice.sheet.columns.has(ListField::Quantity) &&
        choice.sheet.columns[field] == choice.sheet.columns[ListField::Quantity] + 1) {
        choice.sheet.columns.set(field, -1);
    }
}

void reportUnread(const ColumnChoice& choice) {
    QStringList unread;
    for (int column = 0; column < std::ssize(choice.profiles); ++column) {
        if (!choice.sheet.columns.fieldAt(column) && choice.profiles[column].filled > 0)
            unread << (choice.headingAt(column).parts.isEmpty() ? u'#' + QString::number(column + 1)
                                                                : quoted(choice.headingAt(column).text()));
    }
    if (!unread.isEmpty())
        choice.sheet.note(-1, -1, Io::tr("Columns that are not read: %1.").arg(unread.join(u", ")));

    const int unknown = choice.firstUnread([&](int column) {
        const Heading& heading = choice.headingAt(column);
        const bool vague =
            !heading.understood() || (heading.terms.hasAny({Term::Number, Term::Total}) &&
                                      !heading.terms.hasAny({Term::Carton, Term::Thing, Term::Volume}));
        return choice.profiles[column].numeric() && !choice.profiles[column].counting && vague &&
               !heading.terms.has(Term::Other);
    });
    const bool counted =
        choice.sheet.columns.has(ListField::Quantity) || choice.sheet.columns.has(ListField::CartonNumbers) ||
        choice.sheet.columns.has(ListField::ProductUnits) || choice.mapped({ListField::Quantity});
    const bool weighed = choice.sheet.columns.has(ListField::Weight) ||
                         choice.sheet.columns.has(ListField::TotalWeight) ||
                         choice.mapped({ListField::Weight});
    const int weighty = choice.firstUnread([&](int column) {
        const Heading& heading = choice.headingAt(column);
        const bool weight =
            heading.terms.hasAny({Term::Weight, Term::Gross}) ||
            (weightUnitIn(heading.terms) && heading.sides.isEmpty() && choice.profiles[column].numeric());
        return weight && !heading.terms.hasAny({Term::Uom, Term::Volume}) &&
               !choice.sheet.table.columnHidden(column) &&
               (!weighed || (heading.unknownWords > 0 && !heading.terms.hasAny({Term::Other, Term::Net})));
    });
    if (weighty >= 0 && !choice.mapped({ListField::Weight, ListField::TotalWeight})) {
        choice.sheet.warn(-1, weighty,
                          Io::tr("This looks like a weight, but is not understood, and is not read."),
                          choice.sheet.mapOption(ListField::Weight, weighty));
    }
    if (unknown >= 0 && !counted) {
        choice.sheet.warn(
            -1, unknown,
            Io::tr("No quantity column was found, so each row is one piece. Is this the quantity?"),
            choice.sheet.mapOption(ListField::Quantity, unknown));
    } else if (unknown >= 0 && !weighed && unknown != weighty) {
        choice.sheet.warn(-1, unknown, Io::tr("No weight column was found. Is this the weight?"),
                          choice.sheet.mapOption(ListField::Weight, unknown));
    }
}

void reportHidden(const ListSheet& sheet) {
    for (int column = 0; column < sheet.table.columns(); ++column)
        if (const auto field = sheet.columns.fieldAt(column);
            field && sheet.table.columnHidden(column) && !sheet.mapped(*field))
            sheet.warn(-1, column,
                       Io::tr("This column is hidden in the spreadsheet, and is read as no other gives: %1.")
                           .arg(inSentence(titleOf(*field))),
                       "--map " + idOf(*field) + u'=');
}

} // namespace

ColumnChoice::ColumnChoice(ListSheet& sheet, const std::vector<ColumnProfile>& profiles)
    : sheet(sheet), profiles(profiles), packaging(packagingOf(sheet.headingFor(sheet.sizeFields()[0]))) {
    for (int column = 0; column < std::ssize(profiles); ++column) {
        const auto candidate = candidateOf(headingAt(column), profiles[column], packaging);
        if (candidate && !sheet.columns.fieldAt(column) && !looksLikeRule(headingAt(column)))
            ranked[candidate->field].push_back(
                {column, candidate->rank - handicapOf(sheet, column, profiles[column].filled > 0)});
    }
}

void chooseOtherColumns(ListSheet& sheet, const std::vector<ColumnProfile>& profiles) {
    using enum ListField;
    ColumnChoice choice(sheet, profiles);
    Columns& columns = sheet.columns;
    chooseQuantity(choice);
    chooseWeight(choice);
    for (auto [field, ranked] : choice.ranked) {
        std::erase_if(ranked, [&](const RankedColumn& one) { return columns.fieldAt(one.column); });
        const bool done = field == Quantity || field == UnitsPerCarton || field == CartonNumbers ||
                          field == Weight || field == TotalWeight;
        if (!done && !sheet.mapped(field) && !ranked.empty())
            columns.set(field, bestColumn(sheet, field, ranked));
    }
    dropUnitOfQuantity(choice);
    if (!columns.has(Name) && !columns.has(Code) && !sheet.mapped(Name)) {
        columns.set(Name, choice.firstUnread([&](int column) {
            const Heading& heading = choice.headingAt(column);
            return !profiles[column].numeric() && !heading.terms.has(Term::Other) &&
                   !looksLikeRule(heading) && !sheet.table.columnHidden(column);
        }));
    }
    reportUnread(choice);
    reportHidden(sheet);
}

} // namespace estiva
