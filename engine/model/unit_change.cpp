#include "engine/model/unit_change.h"

#include "engine/model/presets.h"

#include <algorithm>
#include <utility>

namespace estiva {

bool isRealEquipment(const BinType& bin) {
    return bin.axles || std::ranges::any_of(presets(), [&](const BinType& preset) {
               return preset.name == bin.name || preset.size == bin.size ||
                      (bin.door && preset.door == bin.door);
           });
}

ProblemSpec withUnit(ProblemSpec spec, LengthUnit unit) {
    if (std::exchange(spec.unit, unit) != LengthUnit::None)
        return spec;
    const auto reread = [unit](auto&... lengths) {
        const Length tooLarge = limits::length + Length(1);
        ((lengths = parseLength(formatLength(lengths, LengthUnit::None), unit).value_or(tooLarge)), ...);
    };
    for (ItemType& item : spec.items)
        reread(item.size.length, item.size.width, item.size.height);
    for (BinType& bin : spec.bins) {
        if (isRealEquipment(bin))
            continue;
        reread(bin.size.length, bin.size.width, bin.size.height);
        if (bin.door)
            reread(bin.door->width, bin.door->height);
        if (bin.deck)
            reread(bin.deck->height, bin.deck->overhang);
    }
    reread(spec.rules.clearance);
    return spec;
}

} // namespace estiva
