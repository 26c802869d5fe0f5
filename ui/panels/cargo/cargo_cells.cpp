#include "ui/panels/cargo/cargo_cells.h"

#include "engine/io/text/labels.h"
#include "engine/io/wording.h"
#include "ui/panels/forms/entry.h"

#include <QCoreApplication>

namespace estiva {
namespace {

QString kilogramsShown(Weight weight) {
    return QLocale().toString(inKilograms(weight), 'f', QLocale::FloatingPointShortest);
}

} // namespace

void typeInto(CargoRow& row, ListField field, const QString& text, LengthUnit unit) {
    if (setField(row.item, field, text, typingStyle(unit)))
        row.typos[field] = text;
    else
        row.typos.erase(field);
}

QString typedText(const CargoRow& row, ListField field, LengthUnit unit) {
    const auto typo = row.typos.find(field);
    return typo != row.typos.end() ? typo->second : fieldText(row.item, field, typingStyle(unit));
}

QString shownText(const CargoRow& row, ListField field, LengthUnit unit) {
    if (row.typos.contains(field))
        return row.typos.at(field);
    const ItemType& item = row.item;
    switch (field) {
    case ListField::Length:
        return lengthNumber(item.size.length, unit);
    case ListField::Width:
        return lengthNumber(item.size.width, unit);
    case ListField::Height:
        return lengthNumber(item.size.height, unit);
    case ListField::Quantity:
        return QLocale().toString(item.quantity);
    case ListField::Weight:
        return item.weight == Weight() ? QString() : kilogramsShown(item.weight);
    case ListField::MaxLoad:
        return item.maxLoad ? kilogramsShown(*item.maxLoad) : QString();
    case ListField::Rotation:
        return rotationTitle(item.orientations);
    case ListField::Stackable:
    case ListField::FloorOnly:
        return {};
    default:
        return typedText(row, field, unit);
    }
}

QString cellError(const CargoRow& row, ListField field, LengthUnit unit) {
    if (row.typos.contains(field)) {
        ItemType scratch;
        return setField(scratch, field, row.typos.at(field), typingStyle(unit))
            .value_or(QCoreApplication::translate("estiva::CargoModel", "Type this value again."));
    }
    for (const Flaw& flaw : findFlaws(row.item, 0))
        if (fieldOf(flaw) == field)
            return describe(flaw);
    return {};
}

ListField fieldOf(const Flaw& flaw) {
    using Field = Flaw::Field;
    static const std::map<Field, ListField> fields{
        {Field::Length, ListField::Length},   {Field::Width, ListField::Width},
        {Field::Height, ListField::Height},   {Field::Quantity, ListField::Quantity},
        {Field::Weight, ListField::Weight},   {Field::Rotation, ListField::Rotation},
        {Field::MaxLoad, ListField::MaxLoad}, {Field::Stop, ListField::Stop}};
    return fields.contains(flaw.field) ? fields.at(flaw.field) : ListField::Name;
}

QString yesNoText(bool yes) {
    return fieldText({.stackable = yes}, ListField::Stackable, {});
}

} // namespace estiva
