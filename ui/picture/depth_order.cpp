#include "ui/picture/depth_order.h"

#include <QVector2D>

#include <algorithm>
#include <limits>
#include <numeric>
#include <optional>

// A binary space partition on the faces' own planes (Fuchs, Kedem and Naylor 1980): nothing on the far
// side of a plane can hide what is in it or on its near side.
namespace estiva {
namespace {

struct AxisPlane {
    int axis;
    float offset;
};

enum class Lie { Within, Below, Above, Across };

Lie lieOf(const Block& bounds, AxisPlane plane) {
    const float low = bounds.lo[plane.axis];
    const float high = bounds.hi[plane.axis];
    if (low >= plane.offset)
        return high == plane.offset ? Lie::Within : Lie::Above;
    return high <= plane.offset ? Lie::Below : Lie::Across;
}

std::optional<AxisPlane> planeOf(const Facet& facet) {
    for (int axis = 0; axis < 3 && !facet.isLine(); ++axis)
        if (facet.bounds.lo[axis] == facet.bounds.hi[axis])
            return AxisPlane{axis, facet.bounds.lo[axis]};
    return std::nullopt;
}

class Partition {
public:
    Partition(std::vector<Facet> facets, const Camera& camera)
        : facets_(std::move(facets)), camera_(camera) {}

    std::vector<Facet> ordered() && {
        Cell all(facets_.size());
        std::iota(all.begin(), all.end(), 0);
        order_.reserve(facets_.size());
        visit(std::move(all));
        return std::move(order_);
    }

private:
    using Cell = std::vector<std::size_t>;

    /// Of a few faces' planes, the one that cuts little and halves well.
    std::optional<AxisPlane> choose(const Cell& cell) const {
        constexpr std::size_t tries = 11;
        constexpr std::size_t sample = 256;
        constexpr int costOfCut = 6;
        std::optional<AxisPlane> best;
        int least = std::numeric_limits<int>::max();
        for (std::size_t i = 0; i < cell.size(); i += best ? cell.size() / tries + 1 : 1) {
            const auto plane = planeOf(facets_[cell[i]]);
            if (!plane)
                continue;
            std::array<int, 4> counts{};
            const auto count = [&](Lie lie) -> int& { return counts[static_cast<std::size_t>(lie)]; };
            for (std::size_t j = 0; j < cell.size(); j += cell.size() / sample + 1)
                ++count(lieOf(facets_[cell[j]].bounds, *plane));
            const int cost = count(Lie::Across) * costOfCut + std::abs(count(Lie::Above) - count(Lie::Below));
            if (cost < least) {
                least = cost;
                best = plane;
            }
        }
        return best;
    }

    void visit(Cell cell) {
        const auto plane = choose(cell);
        if (!plane) {
            const std::size_t first = order_.size();
            append(std::move(cell));
            sortStaves(first);
            return;
        }
        QVector3D normal;
        normal[plane->axis] = 1;
        Cell within, below, above;
        for (const std::size_t index : cell) {
            const Lie lie = lieOf(facets_[index].bounds, *plane);
            if (lie == Lie::Across) {
                above.push_back(facets_.size());
                facets_.push_back(facets_[index].beyond(normal, plane->offset));
                facets_[index] = facets_[index].beyond(-normal, -plane->offset);
            }
            (lie == Lie::Within ? within : lie == Lie::Above ? above : below).push_back(index);
        }
        cell = {};
        const bool fromAbove = camera_.toViewer(normal * plane->offset)[plane->axis] > 0;
        visit(std::move(fromAbove ? above : below));
        append(std::move(within));
        visit(std::move(fromAbove ? below : above));
    }

    /// The walls of drums lie in no axis's plane. Their staves are upright and narrow, so the way along the
    /// ground to their middles orders them.
    void sortStaves(std::size_t first) {
        const auto begin = order_.begin() + static_cast<std::ptrdiff_t>(first);
        if (std::all_of(begin, order_.end(), [](const Facet& facet) { return facet.isLine(); }))
            return;
        const auto distance = [&](const Facet& facet) {
            const QVector2D way = (facet.bounds.centre() - camera_.eye()).toVector2D();
            return camera_.projection() == Projection::Orthographic
                       ? QVector2D::dotProduct(way, camera_.forward().toVector2D())
                       : way.length();
        };
        std::ranges::stable_sort(begin, order_.end(), {}, distance);
    }

    void append(Cell cell) {
        std::ranges::sort(cell, std::greater<>(), [&](std::size_t index) { return facets_[index].source; });
        for (const std::size_t index : cell)
            order_.push_back(std::move(facets_[index]));
    }

    std::vector<Facet> facets_;
    std::vector<Facet> order_;
    const Camera& camera_;
};

} // namespace

std::vector<Facet> nearestFirst(std::vector<Facet> facets, const Camera& camera) {
    return Partition(std::move(facets), camera).ordered();
}

} // namespace estiva
