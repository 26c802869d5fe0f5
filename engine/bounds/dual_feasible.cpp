#include "engine/bounds/dual_feasible.h"

#include <algorithm>

namespace estiva::bounding {
namespace {

double ratio(std::int64_t part, std::int64_t whole) {
    return static_cast<double>(part) / static_cast<double>(whole);
}

} // namespace

double DualFeasible::share(std::int64_t size, std::int64_t room) const {
    if (family == Family::Parts)
        return size * (k + 1) % room == 0 ? ratio(size, room) : ratio(size * (k + 1) / room, k);
    // The other two families are defined up to half the room.
    const std::int64_t step = std::min(k, (room + 1) / 2);
    if (family == Family::Threshold)
        return size > room - step ? 1 : size < step ? 0 : ratio(size, room);
    if (2 * size == room)
        return 0.5;
    return 2 * size > room ? 1 - ratio((room - size) / step, room / step) : ratio(size / step, room / step);
}

std::int64_t criticalValue(std::int64_t size, std::int64_t room) {
    return 2 * size <= room ? size : room - size + 1;
}

std::vector<DualFeasible> chooseFunctions(std::vector<std::int64_t> criticalValues, int most) {
    using Family = DualFeasible::Family;
    std::vector<DualFeasible> functions(1);
    const int parts = std::min(most - 1, std::clamp(most / 6, 3, 8));
    for (int k = 1; k <= parts; ++k)
        functions.push_back({Family::Parts, k});

    std::erase_if(criticalValues, [](std::int64_t value) { return value <= 1; });
    std::ranges::sort(criticalValues);
    criticalValues.erase(std::unique(criticalValues.begin(), criticalValues.end()), criticalValues.end());
    const std::ptrdiff_t values = std::ssize(criticalValues);
    const std::ptrdiff_t taken = std::min(values, (most - std::ssize(functions)) / 2);
    for (std::ptrdiff_t index = 0; index < taken; ++index)
        for (const Family family : {Family::Threshold, Family::Multiples})
            functions.push_back({family, criticalValues[(2 * index + 1) * values / (2 * taken)]});
    return functions;
}

} // namespace estiva::bounding
