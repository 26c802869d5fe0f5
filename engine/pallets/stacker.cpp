#include "engine/pallets/stacker.h"
#include "engine/geometry/nests.h"

#include <cmath>
#include <map>

namespace estiva::pallets {
namespace {

constexpr struct StackerParams {
    double mostTiles = 20'000; ///< in a layer
    Coord fewRepeats = 40;     ///< of the tiers that only take up what the first leaves
    double worthAPiece = 0.25; ///< the gain in bond for which a layer of one piece fewer is offered
} stackerParams;

/// The pieces of `bin` that stand at `z` and are `thickness` high, moved to the origin.
Layer layerOf(const GridBin& bin, Coord z, Coord thickness) {
    Layer layer;
    for (const auto& [item, box] : bin.placements)
        if (box.lo[2] == z && box.extent(2) == thickness)
            layer.push_back({{box.lo[0], box.lo[1]}, {box.extent(0), box.extent(1)}});
    for (int axis = 0; axis < 2; ++axis)
        layer = mirrored(mirrored(std::move(layer), axis), axis);
    return layer;
}

Coord layersFor(Coord count, const Tier& tier) {
    return (std::max<Coord>(0, count) + tier.bond.size() - 1) / tier.bond.size();
}

} // namespace

Coord topOf(const GridBin& bin) {
    Coord top = 0;
    for (const GridPlacement& placement : bin.placements)
        top = std::max(top, placement.box.hi[2]);
    return top;
}

Stacker::Stacker(const Floor& floor, int item, const GridBin& known, const Budget& budget)
    : floor_(floor), item_(item), pattern_(floor.instance.problem().rules().pattern) {
    const GridItem& kind = floor.instance.items()[item];
    std::map<Coord, std::vector<Extents2d>> sizes;
    for (const Vec& shape : kind.shapes)
        if (floor.instance.admits(floor.instance.binTypes()[floor.type], kind, shape))
            sizes[shape[2]].push_back({shape[0], shape[1]});
    for (const auto& [thickness, tiles] : sizes) {
        if (kind.round) {
            addDrumTier(thickness, tiles[0][0]);
            continue;
        }
        Layer fullest;
        for (Coord z = 0; z < topOf(known); z += thickness)
            fullest = std::max(fullest, layerOf(known, z, thickness),
                               [](const Layer& a, const Layer& b) { return a.size() < b.size(); });
        addTiers(thickness, tiles, fullest, budget);
    }
}

Stacker::Stacker(const Floor& floor, const GridBin& model)
    : floor_(floor), item_(model.placements.front().item), pattern_(Pattern::Interlock) {
    const Coord thickness = model.placements.front().box.extent(2);
    const Layer first = layerOf(model, 0, thickness);
    const Layer second = layerOf(model, thickness, thickness);
    addTier(thickness, bondOf(floor, {first, second.size() == first.size() ? second : first}));
}

void Stacker::addTiers(Coord thickness, const std::vector<Extents2d>& sizes, const Layer& known,
                       const Budget& budget) {
    const Vec& space = floor_.instance.binTypes()[floor_.type].size;
    if (volumeOf({space[0], space[1], 1}) > stackerParams.mostTiles * volumeOf({sizes[0][0], sizes[0][1], 1}))
        return;
    // Overhang is used only where it gains a piece, and then as little of it as will do.
    const Coord edge = floor_.instance.modelOf(floor_.type).overhang().raw() / floor_.instance.unit().raw();
    std::map<std::size_t, Bond, std::greater<>> bonds;
    for (const auto& [along, across] : {std::pair(2, 2), {2, 0}, {0, 2}, {1, 1}, {0, 0}}) {
        const Extents2d room{space[0] - along * edge, space[1] - across * edge};
        std::map<std::size_t, std::vector<Layer>> byCount;
        const Extents2d reach = reachOf(known);
        for (Layer& layout :
             layoutsIn(room, sizes, reach[0] <= room[0] && reach[1] <= room[1] ? known : Layer(), budget))
            byCount[layout.size()].push_back(std::move(layout));
        for (const auto& [count, layouts] : byCount)
            if (auto bond =
                    bonds.contains(count) ? std::nullopt : bestBond(floor_, layouts, sizes.size() > 1))
                bonds.emplace(count, std::move(*bond));
        if (edge == 0)
            break;
    }
    for (const auto& [count, bond] : bonds) {
        const auto& [most, fullest] = *bonds.begin();
        if (count == most || (count + 1 == most && bond.share >= fullest.share + stackerParams.worthAPiece))
            addTier(thickness, bond);
    }
}

/// Drums stand in columns, and use the overhang only where it gains one.
void Stacker::addDrumTier(Coord thickness, Coord diameter) {
    const Vec& space = floor_.instance.binTypes()[floor_.type].size;
    const Coord edge = floor_.instance.modelOf(floor_.type).overhang().raw() / floor_.instance.unit().raw();
    Layer fullest;
    for (const Coord unused : {2 * edge, edge, Coord(0)}) {
        Layer layer;
        for (const Vec& at : nestIn({{}, {space[0] - unused, space[1] - unused, 0}}, diameter,
                                    static_cast<Coord>(stackerParams.mostTiles)))
            layer.push_back({{at[0], at[1]}, {diameter, diameter}});
        if (layer.size() > fullest.size() && floor_.bears(layer = floor_.centred(std::move(layer))))
            fullest = std::move(layer);
    }
    if (!fullest.empty())
        addTier(thickness, {{fullest, fullest}});
}

void Stacker::addTier(Coord thickness, Bond bond) {
    const Size deck = floor_.instance.modelOf(floor_.type).size;
    const Extents2d tile = bond.layers[0][0].size;
    const Size base = floor_.instance.toCuboid({{}, {tile[0], tile[1], 1}}).size;
    const double cover =
        bond.size() * base.length.real() / deck.length.real() * base.width.real() / deck.width.real();
    tiers_.push_back({thickness, std::move(bond), cover});
}

GridPlacement Stacker::placementOf(const Tile& tile, const Tier& tier, Coord z) const {
    return {item_, Box::at({tile.at[0], tile.at[1], z}, {tile.size[0], tile.size[1], tier.thickness})};
}

bool Stacker::addLayer(Load& load, const Tier& tier, int number, Coord z) const {
    for (const int turn : {0, 1}) {
        Load more = load;
        const auto add = [&](const Tile& tile) {
            const GridPlacement placement = placementOf(tile, tier, z);
            return more.refusal(placement) == Refusal::None && (more.add(placement), true);
        };
        if (std::ranges::all_of(tier.bond.layers[pattern_ == Pattern::Column ? 0 : (number + turn) % 2],
                                add)) {
            load = std::move(more);
            return true;
        }
    }
    return false;
}

GridBin Stacker::lay(const Courses& courses, int count, Pattern pattern) const {
    const Vec& space = floor_.instance.binTypes()[floor_.type].size;
    const auto offMiddle = [&](const Tile& tile) {
        const auto off = [&](int axis) {
            return static_cast<double>(2 * tile.at[axis] + tile.size[axis] - space[axis]);
        };
        return std::hypot(off(0), off(1));
    };
    Load load(floor_.instance, floor_.type);
    Coord z = 0;
    for (const auto& [tier, layers] : courses)
        for (Coord number = 0; number < layers; ++number, z += tier->thickness) {
            Layer layer = tier->bond.layers[pattern == Pattern::Column ? 0 : number % 2];
            std::ranges::stable_sort(layer, {}, offMiddle);
            for (const Tile& tile : layer) {
                const GridPlacement placement = placementOf(tile, *tier, z);
                if (std::ssize(load.placements()) == count || load.refusal(placement) != Refusal::None)
                    return load.bin();
                load.add(placement);
            }
        }
    return load.bin();
}

/// Layers on different sides that hold the most, and then are the lowest; the best covering first.
Stacker::Courses Stacker::mixedCourses(int count) const {
    Courses courses;
    for (const Tier& tier : tiers_)
        if (courses.empty() || courses.back().tier->thickness != tier.thickness)
            courses.push_back({&tier, 0});
    std::ranges::stable_sort(courses, std::greater<>(),
                             [](const Course& course) { return course.tier->cover; });
    Courses best;
    std::pair<Coord, Coord> merit;
    const auto most = [&](std::size_t course) {
        return course < courses.size() ? stackerParams.fewRepeats : 0;
    };
    for (Coord third = 0; third <= most(2); ++third)
        for (Coord second = 0; second <= most(1); ++second) {
            Courses tried = courses;
            Coord pieces = 0, height = 0;
            for (std::size_t course = tried.size(); course-- > 0 && height <= headroom();) {
                auto& [tier, layers] = tried[course];
                layers = course == 2   ? third
                         : course == 1 ? second
                                       : std::min(layersFor(count - pieces, *tier),
                                                  (headroom() - height) / tier->thickness);
                pieces += layers * tier->bond.size();
                height += layers * tier->thickness;
            }
            if (const std::pair own(std::min<Coord>(pieces, count), -height);
                height <= headroom() && own > merit) {
                merit = own;
                best = std::move(tried);
            }
        }
    return best;
}

GridBin Stacker::stack(int count, const Tier& tier, Pattern pattern) const {
    return lay({{&tier, std::min(layersFor(count, tier), headroom() / tier.thickness)}}, count, pattern);
}

GridBin Stacker::stack(int count) const {
    GridBin best{floor_.type};
    double bestShare = -1;
    const auto offer = [&](GridBin bin, double share) {
        if (std::tuple(bin.placements.size(), -topOf(bin), share) >
            std::tuple(best.placements.size(), -topOf(best), bestShare)) {
            best = std::move(bin);
            bestShare = share;
        }
    };
    const Courses mixed = tiers_.size() > 1 ? mixedCourses(count) : Courses();
    // Columns pass their loads straight down, and may go higher than a limit on loads lets a bond go.
    for (const Pattern pattern : {pattern_, Pattern::Column}) {
        for (const Tier& tier : tiers_)
            offer(stack(count, tier, pattern), pattern == Pattern::Column ? 0 : tier.bond.share);
        offer(lay(mixed, count, pattern), 0);
    }
    return best;
}

void Stacker::keepTo(const GridBin& bin) {
    std::map<Coord, std::pair<Coord, int>> layers;
    for (const GridPlacement& placement : bin.placements)
        ++layers.try_emplace(placement.box.lo[2], placement.box.extent(2), 0).first->second.second;
    std::erase_if(tiers_, [&](const Tier& tier) {
        return std::ranges::none_of(layers, [&](const auto& layer) {
            return layer.second.first == tier.thickness &&
                   (layer.second.second == tier.bond.size() || layers.size() == 1);
        });
    });
}

} // namespace estiva::pallets
