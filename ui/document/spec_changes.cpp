#include "ui/document/spec_changes.h"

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

} // namespace estiva
