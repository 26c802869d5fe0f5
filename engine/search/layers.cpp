#include "engine/search/layers.h"

#include "engine/search/layer_pattern.h"

#include <map>

namespace estiva::search {
namespace {

struct EvenLayer {
    Coord thickness;
    std::vector<Tile> tiles;
    Coord repeats = 0;
};

/// Sets the repeats of up to three layers so that the most pieces fit in `depth`.
void chooseRepeats(std::vector<EvenLayer>& layers, Coord depth) {
    layers.resize(3, {depth + 1});
    std::ranges::stable_sort(layers, std::greater<>(), [](const EvenLayer& layer) {
        return static_cast<double>(layer.tiles.size()) / static_cast<double>(layer.thickness);
    });
    // The densest layer does the bulk; the others only take up its remainder.
    constexpr Coord few = 40;
    Coord most = 0;
    for (Coord third = 0; third <= few; ++third)
        for (Coord second = 0; second <= few; ++second) {
            const Coord rest = depth - third * layers[2].thickness - second * layers[1].thickness;
            const Vec repeats{rest / layers[0].thickness, second, third};
            const Coord count = repeats[0] * std::ssize(layers[0].tiles) +
                                second * std::ssize(layers[1].tiles) + third * std::ssize(layers[2].tiles);
            if (rest < 0 || count <= most)
                continue;
            most = count;
            for (int layer = 0; layer < 3; ++layer)
                layers[layer].repeats = repeats[layer];
        }
    std::erase_if(layers, [](const EvenLayer& layer) { return layer.repeats == 0; });
}

std::vector<Put> stackLayers(const std::vector<EvenLayer>& layers, int axis, const Box& room, int kind,
                             int count) {
    std::vector<Put> puts;
    Coord level = 0;
    for (const EvenLayer& layer : layers)
        for (Coord repeat = 0; repeat < layer.repeats && std::ssize(puts) < count;
             ++repeat, level += layer.thickness)
            for (const Tile& tile : layer.tiles) {
                Vec corner = room.lo;
                Vec shape{};
                corner[axis] += level;
                shape[axis] = layer.thickness;
                for (int side = 0; side < 2; ++side) {
                    corner[(axis + 1 + side) % 3] += tile.at[side];
                    shape[(axis + 1 + side) % 3] = tile.size[side];
                }
                puts.push_back({kind, Box::at(corner, shape)});
            }
    std::ranges::stable_sort(puts, {}, [](const Put& put) { return put.box.lo[2]; });
    puts.resize(std::min<std::size_t>(puts.size(), count));
    return puts;
}

} // namespace

std::vector<std::vector<Put>> layeredLoads(const Instance& instance, const Hold& hold, const Box& room,
                                           int kind, int count, const Budget& budget) {
    std::vector<std::vector<Put>> loads;
    for (int axis = 2; axis >= 0; --axis) {
        const int u = (axis + 1) % 3;
        const int v = (axis + 2) % 3;
        std::map<Coord, std::vector<Extents2d>> sizes;
        for (const Vec& shape : instance.kinds()[kind].shapes)
            if (fitsIn(shape, room.size()) && fitsIn(shape, hold.opening))
                sizes[shape[axis]].push_back({shape[u], shape[v]});
        // A layer far beyond the count would only cost memory; blocks pack such a load anyway.
        std::erase_if(sizes, [&](const auto& entry) {
            const Extents2d& size = entry.second[0];
            const Coord rows = room.extent(u) / size[0];
            const Coord columns = room.extent(v) / size[1];
            return static_cast<double>(rows) * static_cast<double>(columns) > 4.0 * count + 64;
        });
        // With clearance, one side can show as two thicknesses; three layers are enough.
        std::vector<EvenLayer> layers;
        for (const auto& [thickness, tiles] : sizes)
            if (layers.size() < 3)
                layers.push_back({thickness, layerPattern({room.extent(u), room.extent(v)}, tiles, budget)});
        chooseRepeats(layers, room.extent(axis));

        // Which layer is beneath which decides what is supported.
        std::ranges::sort(layers, {}, &EvenLayer::thickness);
        do
            loads.push_back(stackLayers(layers, axis, room, kind, count));
        while (axis == 2 && !instance.isPlain() &&
               std::ranges::next_permutation(layers, {}, &EvenLayer::thickness).found);
    }
    return loads;
}

} // namespace estiva::search
