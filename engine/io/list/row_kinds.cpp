#include "engine/io/list/steps.h"
#include "engine/io/text/amounts.h"
#include "engine/io/text/numeral.h"
#include "engine/io/tr.h"

#include <algorithm>
#include <cmath>

namespace estiva {
namespace {

bool hasDigit(QStringView text) {
    return std::any_of(text.begin(), text.end(), [](QChar c) { return c.isNumber(); });
}

/// The sums of a column over the item rows: all of them, and those since the last total.
struct ColumnSum {
    double all = 0;
    double section = 0;

    void add(std::optional<double> value) {
        all += value.value_or(0);
        section += value.value_or(0);
    }
    bool matches(std::optional<double> value) const {
        const auto agrees = [&](double sum) { return sum > 0 && std::abs(*value - sum) <= sum * 1e-6; };
        return value && (agrees(all) || agrees(section));
    }
};

class RowSorter {
public:
    explicit RowSorter(const ListSheet& sheet)
        : sheet_(sheet), table_(sheet.table), sizes_(sheet.sizeFields()), native_(sheet.heading.native()),
          countField_(sheet.columns.has(ListField::ProductUnits) ? ListField::ProductUnits
                                                                 : ListField::Quantity) {
        for (lastFull_ = table_.rows() - 1; lastFull_ >= sheet.heading.end; --lastFull_)
            if (sizesIn(lastFull_) == std::ssize(sizes_) && !hasTotalLabel(lastFull_))
                break;
    }

    SortedRows sort(const Watch& watch) {
        reportRowsAbove();
        for (int row = sheet_.heading.end; row < table_.rows(); ++row) {
            if (row % 1024 == 0)
                watch.report(static_cast<double>(row) / table_.rows());
            const bool full = sizesIn(row) == std::ssize(sizes_);
            if (full ? skipsFullRow(row) : skipsShortRow(row))
                continue;
            result_.items.push_back(row);
            counts_.add(sheet_.number(row, countField_));
            lengths_.add(sheet_.number(row, ListField::Length));
        }
        return std::move(result_);
    }

private:
    int sizesIn(int row) const {
        return static_cast<int>(std::ranges::count_if(sizes_, [&](ListField field) {
            const Cell cell = sheet_.cell(row, field);
            return cell.kind == Cell::Kind::Formula || hasDigit(cell.text);
        }));
    }

    /// The row's first cell, to recognise it by.
    QString label(int row) const {
        const std::vector<int> filled = table_.filled(row);
        return filled.empty() ? QString() : table_.at(row, filled[0]).text.trimmed().toString();
    }

    bool hasTotalLabel(int row) const {
        int looked = 0;
        for (const int column : table_.filled(row)) {
            const QStringView text = table_.at(row, column).text;
            if (startsWithNumber(text))
                continue;
            if (std::ranges::any_of(wordsOf(text),
                                    [](const Word& word) { return word.terms.has(Term::Total); }))
                return true;
            if (++looked == 2)
                break;
        }
        return false;
    }

    bool named(int row) const {
        return !saysNothing(sheet_.cell(row, ListField::Name).text) ||
               !saysNothing(sheet_.cell(row, ListField::Code).text);
    }

    void reportRowsAbove() const {
        for (int row = 0; row < sheet_.heading.first; ++row) {
            const std::vector<int> filled = table_.filled(row);
            const auto numbers = std::ranges::count_if(
                filled, [&](int column) { return startsWithNumber(table_.at(row, column).text); });
            const QString text = Io::tr("Skipped, above the heading: %1.").arg(quoted(label(row)));
            if (numbers >= 3)
                sheet_.warn(row, -1, text);
            else
                sheet_.note(row, -1, text);
        }
        for (int row = sheet_.heading.first + 1; row < sheet_.heading.end; ++row)
            sheet_.note(row, -1, Io::tr("Read as part of the heading."));
    }

    bool skipTotal(int row) {
        const auto count = sheet_.number(row, countField_);
        if (count && !counts_.matches(count)) {
            sheet_.warn(row, sheet_.columns[countField_],
                        Io::tr("Skipped as a total, though it says %L1 and the rows above add up to %L2.")
                            .arg(*count, 0, 'g', 10)
                            .arg(counts_.all, 0, 'g', 10));
        } else {
            sheet_.note(row, -1, Io::tr("Skipped: a total."));
        }
        if (const auto weight = sheet_.number(row, ListField::Weight); weight && sizesIn(row) == 0)
            result_.statedWeight = weight;
        counts_.section = lengths_.section = 0;
        return true;
    }

    bool skipsFullRow(int row) {
        if (native_)
            return false;
        // Several products in the same cartons share merged cells, which must count once.
        const bool counted = sheet_.columns.has(countField_) || sheet_.columns.has(ListField::CartonNumbers);
        const auto shared = [&](ListField field) {
            return sheet_.cell(row, field).copy == Cell::Copy::FromAbove;
        };
        if (std::ranges::all_of(sizes_, shared) &&
            (!counted || shared(countField_) || shared(ListField::CartonNumbers))) {
            sheet_.warn(row, -1,
                        Io::tr("Skipped: its merged cells put it in the same cartons as the row above."));
            return true;
        }
        const bool countAddsUp = counts_.matches(sheet_.number(row, countField_));
        const bool lengthAddsUp = lengths_.matches(sheet_.number(row, ListField::Length));
        if (lengthAddsUp && (countAddsUp || !counted) && (result_.items.size() > 1 || row > lastFull_) &&
            (hasTotalLabel(row) || (counted && !named(row) && sheet_.columns.has(ListField::Name) &&
                                    counts_.section > 0 && row == lastFull_))) {
            return skipTotal(row);
        }
        const bool calledTotal = meaningOf(sheet_.cell(row, ListField::Name).text).has(Term::Total);
        if (calledTotal && (countAddsUp || lengthAddsUp))
            return skipTotal(row);
        if (calledTotal)
            sheet_.doubt(row, -1,
                         Io::tr("This looks like a total, but has sizes of its own, and is read as cargo."));
        return false;
    }

    /// Passes over a heading that is printed again on each page. Another table's heading is an error.
    bool skipsHeading(int row) {
        if (row < headingEnd_) {
            sheet_.note(row, -1, Io::tr("Skipped: the heading again."));
            return true;
        }
        const std::vector<int> filled = table_.filled(row);
        const auto repeats = [&](int column) {
            return sheet_.heading.headings[column].parts.contains(
                table_.at(row, column).text.toString().simplified());
        };
        if (filled.size() < 2)
            return false;
        if (std::ranges::all_of(filled, repeats)) {
            sheet_.note(row, -1, Io::tr("Skipped: the heading again."));
            return true;
        }
        const auto numeric = [&](int column) { return startsWithNumber(table_.at(row, column).text); };
        if (std::ranges::any_of(filled, numeric) || row > lastFull_ || ++headingsTried_ > headingSearchRows)
            return false;
        const HeadingBlock other = headingAt(table_, row);
        if (!other.namesSizes() || std::ranges::count_if(other.headings, &Heading::understood) < 2)
            return false;
        headingEnd_ = other.end;
        sheet_.doubt(row, -1,
                     Io::tr("Another table starts here, with other headings. Its rows are read with the "
                            "columns and units of the first; better give each table a file of its own."));
        return true;
    }

    bool skipsShortRow(int row) {
        const int sizes = sizesIn(row);
        if (sizes == 0 && skipsHeading(row))
            return true;
        const auto count = sheet_.number(row, countField_);
        const bool labelled = hasTotalLabel(row);
        const bool below = row > lastFull_ && lastFull_ >= sheet_.heading.end;
        if (labelled && (sizes == 0 || (sizes == 1 && below) || counts_.matches(count)))
            return skipTotal(row);
        const bool hasName = named(row);
        if (sizes == 0 && !hasName && count && counts_.matches(count))
            return skipTotal(row);

        const QString first = label(row);
        const bool caption = first.endsWith(u':') || first.endsWith(u'：');
        const bool allSizeCells =
            std::ranges::none_of(sizes_, [&](ListField f) { return sheet_.cell(row, f).text.isEmpty(); });
        const bool ruled = std::ranges::all_of(table_.filled(row), [&](int column) {
            const QStringView text = table_.at(row, column).text;
            return std::none_of(text.begin(), text.end(), [](QChar c) { return c.isLetterOrNumber(); });
        });
        const bool apart = below && table_.row(row).number > table_.row(lastFull_).number + 1 &&
                           table_.row(lastFull_ + 1).number > table_.row(lastFull_).number + 1;
        const bool looksLikeCargo =
            count ? (hasName || !below || sizes > 0) : sizes > (apart ? 1 : 0) || (allSizeCells && !apart);
        const bool weighed =
            hasName && !apart && !sheet_.columns.has(countField_) && sheet_.number(row, ListField::Weight);
        if ((looksLikeCargo || weighed) && !ruled && !(caption && below))
            return false;

        const QString text = Io::tr("Skipped, as it has no sizes: %1.").arg(quoted(first));
        // A name alone among the cargo may be a section's title, or a row that someone forgot to fill in.
        if (ruled || caption || first.startsWith(u"```") || (apart && !count) || (!hasName && !count))
            sheet_.note(row, -1, text);
        else
            sheet_.warn(row, -1, text);
        return true;
    }

    const ListSheet& sheet_;
    const Table& table_;
    std::vector<ListField> sizes_;
    bool native_;
    ListField countField_;
    int lastFull_ = 0; ///< the last row with all its sizes
    int headingEnd_ = 0;
    int headingsTried_ = 0;
    ColumnSum counts_;
    ColumnSum lengths_;
    SortedRows result_;
};

} // namespace

SortedRows sortRows(const ListSheet& sheet, const Watch& watch) {
    return RowSorter(sheet).sort(watch);
}

} // namespace estiva
