#include "engine/search/stacks/walls_of_stacks.h"

#include "engine/search/stacks/row_picker.h"
#include "engine/search/stacks/stacks.h"

#include <list>
#include <map>

namespace estiva::search {
namespace {

constexpr struct WallParams {
    std::size_t leastItems = 200;
    Coord widthsOnOffer = 4; ///< for a wall, in widths of the bin
    std::size_t mostWallsOnOffer = 4000;
    int wallEffort = 1500, binEffort = 600;
} wallParams;

struct StackWall {
    std::vector<std::pair<int, bool>> stacks; ///< and whether each stands across
    Coord depth = 0;
    Weight weight;
};

/// The deepest first.
std::vector<StackWall> wallsOf(const std::vector<PieceStack>& stacks, const std::vector<int>& members,
                               const GridBinType& type) {
    // A part's density is its depth.
    std::list<RowPart> waiting;
    for (const int stack : members) {
        const Vec& size = stacks[stack].size;
        waiting.push_back({stack, size[1], static_cast<double>(size[0])});
        if (stacks[stack].turns && size[0] != size[1])
            waiting.push_back({stack, size[0], static_cast<double>(size[1])});
    }
    waiting.sort([](const RowPart& a, const RowPart& b) { return a.density > b.density; });
    std::vector<bool> used(stacks.size());
    std::vector<StackWall> walls;
    std::vector<RowPart> parts;
    RowPicker picker;
    const RowPicker::Accept isLightEnough = [&](std::span<const RowPart> row) {
        Weight weight;
        for (const RowPart& part : row)
            weight += stacks[part.id].weight;
        return weight <= type.payload;
    };
    while (true) {
        parts.clear();
        Coord offered = 0;
        for (auto part = waiting.begin();
             part != waiting.end() && offered < wallParams.widthsOnOffer * type.size[1];) {
            if (used[part->id]) {
                part = waiting.erase(part);
                continue;
            }
            offered += parts.emplace_back(*part++).length;
        }
        if (parts.empty())
            return walls;
        StackWall& wall = walls.emplace_back();
        for (const RowPart& part : picker.pick(parts, type.size[1], wallParams.wallEffort, isLightEnough)) {
            const PieceStack& stack = stacks[part.id];
            const bool across = part.length != stack.size[1];
            used[part.id] = true;
            wall.stacks.emplace_back(part.id, across);
            wall.depth = std::max(wall.depth, stack.size[across ? 1 : 0]);
            wall.weight += stack.weight;
        }
    }
}

void build(GridBin& bin, const StackWall& wall, Coord x, const std::vector<PieceStack>& stacks) {
    Coord y = 0;
    for (const auto& [number, across] : wall.stacks) {
        Coord z = 0;
        for (auto [item, shape] : stacks[number].tiers) {
            if (across)
                std::swap(shape[0], shape[1]);
            bin.placements.push_back({item, Box::at({x, y, z}, shape)});
            z += shape[2];
        }
        y += stacks[number].size[across ? 0 : 1];
    }
}

} // namespace

bool suitsStacks(const Instance& instance) {
    return instance.items().size() >= wallParams.leastItems && !instance.hasDrums() &&
           instance.classes().empty() && std::ranges::none_of(instance.binTypes(), &GridBinType::hasCatches);
}

GridPlan planInStacks(const Instance& instance, int type, const Budget& budget) {
    const GridBinType& room = instance.binTypes()[type];
    const std::vector<PieceStack> stacks = stacksOf(instance, room, budget);
    std::map<Stop, std::vector<int>, std::greater<>> byStop;
    for (int stack = 0; stack < std::ssize(stacks); ++stack)
        byStop[stacks[stack].stop].push_back(stack);

    GridPlan plan;
    Coord length = 0; // that is left in the last bin
    Weight payload;
    RowPicker picker;
    for (const auto& [stop, members] : byStop) {
        const std::vector<StackWall> walls =
            budget.stopped() ? std::vector<StackWall>() : wallsOf(stacks, members, room);
        const RowPicker::Accept isLightEnough = [&](std::span<const RowPart> row) {
            Weight weight;
            for (const RowPart& part : row.subspan(1))
                weight += walls[part.id].weight;
            return weight <= payload;
        };
        // A part of no length leads the row, since any wall may be passed over.
        std::vector<RowPart> waiting{{-1, 0, 1}};
        for (int wall = 0; wall < std::ssize(walls); ++wall)
            waiting.push_back({wall, walls[wall].depth, 1});
        while (waiting.size() > 1 && !budget.stopped()) {
            const std::vector<RowPart> row =
                picker.pick(std::span(waiting).first(std::min(waiting.size(), wallParams.mostWallsOnOffer)),
                            length, wallParams.binEffort, isLightEnough);
            for (const RowPart& part : std::span(row).subspan(1)) {
                build(plan.back(), walls[part.id], room.size[0] - length, stacks);
                length -= part.length;
                payload -= walls[part.id].weight;
                waiting.erase(std::ranges::lower_bound(waiting, part.id, {}, &RowPart::id));
            }
            if (waiting.size() == 1)
                break;
            if (std::ssize(plan) == room.count)
                return plan;
            plan.push_back({type});
            length = room.size[0];
            payload = room.payload;
        }
    }
    return plan;
}

} // namespace estiva::search
