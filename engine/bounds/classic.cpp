#include "engine/bounds/classic.h"

#include "engine/bounds/relaxation.h"

namespace estiva {
namespace {

using namespace bounding;

/// The paper's view along one axis: that axis is the height, and no piece turns.
struct AxisView {
    struct Item {
        Coord w, d, h;
        double count;
    };
    Coord width, depth, height;
    std::vector<Item> items;

    AxisView(const Relaxation& relaxation, int axis)
        : width(relaxation.room[(axis + 1) % 3]), depth(relaxation.room[(axis + 2) % 3]),
          height(relaxation.room[axis]) {
        items.reserve(relaxation.articles.size());
        for (const Article& article : relaxation.articles) {
            const Vec size = leastExtents(article.shapes);
            items.push_back(
                {size[(axis + 1) % 3], size[(axis + 2) % 3], size[axis], static_cast<double>(article.count)});
        }
    }
};

/// The distinct sizes up to half of `room`, rising.
std::vector<Coord> smallSizes(const std::vector<AxisView::Item>& items, Coord AxisView::Item::*side,
                              Coord room) {
    std::vector<Coord> sizes;
    for (const auto& item : items)
        if (2 * (item.*side) <= room)
            sizes.push_back(item.*side);
    std::ranges::sort(sizes);
    sizes.erase(std::unique(sizes.begin(), sizes.end()), sizes.end());
    return sizes;
}

int l1Along(AxisView view) {
    std::erase_if(view.items,
                  [&](const auto& item) { return 2 * item.w <= view.width || 2 * item.d <= view.depth; });
    const Coord height = view.height;
    double tall = 0;
    for (const auto& item : view.items)
        tall += 2 * item.h > height ? item.count : 0;

    double most = tall;
    for (const Coord p : smallSizes(view.items, &AxisView::Item::h, height)) {
        double spareHeight = 0;
        double spareSlots = 0;
        for (const auto& item : view.items) {
            if (2 * item.h > height && item.h <= height - p) {
                const Coord slots = (height - item.h) / p;
                spareHeight += item.count * static_cast<double>(height - item.h);
                spareSlots += item.count * static_cast<double>(slots);
            } else if (2 * item.h <= height && item.h >= p) {
                spareHeight -= item.count * static_cast<double>(item.h);
                spareSlots -= item.count;
            }
        }
        const Coord slotsInABin = height / p;
        most = std::max({most, tall - spareHeight / static_cast<double>(height),
                         tall - spareSlots / static_cast<double>(slotsInABin)});
    }
    return wholeBins(most);
}

/// The part of L2 beyond L1: the volume of K, with each piece of Kv counted as a full slab. For each p, all q
/// are summed at once from the differences between one q and the next.
int slabBoundAlong(const AxisView& view) {
    const std::vector<Coord> qs = smallSizes(view.items, &AxisView::Item::d, view.depth);
    const auto firstAbove = [&](Coord size) { return std::ranges::upper_bound(qs, size) - qs.begin(); };
    std::vector<std::pair<std::ptrdiff_t, std::ptrdiff_t>> leavesAndGrows;
    leavesAndGrows.reserve(view.items.size());
    for (const auto& item : view.items)
        leavesAndGrows.emplace_back(firstAbove(item.d), firstAbove(view.depth - item.d));

    double most = 0;
    std::vector<double> change;
    for (const Coord p : smallSizes(view.items, &AxisView::Item::w, view.width)) {
        change.assign(qs.size() + 1, 0);
        for (std::size_t index = 0; index < view.items.size(); ++index) {
            const auto& item = view.items[index];
            if (item.w < p)
                continue;
            const double volume = item.count * volumeOf({item.w, item.d, item.h});
            change[0] += volume;
            change[leavesAndGrows[index].first] -= volume;
            if (item.w > view.width - p)
                change[leavesAndGrows[index].second] +=
                    item.count * volumeOf({view.width, view.depth, item.h}) - volume;
        }
        double volume = 0;
        for (std::size_t q = 0; q < qs.size(); ++q)
            most = std::max(most, volume += change[q]);
    }
    return wholeBins(most / volumeOf({view.width, view.depth, view.height}));
}

int greatestAlongAxes(const Instance& instance, const auto& boundAlong) {
    const Relaxation relaxation = relax(instance);
    int bound = 0;
    for (int axis = 0; axis < 3 && !instance.items().empty(); ++axis)
        bound = std::max(bound, boundAlong(AxisView(relaxation, axis)));
    return bound;
}

} // namespace

int boundL0(const Instance& instance) {
    double cargo = 0;
    for (const GridItem& item : instance.items())
        cargo += item.count * leastVolume(item);
    double room = 1;
    for (const GridBinType& type : instance.binTypes())
        room = std::max(room, volumeOf(type.size));
    return wholeBins(cargo / room);
}

int boundL1(const Instance& instance) {
    return greatestAlongAxes(instance, l1Along);
}

int boundL2(const Instance& instance) {
    return std::max({boundL0(instance), boundL1(instance), greatestAlongAxes(instance, slabBoundAlong)});
}

} // namespace estiva
