#pragma once

#include "engine/io/field.h"

#include <QCoreApplication>

#include <span>

namespace estiva {

/// The tables that files, forms and help are made from. `Fields::tr` translates their words.
class Fields {
    Q_DECLARE_TR_FUNCTIONS(estiva::Fields)

public:
    /// In the order of `ListField`.
    static std::span<const Field<ItemType>, itemFieldCount> ofItem();
    static std::span<const Field<BinType>> ofBin();
    /// Without titles or help: each has a control and an option of its own.
    static std::span<const Field<Rules>> ofRules();
};

/// A written list always has the fields up to here, and a later one only if some row uses it.
inline constexpr int standardColumns = static_cast<int>(ListField::Color) + 1;

/// What a plan's table says of each piece after its usual columns: its shape if the list has drums, and its
/// group and class if a rule reads them.
std::vector<ListField> labelFieldsOf(const ProblemSpec& spec);

/// The headings under which a list is written, such as "length (mm)".
QStringList listHeadings(std::span<const Field<ItemType>> columns, const CellStyle& style);
/// Throws `std::invalid_argument` unless it is one of the first `itemFieldCount`.
const Field<ItemType>& itemField(ListField field);
/// The field that an item's flaw is about.
ListField fieldOf(const Flaw& flaw);

} // namespace estiva
