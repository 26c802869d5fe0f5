#include "engine/geometry/nests.h"

#include <cmath>

namespace estiva {
namespace {

/// Lanes side by side, of which every second one starts `offset` later.
struct Stagger {
    int along = 0; ///< the lanes' axis
    Coord lanes = 0, spacing = 0, offset = 0, period = 0;

    /// How many circles start within `reach` along the lanes.
    Coord count(Coord reach) const {
        return (lanes + 1) / 2 * (reach / period + 1) +
               (reach >= offset ? lanes / 2 * ((reach - offset) / period + 1) : 0);
    }
    /// Where the last of the first `wanted` starts along x.
    Coord lengthFor(Coord wanted, Coord reach) const {
        if (along == 1) {
            Stagger fewer = *this;
            for (fewer.lanes = 1; fewer.count(reach) < wanted;)
                ++fewer.lanes;
            return (fewer.lanes - 1) * spacing;
        }
        return (wanted - 1) / lanes * period + ((wanted - 1) % lanes < (lanes + 1) / 2 ? 0 : offset);
    }
};

Stagger staggerOf(int along, Coord lanes, Coord span, Coord diameter) {
    const Coord spacing = lanes > 1 ? std::min(diameter, span / (lanes - 1)) : diameter;
    const auto offset = static_cast<Coord>(std::ceil(
        std::sqrt(static_cast<double>(diameter - spacing) * static_cast<double>(diameter + spacing))));
    return {along, lanes, spacing, offset, std::max(diameter, 2 * offset)};
}

} // namespace

std::vector<Vec> nestIn(const Box& floor, Coord diameter, Coord wanted) {
    const std::array span{floor.extent(0) - diameter, floor.extent(1) - diameter};
    if (span[0] < 0 || span[1] < 0 || wanted <= 0)
        return {};
    constexpr Coord mostTried = 200; // counts of lanes
    Stagger best;
    std::pair<Coord, Coord> merit{0, 0};
    for (int along = 0; along < 2; ++along) {
        const Coord across = span[1 - along];
        const Coord square = across / diameter + 1;
        // Two lanes have no third to run into.
        const Coord most = std::max<Coord>(across > 0 ? 2 : 1, across / ((diameter + 1) / 2) + 1);
        for (Coord lanes = square; lanes <= most; lanes += 1 + (most - square) / mostTried) {
            const Stagger tried = staggerOf(along, lanes, across, diameter);
            const Coord held = std::min(wanted, tried.count(span[along]));
            if (const std::pair own(held, -tried.lengthFor(held, span[along])); own > merit) {
                merit = own;
                best = tried;
            }
        }
    }
    std::vector<Vec> places;
    const Coord last = -merit.second;
    for (Coord lane = 0; lane < best.lanes && (best.along == 0 || lane * best.spacing <= last); ++lane)
        for (Coord at = lane % 2 * best.offset; at <= (best.along == 0 ? last : span[1]); at += best.period) {
            Vec& place = places.emplace_back(floor.lo);
            place[best.along] += at;
            place[1 - best.along] += lane * best.spacing;
        }
    std::ranges::sort(places);
    return places;
}

} // namespace estiva
