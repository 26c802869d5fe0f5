#include "engine/io/list_field.h"

#include "engine/io/tr.h"

#include <array>

namespace estiva {
namespace {

struct FieldWords {
    const char* id;
    const char* title;
};

constexpr std::array<FieldWords, listFieldCount> fieldWords{{
    {"name", QT_TRANSLATE_NOOP("estiva::Io", "Name")},
    {"length", QT_TRANSLATE_NOOP("estiva::Io", "Length")},
    {"width", QT_TRANSLATE_NOOP("estiva::Io", "Width")},
    {"height", QT_TRANSLATE_NOOP("estiva::Io", "Height")},
    {"quantity", QT_TRANSLATE_NOOP("estiva::Io", "Quantity")},
    {"weight", QT_TRANSLATE_NOOP("estiva::Io", "Weight each")},
    {"rotation", QT_TRANSLATE_NOOP("estiva::Io", "Rotation")},
    {"stackable", QT_TRANSLATE_NOOP("estiva::Io", "Stackable")},
    {"max_load", QT_TRANSLATE_NOOP("estiva::Io", "Load on top")},
    {"floor_only", QT_TRANSLATE_NOOP("estiva::Io", "Floor only")},
    {"stop", QT_TRANSLATE_NOOP("estiva::Io", "Stop")},
    {"priority", QT_TRANSLATE_NOOP("estiva::Io", "Priority")},
    {"color", QT_TRANSLATE_NOOP("estiva::Io", "Colour")},
    {"code", QT_TRANSLATE_NOOP("estiva::Io", "Code")},
    {"size", QT_TRANSLATE_NOOP("estiva::Io", "All three sizes")},
    {"size_unit", QT_TRANSLATE_NOOP("estiva::Io", "Unit of sizes")},
    {"total_weight", QT_TRANSLATE_NOOP("estiva::Io", "Weight of the row")},
    {"weight_unit", QT_TRANSLATE_NOOP("estiva::Io", "Unit of weights")},
    {"product_units", QT_TRANSLATE_NOOP("estiva::Io", "Product units")},
    {"units_per_carton", QT_TRANSLATE_NOOP("estiva::Io", "Units per carton")},
    {"volume", QT_TRANSLATE_NOOP("estiva::Io", "Volume (as a check)")},
    {"this_way_up", QT_TRANSLATE_NOOP("estiva::Io", "This way up")},
    {"may_tip", QT_TRANSLATE_NOOP("estiva::Io", "May be tipped")},
    {"not_stackable", QT_TRANSLATE_NOOP("estiva::Io", "Not stackable")},
    {"carton_numbers", QT_TRANSLATE_NOOP("estiva::Io", "Carton numbers")},
    {"handling", QT_TRANSLATE_NOOP("estiva::Io", "Handling remarks")},
}};

} // namespace

QString idOf(ListField field) {
    return QString::fromLatin1(fieldWords[static_cast<std::size_t>(field)].id);
}

std::optional<ListField> listFieldFromId(QStringView id) {
    for (int field = 0; field < listFieldCount; ++field)
        if (id == QLatin1String(fieldWords[field].id))
            return static_cast<ListField>(field);
    return std::nullopt;
}

QString titleOf(ListField field) {
    return Io::tr(fieldWords[static_cast<std::size_t>(field)].title);
}

} // namespace estiva
