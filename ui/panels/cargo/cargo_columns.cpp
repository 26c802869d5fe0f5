#include "ui/panels/cargo/cargo_columns.h"

#include "engine/io/field_tables.h"
#include "ui/panels/forms/entry.h"

#include <QCoreApplication>

namespace estiva {
namespace {

struct CargoColumns {
    Q_DECLARE_TR_FUNCTIONS(estiva::CargoColumns)
};

/// Text sorts without regard to case, and bare numbers, as benchmark files have for names, by value.
QString textKey(const FieldValue& value) {
    QString text = cellText(value, {}).toCaseFolded();
    const bool number = std::ranges::all_of(text, [](QChar letter) { return letter.isDigit(); });
    return number ? text.rightJustified(12, u'0') : text;
}

} // namespace

QString headingOf(ListField field, const CellStyle& style) {
    switch (field) {
    case ListField::Length:
        //: A narrow column's heading; it may be shortened.
        return CargoColumns::tr("Length") + u'\n' + symbolOf(style.unit);
    case ListField::Quantity:
        return CargoColumns::tr("Qty") + u'\n';
    case ListField::Weight:
        return CargoColumns::tr("Weight\n%1 each").arg(symbolOf(style.weightUnit));
    default:
        return titleOf(field) + u'\n' + unitOf(itemField(field).member.type, style);
    }
}

QString tipOf(ListField field) {
    return Fields::tr(itemField(field).help);
}

bool isYesNo(ListField field) {
    return itemField(field).holds<bool>();
}

Qt::Alignment alignmentOf(ListField field) {
    const Field<ItemType>& column = itemField(field);
    const bool words = column.holds<bool>() || column.holds<std::string>() || column.holds<Orientations>() ||
                       column.holds<Rgb>() || column.holds<Form>() || column.holds<Carries>();
    return Qt::AlignVCenter | (words ? Qt::AlignLeft : Qt::AlignRight);
}

void sortRows(std::vector<int>& rows, const std::vector<ItemType>& items, ListField field,
              Qt::SortOrder order) {
    const auto by = [&](auto keyOf) {
        std::vector<std::remove_cvref_t<std::invoke_result_t<decltype(keyOf), const ItemType&>>> keys;
        keys.reserve(items.size());
        for (const ItemType& item : items)
            keys.push_back(std::invoke(keyOf, item));
        std::ranges::stable_sort(rows, [&](std::size_t a, std::size_t b) {
            return order == Qt::AscendingOrder ? keys[a] < keys[b] : keys[b] < keys[a];
        });
    };
    const Field<ItemType>& column = itemField(field);
    if (column.holds<std::string>())
        by([&](const ItemType& item) { return textKey(column.member.get(item)); });
    else
        by(column.member.get);
}

} // namespace estiva
