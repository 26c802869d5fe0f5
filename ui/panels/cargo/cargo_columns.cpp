#include "ui/panels/cargo/cargo_columns.h"

#include "engine/io/cells.h"

#include <QCoreApplication>

namespace estiva {
namespace {

struct CargoColumns {
    Q_DECLARE_TR_FUNCTIONS(estiva::CargoColumns)
};

/// Names that are bare numbers, as in benchmark files, sort by value.
QString nameKey(const ItemType& item) {
    QString name = QString::fromStdString(item.name).toCaseFolded();
    const bool number = std::ranges::all_of(name, [](QChar letter) { return letter.isDigit(); });
    return number ? name.rightJustified(12, u'0') : name;
}

} // namespace

QString headingOf(ListField field, LengthUnit unit) {
    switch (field) {
    case ListField::Length:
        //: A narrow column's heading; it may be shortened.
        return CargoColumns::tr("Length") + u'\n' + symbolOf(unit);
    case ListField::Width:
    case ListField::Height:
        return titleOf(field) + u'\n' + symbolOf(unit);
    case ListField::Quantity:
        return CargoColumns::tr("Qty") + u'\n';
    case ListField::Weight:
        return CargoColumns::tr("Weight\nkg each");
    case ListField::MaxLoad:
        return titleOf(field) + "\nkg";
    default:
        return titleOf(field) + u'\n';
    }
}

QString tipOf(ListField field) {
    switch (field) {
    case ListField::Length:
    case ListField::Width:
    case ListField::Height:
        return CargoColumns::tr(
            "The outside size of one piece. You may type a unit, as in 1.2 m or 18 1/2 in.");
    case ListField::Quantity:
        return CargoColumns::tr("How many equal pieces there are.");
    case ListField::Weight:
        return CargoColumns::tr("The gross weight of one piece.");
    case ListField::Rotation:
        return CargoColumns::tr("How a piece may be turned.");
    case ListField::Stackable:
        return CargoColumns::tr("Whether other cargo may rest on it.");
    case ListField::MaxLoad:
        return CargoColumns::tr("The most that one piece may carry, counting the whole stack above it.");
    case ListField::FloorOnly:
        return CargoColumns::tr("Whether it must stand on the floor.");
    case ListField::Stop:
        return CargoColumns::tr("Stop 1 is unloaded first. Cargo for a later stop never blocks it.");
    case ListField::Priority:
        return CargoColumns::tr("When not everything fits, higher numbers are loaded first.");
    case ListField::Color:
        return CargoColumns::tr("Its colour in pictures, such as #1f77b4 or orange. Empty is automatic.");
    default:
        return CargoColumns::tr("What the item is called in the plan.");
    }
}

bool isYesNo(ListField field) {
    return field == ListField::Stackable || field == ListField::FloorOnly;
}

Qt::Alignment alignmentOf(ListField field) {
    const bool words = isYesNo(field) || field == ListField::Name || field == ListField::Rotation ||
                       field == ListField::Color;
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
    switch (field) {
    case ListField::Length:
    case ListField::Width:
    case ListField::Height:
        return by([axis = static_cast<int>(field) - static_cast<int>(ListField::Length)](
                      const ItemType& item) { return item.size[axis]; });
    case ListField::Quantity:
        return by(&ItemType::quantity);
    case ListField::Weight:
        return by(&ItemType::weight);
    case ListField::Rotation:
        return by(&ItemType::orientations);
    case ListField::Stackable:
        return by(&ItemType::stackable);
    case ListField::MaxLoad:
        return by(&ItemType::maxLoad);
    case ListField::FloorOnly:
        return by(&ItemType::floorOnly);
    case ListField::Stop:
        return by(&ItemType::stop);
    case ListField::Priority:
        return by(&ItemType::priority);
    case ListField::Color:
        return by(&ItemType::color);
    default:
        return by(nameKey);
    }
}

} // namespace estiva
