#include "ui/panels/cargo/cargo_cells.h"

#include "engine/io/field_tables.h"
#include "engine/io/text/labels.h"
#include "engine/io/wording.h"
#include "ui/panels/cargo/choice_box.h"

#include <QCoreApplication>

namespace estiva {
namespace {

/// As it was typed; but one that came in another unit is rounded, or its decimals would fill the column.
QString weightShown(Weight weight, WeightUnit unit) {
    const double value = inUnit(weight, unit);
    const bool converted = value >= 0.01 && weightOf(std::round(value * 1000) / 1000, unit) != weight;
    return converted ? weightNumber(weight, unit)
                     : QLocale().toString(value, 'f', QLocale::FloatingPointShortest);
}

} // namespace

void typeInto(CargoRow& row, ListField field, const QString& text, const CellStyle& style) {
    if (setField(row.item, field, text, style))
        row.typos[field] = text;
    else
        row.typos.erase(field);
    // A drum has one diameter, whichever side it is typed for.
    if (Size& size = row.item.size; row.item.isDrum() && !row.typos.contains(field)) {
        if (field == ListField::Width)
            size.length = size.width;
        else if (field == ListField::Length || (field == ListField::Shape && size.width == Length()))
            size.width = size.length;
    }
}

QString typedText(const CargoRow& row, ListField field, const CellStyle& style) {
    const auto typo = row.typos.find(field);
    return typo != row.typos.end() ? typo->second : cellText(itemField(field).member.get(row.item), style);
}

QString shownText(const CargoRow& row, ListField field, const CellStyle& style) {
    if (row.typos.contains(field))
        return row.typos.at(field);
    const Field<ItemType>& column = itemField(field);
    const FieldValue value = column.member.get(row.item);
    if (const auto* length = std::get_if<Length>(&value))
        return lengthNumber(*length, style.unit);
    if (const auto* count = std::get_if<int>(&value))
        return QLocale().toString(*count);
    if (const auto* weight = std::get_if<Weight>(&value))
        return column.isDefault(row.item) ? QString() : weightShown(*weight, style.weightUnit);
    if (const auto* orientations = std::get_if<Orientations>(&value))
        return rotationTitle(*orientations);
    if (ChoiceBox::suits(value))
        return column.isDefault(row.item) ? QString() : choiceTitle(value);
    return column.holds<bool>() ? QString() : cellText(value, style);
}

QString cellError(const CargoRow& row, ListField field, const CellStyle& style) {
    if (row.typos.contains(field)) {
        ItemType scratch;
        return setField(scratch, field, row.typos.at(field), style)
            .value_or(QCoreApplication::translate("estiva::CargoModel", "Type this value again."));
    }
    for (const Flaw& flaw : findFlaws(row.item, 0))
        if (fieldOf(flaw) == field)
            return describe(flaw);
    return {};
}

QString yesNoText(bool yes) {
    return cellText(yes, {});
}

} // namespace estiva
