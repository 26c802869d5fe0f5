#include "engine/io/unit_change.h"

#include "engine/io/field_tables.h"
#include "engine/model/presets.h"

#include <algorithm>
#include <utility>

namespace estiva {

bool isRealEquipment(const BinType& bin) {
    return bin.axles || updatedPreset(bin) || std::ranges::any_of(presets(), [&](const BinType& preset) {
               return preset.name == bin.name || preset.size == bin.size ||
                      (bin.door && preset.door == bin.door);
           });
}

ProblemSpec withUnit(ProblemSpec spec, LengthUnit unit) {
    if (std::exchange(spec.unit, unit) != LengthUnit::None)
        return spec;
    const auto reread = [unit](auto& owner, const auto& table) {
        const Length tooLarge = limits::length + Length(1);
        for (const auto& field : table)
            if (const FieldValue value = field.member.get(owner);
                const auto* length = std::get_if<Length>(&value))
                field.member.set(
                    owner, parseLength(formatLength(*length, LengthUnit::None), unit).value_or(tooLarge));
            else if (std::holds_alternative<std::vector<Obstacle>>(value))
                field.read(owner, cellText(value, {LengthUnit::None}), {unit});
    };
    for (ItemType& item : spec.items)
        reread(item, Fields::ofItem());
    for (BinType& bin : spec.bins)
        if (!isRealEquipment(bin))
            reread(bin, Fields::ofBin());
    if (spec.pallet && !isRealEquipment(*spec.pallet))
        reread(*spec.pallet, Fields::ofBin());
    reread(spec.rules, Fields::ofRules());
    return spec;
}

} // namespace estiva
