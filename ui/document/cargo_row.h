#pragma once

#include "engine/io/list_field.h"
#include "engine/model/item_type.h"

#include <map>

namespace estiva {

/// Text typed into cells that is no value for them. It stays there until the user mends it.
using Typos = std::map<ListField, QString>;

struct CargoRow {
    ItemType item;
    Typos typos;

    bool operator==(const CargoRow&) const = default;
};

/// A row and its place in the list.
struct NumberedRow {
    int index = 0;
    CargoRow row;
};

} // namespace estiva
