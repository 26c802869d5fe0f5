#include "ui/document/spec_changes.h"

#include "engine/model/presets.h"

#include <algorithm>
#include <tuple>

namespace estiva {
namespace {

auto physicsOf(const ItemType& item) {
    return std::tie(item.size, item.quantity, item.weight, item.orientations, item.stackable, item.maxLoad,
                    item.floorOnly, item.stop, item.priority);
}

auto physicsOf(const BinType& bin) {
    return std::tie(bin.size, bin.payload, bin.door, bin.deck, bin.axles, bin.cost, bin.count);
}

} // namespace

bool packsAlike(const ProblemSpec& a, const ProblemSpec& b) {
    const auto alike = [](const auto& one, const auto& other) { return physicsOf(one) == physicsOf(other); };
    return a.rules == b.rules && std::ranges::equal(a.bins, b.bins, alike) &&
           std::ranges::equal(a.items, b.items, alike);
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
        if (std::ranges::count(presets(), bin.size, &BinType::size) > 0)
            continue;
        reread(bin.size.length, bin.size.width, bin.size.height);
        if (bin.door)
            reread(bin.door->width, bin.door->height);
        if (bin.deck)
            reread(bin.deck->height, bin.deck->overhang);
        if (bin.axles)
            reread(bin.axles->front.position, bin.axles->rear.position);
    }
    reread(spec.rules.clearance);
    return spec;
}

} // namespace estiva
