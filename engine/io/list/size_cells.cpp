#include "engine/io/list/size_cells.h"

#include "engine/io/field_tables.h"
#include "engine/io/list/steps.h"
#include "engine/io/text/amounts.h"
#include "engine/io/text/numeral.h"
#include "engine/io/tr.h"
#include "engine/io/wording.h"

namespace estiva {

SizeCells::SizeCells(RowCursor& cursor)
    : cursor_(cursor), sheet_(cursor.sheet),
      axes_(axesOf(sheet_.headingFor(ListField::Size).sides).value_or(std::array{0, 1, 2})) {
    const auto inTitle =
        lengthUnitIn(unitsInTitles(sheet_, {Term::Size, Term::Uom, Term::Unit, Term::Piece, Term::Length}));
    for (int axis = 0; axis < 3; ++axis) {
        sideUnits_[axis] =
            statedSizeUnit(sheet_, sheet_.columns.has(ListField::Size) ? ListField::Size : sideFields[axis]);
        if (!sideUnits_[axis] && !sheet_.columns.has(ListField::SizeUnit))
            sideUnits_[axis] = inTitle;
    }
}

void SizeCells::readRow() {
    const bool round = !saysNothing(cursor_.cell(ListField::Diameter).text) &&
                       sheet_.number(cursor_.row, ListField::Diameter) != 0;
    if (sheet_.columns.has(ListField::Size))
        readCombinedSize();
    for (int axis = 0; axis < 3 && !sheet_.columns.has(ListField::Size); ++axis) {
        const bool open = round && axis < 2 && saysNothing(cursor_.cell(sideFields[axis]).text);
        const ListField source = open ? ListField::Diameter : sideFields[axis];
        readSide(axis, source, valueText(cursor_.cell(source)));
    }
    if (round && !cursor_.rejected)
        readDiameter();
}

/// A diameter beside other sides is that of the goods in the box.
void SizeCells::readDiameter() {
    ItemType& item = cursor_.item();
    const Size given = item.size;
    const auto unit = statedSizeUnit(sheet_, ListField::Diameter);
    const QStringView text = valueText(cursor_.cell(ListField::Diameter));
    const auto byRow = lengthUnitIn(
        meaningOf(sheet_.unitText(cursor_.row, sheet_.columns[ListField::Diameter], ListField::SizeUnit)));
    const auto diameter =
        parseLengthAmount(text, {unit.value_or(sideUnits_[0].value_or(byRow.value_or(sheet_.options.unit))),
                                 sheet_.markFor(cursor_.cell(ListField::Diameter))})
            .value;
    if (diameter && diameter->value == given.length && given.length == given.width)
        item.form = Form::Drum;
    else
        cursor_.tally(Notice::Level::Warning, sheet_.columns[ListField::Diameter], [&] {
            return Io::tr("The diameter %1 is not the length and the width, so the piece is read as a box.")
                .arg(quoted(text));
        });
}

void SizeCells::readSide(int axis, ListField source, QStringView text) {
    const ListField field = sideFields[axis];
    const Field<ItemType>& row = itemField(field);
    if (saysNothing(text))
        return cursor_.reject(source, field,
                              describe(Flaw{Flaw::Subject::Item, 0, row.traits.flaw, Flaw::Fault::Missing}));
    auto unit = source == ListField::Diameter ? statedSizeUnit(sheet_, source) : std::nullopt;
    unit = unit ? unit : sideUnits_[axis];
    if (const QStringView named = sheet_.unitText(cursor_.row, sheet_.columns[source], ListField::SizeUnit);
        !unit && !named.isEmpty()) {
        unit = lengthUnitIn(meaningOf(named));
        if (!unit)
            return cursor_.reject(source, field, Io::tr("%1 is not a unit of length.").arg(quoted(named)));
    }
    const auto side =
        parseLengthAmount(text, {unit.value_or(sheet_.options.unit), sheet_.markFor(cursor_.cell(source))});
    if (!side.value)
        return cursor_.reject(source, field, side.error);
    row.member.set(cursor_.item(), side.value->value);
    const LengthUnit read = side.value->ownUnit.value_or(unit.value_or(sheet_.options.unit));
    cursor_.imperial = read == LengthUnit::Inch || read == LengthUnit::Foot;
    if (const auto used = side.value->ownUnit ? side.value->ownUnit : unit)
        unitsUsed_.insert(*used);
    else if (!firstUnitless_)
        firstUnitless_ = std::pair(cursor_.row, sheet_.columns[source]);
}

void SizeCells::readCombinedSize() {
    const QStringView text = valueText(cursor_.cell(ListField::Size));
    const std::vector<SidePart> parts = splitSides(text);
    if (parts.size() != 3) {
        return cursor_.reject(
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
        return cursor_.reject(ListField::Size, ListField::Length,
                              Io::tr("It is not clear which side is which in %1.").arg(quoted(text)));
    for (int at = 0; at < 3 && !cursor_.rejected; ++at)
        readSide((*axes)[at], ListField::Size, parts[at].amount);
}

void SizeCells::settleUnit() {
    LengthUnit& unit = cursor_.project.spec.unit;
    unit = sheet_.options.unit;
    if (unit != LengthUnit::None || unitsUsed_.empty())
        return;
    unit = *unitsUsed_.begin();
    if (firstUnitless_) {
        sheet_.doubt(firstUnitless_->first, firstUnitless_->second,
                     Io::tr("This size has no unit, while others have one. It is read as millimetres."),
                     QStringLiteral("--unit mm|cm|m|in|ft"));
    }
}

} // namespace estiva
