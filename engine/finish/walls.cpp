#include "engine/finish/walls.h"

#include "engine/finish/imbalance.h"
#include "engine/model/random.h"

#include <span>

namespace estiva {
namespace {

struct Wall {
    std::span<const Put> puts;
    Coord start = 0, depth = 0;
    Moment moment; ///< about the wall's own start
    int group = 0; ///< walls may change places only within a group
    bool mixedStops = false;
    bool mirroredAlong = false, mirroredAcross = false;
};

std::vector<Wall> cutIntoWalls(const Instance& instance, std::span<const Put> byDepth) {
    std::vector<Wall> walls;
    Stop lastStop;
    while (!byDepth.empty()) {
        Wall wall{.start = byDepth[0].box.lo[0]};
        const Stop stop = instance.kinds()[byDepth[0].kind].stop;
        std::size_t count = 0;
        do {
            const Put& put = byDepth[count++];
            wall.depth = std::max(wall.depth, put.box.hi[0] - wall.start);
            wall.moment = wall.moment + momentOf(instance, put);
            wall.mixedStops |= instance.kinds()[put.kind].stop != stop;
        } while (count < byDepth.size() && byDepth[count].box.lo[0] < wall.start + wall.depth);
        wall.puts = byDepth.first(count);
        wall.moment.x -= wall.moment.weight * static_cast<double>(wall.start);
        if (!walls.empty())
            wall.group =
                walls.back().group + (wall.mixedStops || walls.back().mixedStops || stop != lastStop ? 1 : 0);
        lastStop = stop;
        walls.push_back(wall);
        byDepth = byDepth.subspan(count);
    }
    return walls;
}

Moment momentOfWalls(const std::vector<Wall>& walls, Coord width, Coord clearance) {
    Moment total;
    Coord start = 0;
    for (const Wall& wall : walls) {
        const auto& [weight, x, y] = wall.moment;
        total =
            total +
            Moment{weight,
                   weight * static_cast<double>(start) +
                       (wall.mirroredAlong ? weight * static_cast<double>(wall.depth - clearance) - x : x),
                   wall.mirroredAcross ? weight * static_cast<double>(width - clearance) - y : y};
        start += wall.depth;
    }
    return total;
}

} // namespace

Filling rearrangeWalls(const Instance& instance, Filling filling) {
    std::ranges::stable_sort(filling.puts, {}, [](const Put& put) { return put.box.lo[0]; });
    std::vector<Wall> walls = cutIntoWalls(instance, filling.puts);
    const Coord width = instance.holds()[filling.hold].size[1];
    const auto measure = [&] {
        return imbalance(instance, filling.hold, momentOfWalls(walls, width, instance.clearance()));
    };

    Random random(walls.size());
    double current = measure();
    for (auto tries = std::min<std::size_t>(40 * (walls.size() - 1) + 8, 2000); tries > 0 && current > 0;
         --tries) {
        Wall& one = walls[random.below(std::ssize(walls))];
        Wall& other = walls[random.below(std::ssize(walls))];
        const int move = random.below(3);
        // Each move is its own undoing.
        const auto toggle = [&] {
            if (move == 0)
                one.mirroredAcross = !one.mirroredAcross;
            else if (move == 1 && !one.mixedStops)
                one.mirroredAlong = !one.mirroredAlong;
            else if (one.group == other.group)
                std::swap(one, other);
        };
        toggle();
        if (const double changed = measure(); changed < current - 1e-9)
            current = changed;
        else
            toggle();
    }

    Filling result{filling.hold};
    Coord start = 0;
    for (const Wall& wall : walls) {
        for (const Put& put : wall.puts) {
            const Coord x =
                wall.mirroredAlong ? wall.start + wall.depth - put.box.hi[0] : put.box.lo[0] - wall.start;
            const Coord y = wall.mirroredAcross ? width - put.box.hi[1] : put.box.lo[1];
            result.puts.push_back({put.kind, Box::at({start + x, y, put.box.lo[2]}, put.box.size())});
        }
        start += wall.depth;
    }
    return result;
}

} // namespace estiva
