#include "engine/io/list/steps.h"
#include "engine/io/read_limits.h"
#include "engine/io/text/amounts.h"
#include "engine/io/text/numeral.h"
#include "engine/io/tr.h"
#include "engine/io/wording.h"

#include <set>

namespace estiva {
namespace {

/// A unit that a title line gives: "All dimensions in cm".
Terms unitsInTitles(const ListSheet& sheet, const Terms& subjects) {
    Terms units;
    for (int row = 0; row < sheet.heading.first; ++row) {
        QString line;
        for (const int column : sheet.table.filled(row))
            line.append(sheet.table.at(row, column).text.left(200)).append(u' ');
        // "Total weight 5 t" gives a figure, not the unit of the columns.
        const Heading title = headingOf(line);
        if (title.terms.hasAny(subjects) && !title.terms.has(Term::Other) &&
            std::none_of(line.cbegin(), line.cend(), isAsciiDigit))
            units += title.terms;
    }
    return units;
}

QString tidyName(QStringView text) {
    QString name = text.toString().normalized(QString::NormalizationForm_C);
    name.removeIf([](QChar c) { return c.category() == QChar::Other_Control && !c.isSpace(); });
    return name.trimmed();
}

class ItemRowReader {
public:
    explicit ItemRowReader(const ListSheet& sheet)
        : sheet_(sheet), columns_(sheet.columns), native_(sheet.heading.native()),
          axes_(axesOf(sheet.headingFor(ListField::Size).sides).value_or(std::array{0, 1, 2})) {
        const auto inTitle = lengthUnitIn(
            unitsInTitles(sheet, {Term::Size, Term::Uom, Term::Unit, Term::Piece, Term::Length}));
        for (int axis = 0; axis < 3; ++axis) {
            sideUnits_[axis] =
                statedSizeUnit(sheet, columns_.has(ListField::Size) ? ListField::Size : sideFields[axis]);
            if (!sideUnits_[axis] && !columns_.has(ListField::SizeUnit))
                sideUnits_[axis] = inTitle;
        }
        titleWeightUnit_ = weightUnitIn(unitsInTitles(sheet, {Term::Weight, Term::Uom}));
    }

    Project read(const std::vector<int>& rows, const Watch& watch) {
        findTickColumns(rows);
        project_.spec.items.reserve(rows.size());
        for (const int row : rows) {
            if (project_.spec.items.size() % 1024 == 0)
                watch.report(static_cast<double>(project_.spec.items.size()) /
                             static_cast<double>(rows.size()));
            if (errors_ >= limits::errors) {
                sheet_.fail(row, -1, Io::tr("Reading stops here, after %L1 errors.").arg(limits::errors));
                return {};
            }
            row_ = row;
            readRow();
        }
        for (const auto& [field, gaps] : gaps_)
            reportGaps(field, gaps, rows.size());
        settleUnit();
        return std::move(project_);
    }

private:
    struct Gaps {
        int firstRow = 0;
        std::size_t count = 0;
    };

    ItemType& item() { return project_.spec.items.back(); }

    /// Reports a cell of `source`, and keeps its text under the item's `field`.
    void reject(ListField source, ListField field, const QString& why) {
        const Cell cell = sheet_.cell(row_, source);
        const QString text =
            cell.kind == Cell::Kind::Date
                ? Io::tr("The spreadsheet has made a date of this cell: %1. Type the number again.")
                      .arg(quoted(cell.text))
            : cell.kind == Cell::Kind::Formula
                ? Io::tr("The formula %1 was saved without its value. Open the file in a spreadsheet "
                         "program and save it again.")
                      .arg(quoted(cell.text))
                : why;
        sheet_.fail(row_, columns_[source], text);
        ++errors_;
        rejected_ = true;
        if (!cell.text.isEmpty())
            project_.typed.push_back(
                {static_cast<int>(project_.spec.items.size()) - 1, field, cell.text.toString()});
    }

    /// A cell's text, or text that no parser takes if the cell holds no true value.
    static QStringView valueText(const Cell& cell) {
        return cell.kind == Cell::Kind::Date ? QStringView(u"date") : cell.text;
    }

    /// The cell, unless it is blank, which is noted.
    std::optional<Cell> given(ListField field) {
        if (!columns_.has(field))
            return std::nullopt;
        const Cell cell = sheet_.cell(row_, field);
        if (!saysNothing(cell.text))
            return cell;
        ++gaps_.try_emplace(field, Gaps{row_}).first->second.count;
        return std::nullopt;
    }

    void readRow() {
        project_.spec.items.push_back(
            {.orientations = sheet_.options.rotation.value_or(Orientations::upright())});
        rejected_ = false;
        readName();
        if (columns_.has(ListField::Size))
            readCombinedSize();
        else
            for (int axis = 0; axis < 3; ++axis)
                readSide(axis, sideFields[axis], valueText(sheet_.cell(row_, sideFields[axis])));
        readQuantity();
        readWeights();
        readRules();
        if (!rejected_)
            reportFlaws();
    }

    void readName() {
        const QStringView text = sheet_.cell(row_, ListField::Name).text;
        QString name = native_ ? text.toString() : tidyName(text);
        if (name.isEmpty() && !native_)
            name = tidyName(sheet_.cell(row_, ListField::Code).text);
        if (name.isEmpty() && !native_)
            name = QString::number(project_.spec.items.size());
        item().name = name.toStdString();
    }

    void readSide(int axis, ListField source, QStringView text) {
        const ListField field = sideFields[axis];
        if (saysNothing(text)) {
            const auto flawed = static_cast<Flaw::Field>(static_cast<int>(Flaw::Field::Length) + axis);
            return reject(source, field,
                          describe(Flaw{Flaw::Subject::Item, 0, flawed, Flaw::Fault::Missing}));
        }
        auto unit = sideUnits_[axis];
        if (const QStringView named = sheet_.cell(row_, ListField::SizeUnit).text;
            !unit && !named.isEmpty()) {
            unit = lengthUnitIn(meaningOf(named));
            if (!unit)
                return reject(source, field, Io::tr("%1 is not a unit of length.").arg(quoted(named)));
        }
        const auto side = parseLengthAmount(
            text, {unit.value_or(sheet_.options.unit), sheet_.markFor(sheet_.cell(row_, source))});
        if (!side.value)
            return reject(source, field, side.error);
        (axis == 0   ? item().size.length
         : axis == 1 ? item().size.width
                     : item().size.height) = side.value->value;
        if (const auto used = side.value->ownUnit ? side.value->ownUnit : unit)
            unitsUsed_.insert(*used);
        else if (!firstUnitless_)
            firstUnitless_ = std::pair(row_, columns_[source]);
    }

    void readCombinedSize() {
        const QStringView text = valueText(sheet_.cell(row_, ListField::Size));
        const std::vector<SidePart> parts = splitSides(text);
        if (parts.size() != 3) {
            return reject(
                ListField::Size, ListField::Length,
                text.isEmpty()
                    ? Io::tr("The length, width and height are missing.")
                    : Io::tr("%1 is not a length, a width and a height, as in 40x30x20.").arg(quoted(text)));
        }
        QString labels;
        for (const SidePart& part : parts)
            labels += part.label.isEmpty() ? QString() : headingOf(part.label).sides;
        const auto axes = labels.isEmpty() ? axes_ : axesOf(labels);
        if (!axes)
            return reject(ListField::Size, ListField::Length,
                          Io::tr("It is not clear which side is which in %1.").arg(quoted(text)));
        for (int at = 0; at < 3 && !rejected_; ++at)
            readSide((*axes)[at], ListField::Size, parts[at].amount);
    }

    std::optional<int> readCount(ListField field) {
        const auto cell = given(field);
        if (!cell)
            return std::nullopt;
        const auto count = parseCountCell(valueText(*cell), sheet_.markFor(*cell));
        if (!count.value)
            reject(field, ListField::Quantity, count.error);
        return count.value;
    }

    void readQuantity() {
        if (columns_.has(ListField::Quantity)) {
            item().quantity = readCount(ListField::Quantity).value_or(1);
        } else if (columns_.has(ListField::ProductUnits)) {
            const std::int64_t units = readCount(ListField::ProductUnits).value_or(1);
            const int each = readCount(ListField::UnitsPerCarton).value_or(1);
            if (each <= 0)
                return reject(ListField::UnitsPerCarton, ListField::Quantity,
                              Io::tr("The units per carton must be above zero."));
            item().quantity = static_cast<int>((units + each - 1) / each);
        } else if (const auto cell = given(ListField::CartonNumbers)) {
            const auto range = cartonRange(valueText(*cell));
            if (!range)
                return reject(
                    ListField::CartonNumbers, ListField::Quantity,
                    Io::tr("%1 is not a range of carton numbers, as in 11-20.").arg(quoted(cell->text)));
            item().quantity = range->second - range->first + 1;
        }
    }

    std::optional<Weight> readWeight(ListField source, ListField field) {
        const auto cell = given(source);
        if (!cell)
            return std::nullopt;
        auto unit = sheet_.options.map.weightUnit ? sheet_.options.map.weightUnit
                                                  : weightUnitIn(sheet_.headingFor(source).terms);
        if (const QStringView named = sheet_.cell(row_, ListField::WeightUnit).text;
            !unit && !named.isEmpty()) {
            unit = weightUnitIn(meaningOf(named));
            if (!unit) {
                reject(source, field, Io::tr("%1 is not a unit of weight.").arg(quoted(named)));
                return std::nullopt;
            }
        }
        const auto weight = parseWeightCell(
            valueText(*cell),
            {{}, sheet_.markFor(*cell), unit.value_or(titleWeightUnit_.value_or(WeightUnit::Kilogram))});
        if (!weight.value)
            reject(source, field, weight.error);
        return weight.value;
    }

    void readWeights() {
        item().maxLoad = readWeight(ListField::MaxLoad, ListField::MaxLoad);
        if (columns_.has(ListField::Weight)) {
            item().weight = readWeight(ListField::Weight, ListField::Weight).value_or(Weight());
        } else if (const auto total = readWeight(ListField::TotalWeight, ListField::Weight)) {
            const int pieces = std::max(item().quantity, 1);
            item().weight = Weight(total->raw() / pieces + total->raw() % pieces * 2 / pieces);
            if (sheet_.cell(row_, ListField::TotalWeight).copy == Cell::Copy::FromAbove)
                reject(ListField::TotalWeight, ListField::Weight,
                       Io::tr("The weight is merged over several rows, so this row's share is unknown."));
        }
    }

    /// Where a column has only ticks and blanks, a blank is a no.
    void findTickColumns(const std::vector<int>& rows) {
        for (const ListField field : {ListField::Stackable, ListField::ThisWayUp, ListField::MayTip}) {
            const auto ticked = [&](int row) {
                return meaningOf(sheet_.cell(row, field).text).has(Term::Tick);
            };
            const auto tickOrBlank = [&](int row) {
                return sheet_.cell(row, field).text.isEmpty() || ticked(row);
            };
            if (columns_.has(field) && std::ranges::all_of(rows, tickOrBlank) &&
                std::ranges::any_of(rows, ticked))
                tickColumns_.insert(field);
        }
    }

    std::optional<bool> readFlag(ListField source, ListField field, Term synonym) {
        const QStringView text = valueText(sheet_.cell(row_, source));
        if (saysNothing(text))
            return tickColumns_.contains(source) ? std::optional(false) : std::nullopt;
        if (meaningOf(text).has(synonym))
            return true;
        const auto flag = parseYesNoCell(text);
        if (!flag.value)
            reject(source, field, flag.error);
        return flag.value;
    }

    void readRules() {
        using enum ListField;
        if (const auto upright = readFlag(ThisWayUp, Rotation, Term::Upright))
            item().orientations = *upright ? Orientations::upright() : Orientations::any();
        if (const auto tips = readFlag(MayTip, Rotation, Term::Tip))
            item().orientations = *tips ? Orientations::any() : Orientations::upright();
        item().stackable = !readFlag(NotStackable, Stackable, Term::NoStack).value_or(false) &&
                           !(tickColumns_.contains(Stackable) && sheet_.cell(row_, Stackable).text.isEmpty());
        for (const ListField field : {Rotation, Stackable, FloorOnly, Stop, Priority, Color}) {
            const Cell cell = sheet_.cell(row_, field);
            if (cell.text.trimmed().isEmpty() ||
                (saysNothing(cell.text) && !meaningOf(cell.text).has(Term::Fixed)))
                continue;
            const auto error = setField(item(), field, valueText(cell), {{}, sheet_.markFor(cell)});
            // "Walnut" is the product's colour, and no fault.
            if (error && (field != Color || cell.text.startsWith(u'#')))
                reject(field, field, *error);
        }
        for (const Word& word : wordsOf(sheet_.cell(row_, Handling).text)) {
            if (word.terms.has(Term::NoStack))
                item().stackable = false;
            if (word.terms.has(Term::Upright) && item().orientations != Orientations::fixed())
                item().orientations = Orientations::upright();
        }
    }

    void reportFlaws() {
        for (const Flaw& flaw : findFlaws(item(), 0)) {
            int column = columns_[itemFieldOf(flaw.field)];
            for (const ListField other : {ListField::Size, ListField::ProductUnits, ListField::TotalWeight})
                if (column < 0 && (other == ListField::Size) == (flaw.field <= Flaw::Field::Height) &&
                    (other == ListField::TotalWeight) == (flaw.field == Flaw::Field::Weight))
                    column = columns_[other];
            sheet_.fail(row_, column, describe(flaw));
            ++errors_;
        }
    }

    static ListField itemFieldOf(Flaw::Field field) {
        if (field == Flaw::Field::MaxLoad)
            return ListField::MaxLoad;
        // Up to the rotation, both lists of fields are in the same order.
        return field == Flaw::Field::Stop ? ListField::Stop : static_cast<ListField>(field);
    }

    void reportGaps(ListField field, const Gaps& gaps, std::size_t rows) const {
        const bool weight = field == ListField::Weight || field == ListField::TotalWeight;
        if (field == ListField::MaxLoad || (weight && gaps.count == rows))
            return;
        sheet_.warn(gaps.firstRow, columns_[field],
                    (weight ? Io::tr("The weight is missing and is taken as 0. Rows like this: %L1.")
                            : Io::tr("The quantity is missing and is taken as 1. Rows like this: %L1."))
                        .arg(gaps.count));
    }

    void settleUnit() {
        LengthUnit& unit = project_.spec.unit;
        unit = sheet_.options.unit;
        if (unit != LengthUnit::None || unitsUsed_.empty())
            return;
        unit = *unitsUsed_.begin();
        if (firstUnitless_) {
            sheet_.doubt(firstUnitless_->first, firstUnitless_->second,
                         Io::tr("This size has no unit, while others have one. It is read as millimetres."),
                         u"--unit mm|cm|m|in|ft"_qs);
        }
    }

    const ListSheet& sheet_;
    const Columns& columns_;
    bool native_;
    std::array<int, 3> axes_;
    std::array<std::optional<LengthUnit>, 3> sideUnits_;
    std::optional<WeightUnit> titleWeightUnit_;
    std::set<ListField> tickColumns_;

    Project project_;
    int row_ = 0;
    bool rejected_ = false;
    int errors_ = 0;
    std::map<ListField, Gaps> gaps_;
    std::set<LengthUnit> unitsUsed_;
    std::optional<std::pair<int, int>> firstUnitless_;
};

} // namespace

Project readItems(const ListSheet& sheet, const std::vector<int>& rows, const Watch& watch) {
    return ItemRowReader(sheet).read(rows, watch);
}

} // namespace estiva
