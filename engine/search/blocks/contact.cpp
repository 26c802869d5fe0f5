#include "engine/search/blocks/contact.h"

#include <algorithm>
#include <bit>
#include <cstdint>

namespace estiva::search {

// The loops are written for the compiler's vectoriser, and the widest version that the processor has is
// chosen when the program starts. All versions round alike, so plans do not depend on the machine.
#if defined(__x86_64__) && defined(__GLIBC__) && defined(__GNUC__) && !defined(__clang__) &&                 \
    !defined(ESTIVA_SANITIZED)
__attribute__((target_clones("avx512f", "avx2", "default")))
#endif
ContactLanes
contactShares(const std::array<ContactLanes, 3>& sizes, std::span<const Neighbour> neighbours) {
    ContactLanes area{};
    for (const Neighbour& neighbour : neighbours) {
        const ContactLanes& along = sizes[neighbour.axis];
        const ContactLanes& first = sizes[neighbour.axis == 2 ? 0 : neighbour.axis + 1];
        const ContactLanes& second = sizes[neighbour.axis == 0 ? 2 : neighbour.axis - 1];
        const Neighbour face = neighbour;
#pragma GCC unroll 1
        for (int lane = 0; lane < contactLanes; ++lane) {
            // GCC would branch around any arithmetic that a condition makes needless, so none is.
            const float u = std::min(first[lane], face.to[0]) - std::min(first[lane], face.from[0]);
            const float v = std::min(second[lane], face.to[1]) - std::min(second[lane], face.from[1]);
            const std::uint32_t reaches = -static_cast<std::uint32_t>(along[lane] >= face.reach);
            area[lane] += std::bit_cast<float>(std::bit_cast<std::uint32_t>(u * v) & reaches);
        }
    }
    for (int lane = 0; lane < contactLanes; ++lane) {
        const float surface =
            2 * (sizes[0][lane] * (sizes[1][lane] + sizes[2][lane]) + sizes[1][lane] * sizes[2][lane]);
        const float share = area[lane] / surface;
        area[lane] = share < 1 ? share : 1;
    }
    return area;
}

} // namespace estiva::search
