#include "engine/io/list/steps.h"
#include "engine/io/text/numeral.h"
#include "engine/io/tr.h"
#include "engine/io/wording.h"

#include <QRegularExpression>

#include <algorithm>

namespace estiva {
namespace {

int columnCalled(const ListSheet& sheet, const QString& wanted) {
    const std::vector<Heading>& headings = sheet.heading.headings;
    if (const int number = wanted.startsWith(u'#') ? wanted.mid(1).toInt() : 0; number > 0) {
        if (number > std::ssize(headings))
            throw InputError(sheet.place(-1, -1), Io::tr("There is no column %1.").arg(number));
        return number - 1;
    }
    for (const bool exactly : {true, false}) {
        const auto called = [&](const Heading& heading) { return heading.isCalled(wanted, exactly); };
        const auto matches = std::ranges::count_if(headings, called);
        if (matches == 1)
            return static_cast<int>(std::ranges::find_if(headings, called) - headings.begin());
        if (matches > 1) {
            throw InputError(sheet.place(-1, -1),
                             Io::tr("Several columns are headed %1. Name one by its number, as in #3.")
                                 .arg(quoted(wanted)));
        }
    }
    QStringList known;
    for (const Heading& heading : headings)
        if (!heading.parts.isEmpty())
            known << quoted(heading.text());
    throw InputError(
        sheet.place(-1, -1),
        Io::tr("No column is headed %1. The headings are: %2.").arg(quoted(wanted), known.join(u", ")));
}

/// Whether two columns say the same: cell for cell, or as one measure in two units.
bool sayTheSame(const ListSheet& sheet, int a, int b) {
    const Terms& first = sheet.heading.headings[a].terms;
    const Terms& second = sheet.heading.headings[b].terms;
    const Terms units = Terms::range(Term::Mm, Term::In3);
    const Terms qualifiers = Terms::range(Term::Thing, Term::Total);
    if (first.hasAny(units) && second.hasAny(units) && (first & units) != (second & units) &&
        (first & qualifiers) == (second & qualifiers)) {
        return true;
    }
    for (int row = sheet.heading.end; row < sheet.table.rows(); ++row)
        if (sheet.table.at(row, a).text != sheet.table.at(row, b).text)
            return false;
    return true;
}

} // namespace

void applyColumnMap(ListSheet& sheet) {
    static const QRegularExpression numbered(R"(^#\d+(\+#\d+)+$)");
    for (const auto& [field, wanted] : sheet.options.map.columns) {
        const bool several = std::ranges::count(ruleFields, field) > 0 && numbered.match(wanted).hasMatch();
        for (const QString& one : several ? wanted.split(u'+') : QStringList(wanted))
            if (!one.isEmpty())
                sheet.columns.add(field, columnCalled(sheet, one));
    }
}

int bestColumn(const ListSheet& sheet, ListField field, const std::vector<RankedColumn>& ranked) {
    const RankedColumn best = *std::ranges::max_element(ranked, {}, &RankedColumn::rank);
    const bool harmless = field == ListField::Name || field == ListField::Code || field == ListField::Color ||
                          field == ListField::Volume || field == ListField::StopName ||
                          field == ListField::SizeUnit || field == ListField::WeightUnit ||
                          field == ListField::UnitsPerCarton || field == ListField::CartonNumbers ||
                          field == ListField::Group || field == ListField::Class || field == ListField::Shape;
    for (const RankedColumn& rival : ranked) {
        if (harmless || rival.column == best.column || rival.rank != best.rank ||
            sayTheSame(sheet, best.column, rival.column))
            continue;
        const bool optional =
            field == ListField::Stop || field == ListField::Priority || field == ListField::Rank;
        std::invoke(optional ? &ListSheet::warn : &ListSheet::doubt, sheet, -1, best.column,
                    Io::tr("This column is ambiguous: column %1 (%2) may as well be the one for: %3.")
                        .arg(QString::number(rival.column + 1), sheet.heading.headings[rival.column].text(),
                             inSentence(titleOf(field))),
                    sheet.mapOption(field, best.column));
        break;
    }
    return best.column;
}

} // namespace estiva
