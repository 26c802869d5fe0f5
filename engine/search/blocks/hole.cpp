#include "engine/search/blocks/hole.h"

#include <cmath>

namespace estiva::search {
namespace {

constexpr struct HoleParams {
    double fewest = 4, spread = 3; ///< blocks taken out, and the most as a multiple
} holeParams;

constexpr double staying = std::numeric_limits<double>::infinity();

bool sharesFloorWith(const Box& box, const std::vector<Box>& others) {
    return std::ranges::any_of(
        others, [&](const Box& other) { return shared(box, other, 0) > 0 && shared(box, other, 1) > 0; });
}

/// From a random point. Width and height count for less, so that holes tend to go across the bin.
std::vector<double> randomDistances(std::span<const Stowage::Placed> blocks, const Box& room,
                                    Random& random) {
    std::vector<double> distances(blocks.size());
    for (int axis = 0; axis < 3; ++axis) {
        const double centre = random.unit() * static_cast<double>(room.hi[axis]);
        const double scale = axis == 0 ? 1 : random.unit();
        for (std::size_t block = 0; block < blocks.size(); ++block) {
            const Box& box = blocks[block].box;
            distances[block] =
                std::max({distances[block], scale * (static_cast<double>(box.lo[axis]) - centre),
                          scale * (centre - static_cast<double>(box.hi[axis]))});
        }
    }
    return distances;
}

} // namespace

Stowage withHole(Stowage start, const Stowage& load, Random& random) {
    const BlockSpec& spec = load.table().set().spec();
    const auto blocks = std::span(load.placed()).subspan(start.placed().size());
    std::vector<double> distances = randomDistances(blocks, spec.room, random);
    const Stowage::Placed& nearest = blocks[std::ranges::min_element(distances) - distances.begin()];

    // Other stops stay, and so does what they stand on. A block is listed after those under it.
    std::vector<Box> kept;
    for (std::size_t block = blocks.size(); block-- > 0;)
        if (blocks[block].stop != nearest.stop || sharesFloorWith(blocks[block].box, kept)) {
            kept.push_back(blocks[block].box);
            distances[block] = staying;
        }

    std::vector<double> sorted = distances;
    std::ranges::sort(sorted);
    const auto count =
        static_cast<std::size_t>(holeParams.fewest * std::pow(holeParams.spread, random.unit()));
    const double reach = sorted[std::min(count, sorted.size()) - 1];
    std::vector<Box> out;
    for (std::size_t block = 0; block < blocks.size(); ++block)
        if (distances[block] < staying &&
            (distances[block] <= reach || (spec.stacked && sharesFloorWith(blocks[block].box, out))))
            out.push_back(blocks[block].box);
        else
            start.put(blocks[block]);
    if (load.table().phases() > 1)
        start.keepToStopOf(load.table().block(nearest.rank).item);
    return start;
}

} // namespace estiva::search
