#pragma once

#include "engine/model/item_type.h"

#include <QString>

#include <vector>

namespace estiva {

/// The columns of the cargo table, in the order of a written list.
enum class CargoColumn {
    Name,
    Length,
    Width,
    Height,
    Quantity,
    Weight,
    Rotation,
    Stackable,
    MaxLoad,
    FloorOnly,
    Stop,
    Priority,
    Color
};
inline constexpr int cargoColumnCount = static_cast<int>(CargoColumn::Color) + 1;

/// Text typed into a cell that is no value for it. It stays there until the user mends it.
struct Typo {
    CargoColumn column;
    QString text;
    QString reason;

    bool operator==(const Typo&) const = default;
};

struct CargoRow {
    ItemType item;
    std::vector<Typo> typos;

    bool operator==(const CargoRow&) const = default;
};

/// A row and its place in the list.
struct NumberedRow {
    int index = 0;
    CargoRow row;
};

} // namespace estiva
