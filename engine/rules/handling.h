#pragma once

#include "engine/model/item_type.h"

#include <limits>

namespace estiva {

inline constexpr Weight noWeightLimit{std::numeric_limits<std::int64_t>::max() / 2};
inline constexpr int anyTiers = std::numeric_limits<int>::max();

/// All that an item asks of the solvers beyond its size, weight and rotation. The default asks nothing.
struct Handling {
    Stop stop; ///< 0 if it has none
    Priority priority;
    Weight maxLoad = noWeightLimit;
    bool stackable = true;
    bool floorOnly = false;
    bool round = false;
    bool carriesOthers = true;
    int maxTiers = anyTiers;
    // `Instance` numbers these from 1, in the order of their labels. 0 is for a label that no rule reads.
    int group = 0;
    int cargoClass = 0;

    /// Whether it matters which row a piece on or under this one is of.
    bool knowsItsKind() const { return !carriesOthers || maxTiers != anyTiers; }
    auto operator<=>(const Handling&) const = default;
};

inline Handling handlingOf(const ItemType& item) {
    // Every member is named, so that a new one does not compile until it is carried or passed over here.
    const auto& [name, size, quantity, weight, turns, stackable, maxLoad, floorOnly, stop, priority, color,
                 group, cargoClass, form, carries, maxTiers] = item;
    return {stop.value_or(Stop()),
            priority,
            maxLoad.value_or(noWeightLimit),
            stackable,
            floorOnly,
            form == Form::Drum,
            carries == Carries::Any,
            maxTiers.value_or(anyTiers)};
}

} // namespace estiva
