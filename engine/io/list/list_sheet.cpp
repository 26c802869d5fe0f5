#include "engine/io/list/list_sheet.h"

#include "engine/io/text/amounts.h"
#include "engine/io/text/numeral.h"

#include <algorithm>

namespace estiva {

std::optional<ListField> Columns::fieldAt(int column) const {
    const auto found = std::ranges::find(columns_, column) - columns_.begin();
    if (found < listFieldCount)
        return static_cast<ListField>(found);
    const auto other = std::ranges::find(further_, column, &std::pair<ListField, int>::second);
    return other == further_.end() ? std::nullopt : std::optional(other->first);
}

void Columns::add(ListField field, int column) {
    if (has(field))
        further_.emplace_back(field, column);
    else
        set(field, column);
}

std::vector<int> Columns::all(ListField field) const {
    std::vector<int> columns(has(field) ? 1 : 0, (*this)[field]);
    for (const auto& [other, column] : further_)
        if (other == field)
            columns.push_back(column);
    return columns;
}

Cell ListSheet::cell(int row, ListField field) const {
    return field == ListField::Name ? table.at(row, columns[field]) : cellAt(row, columns[field]);
}

Cell ListSheet::cellAt(int row, int column) const {
    const Cell found = table.at(row, column);
    return found.copy == Cell::Copy::FromLeft ? Cell{} : found;
}

int ListSheet::sizesIn(int row) const {
    const auto given = [&](ListField field) {
        const Cell size = cell(row, field);
        return size.kind == Cell::Kind::Formula ||
               std::any_of(size.text.begin(), size.text.end(), [](QChar c) { return c.isNumber(); });
    };
    if (columns.has(ListField::Size))
        return given(ListField::Size) ? 1 : 0;
    if (given(ListField::Diameter))
        return given(ListField::Height) ? 3 : 2;
    return static_cast<int>(std::ranges::count_if(sideFields, given));
}

bool ListSheet::named(int row) const {
    return !saysNothing(cell(row, ListField::Name).text) || !saysNothing(cell(row, ListField::Code).text);
}

const Heading& ListSheet::headingFor(ListField field) const {
    static const Heading none;
    return columns.has(field) ? heading.headings[columns[field]] : none;
}

QStringView ListSheet::unitText(int row, int column, ListField unitField) const {
    const int next = column + 1;
    if (columns.has(unitField) && next < std::ssize(heading.headings) &&
        heading.headings[next].terms.hasAny({Term::Unit, Term::Uom}) &&
        meaningOf(table.at(row, next).text).hasAny(Terms::range(Term::Mm, Term::Oz))) {
        return table.at(row, next).text;
    }
    return cell(row, unitField).text;
}

std::optional<double> ListSheet::numberIn(const Cell& found) const {
    constexpr std::int64_t scale = 1'000'000;
    QString storage;
    QStringView text = plainForm(found.text, storage);
    const auto numeral = found.kind == Cell::Kind::Date ? std::nullopt : Numeral::take(text);
    const auto value = numeral ? numeral->scaled(scale, markFor(found)) : std::nullopt;
    return value ? std::optional(static_cast<double>(*value) / scale) : std::nullopt;
}

std::vector<ListField> ListSheet::sizeFields() const {
    if (columns.has(ListField::Size))
        return {ListField::Size};
    return {sideFields.begin(), sideFields.end()};
}

Place ListSheet::place(int row, int column) const {
    return {table.origin().file, table.origin().sheet, row < 0 ? 0 : table.row(row).number, column + 1,
            column < 0 ? QString() : heading.headings[column].text()};
}

void ListSheet::note(int row, int column, QString text) const {
    notices.push_back({Notice::Level::Note, place(row, column), std::move(text)});
}

void ListSheet::warn(int row, int column, QString text, QString option) const {
    notices.push_back({Notice::Level::Warning, place(row, column), std::move(text), std::move(option)});
}

void ListSheet::fail(int row, int column, QString text, QString option) const {
    notices.push_back({Notice::Level::Error, place(row, column), std::move(text), std::move(option)});
}

void ListSheet::doubt(int row, int column, QString text, QString option) const {
    fail(row, column, std::move(text), std::move(option));
    notices.back().guessed = true;
}

QString ListSheet::mapOption(ListField field, int column) const {
    if (column < 0)
        return "--map " + idOf(field) + "=HEADING";
    const QString text = heading.headings[column].text();
    const auto same = [&](const Heading& other) { return other.text() == text; };
    const bool usable =
        !text.isEmpty() && !text.contains(u'"') && std::ranges::count_if(heading.headings, same) == 1;
    return "--map \"" + idOf(field) + u'=' + (usable ? text : u'#' + QString::number(column + 1)) + u'"';
}

} // namespace estiva
