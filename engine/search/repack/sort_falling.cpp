#include "engine/search/repack/sort_falling.h"

#include <array>
#include <bit>
#include <cstdint>

namespace estiva::search {

// Each item finds its place by counting the greater keys, in loops that the compiler turns into vector
// instructions. That beats the unforeseeable branches of any sort.
void sortFalling(std::vector<float>& keys, const std::vector<int>& items, std::vector<int>& sorted) {
    constexpr std::size_t lanes = 4;
    // The last bits give way to the position, so that no two keys are equal and all exceed the padding.
    const auto last = static_cast<std::uint32_t>(std::bit_ceil(items.size()) - 1);
    for (std::uint32_t at = 0; float& key : keys)
        key = std::bit_cast<float>((std::bit_cast<std::uint32_t>(key + 1e-30F) & ~last) | at++);
    keys.resize((keys.size() + 2 * lanes - 1) / (2 * lanes) * (2 * lanes));
    sorted.resize(items.size());
    for (std::size_t at = 0; at < items.size(); ++at) {
        const float key = keys[at];
        std::array<int, lanes> greater{};
        for (std::size_t first = 0; first < keys.size(); first += 2 * lanes)
#pragma GCC unroll 1
            for (std::size_t lane = 0; lane < lanes; ++lane)
                greater[lane] +=
                    (keys[first + lane] > key ? 1 : 0) + (keys[first + lanes + lane] > key ? 1 : 0);
        sorted[greater[0] + greater[1] + greater[2] + greater[3]] = items[at];
    }
}

} // namespace estiva::search
