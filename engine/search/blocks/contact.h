#pragma once

#include <array>
#include <span>

namespace estiva::search {

/// A face beside a space, measured from the corner where blocks go. It touches a block whose extent
/// along `axis` is at least `reach`, over the part of the block within `from` to `to` on the other axes.
struct Neighbour {
    int axis;
    float reach;
    std::array<float, 2> from, to;
};

inline constexpr int contactLanes = 16;
using ContactLanes = std::array<float, contactLanes>;

/// The share of its surface that each of a batch of blocks would have in contact.
ContactLanes contactShares(const std::array<ContactLanes, 3>& sizes, std::span<const Neighbour> neighbours);

} // namespace estiva::search
