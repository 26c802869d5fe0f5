#include "ui/scene/picker.h"

#include <QLineF>
#include <QVector2D>

#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/geometries/segment.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>

namespace estiva {
namespace {

namespace bg = boost::geometry;
using TreePoint = bg::model::point<double, 3, bg::cs::cartesian>;
using TreeBox = bg::model::box<TreePoint>;
using TreeEntry = std::pair<TreeBox, std::size_t>;

TreePoint toTree(const QVector3D& point) {
    return {point.x(), point.y(), point.z()};
}

TreeBox toTree(const Block& block) {
    return {toTree(block.lo), toTree(block.hi)};
}

struct Entrance {
    float distance = 0;
    Side side;
};

/// The slab method. A ray that starts inside the block does not enter it.
std::optional<Entrance> entranceOf(const Ray& ray, const Block& block) {
    Entrance entrance{-1, {}};
    float exit = std::numeric_limits<float>::max();
    for (int axis = 0; axis < 3; ++axis) {
        const float speed = ray.direction[axis];
        const float toLow = block.lo[axis] - ray.origin[axis];
        const float toHigh = block.hi[axis] - ray.origin[axis];
        if (speed == 0) {
            if (toLow > 0 || toHigh < 0)
                return std::nullopt;
            continue;
        }
        if (const float in = (speed > 0 ? toLow : toHigh) / speed; in > entrance.distance)
            entrance = {in, {axis, speed < 0}};
        exit = std::min(exit, (speed > 0 ? toHigh : toLow) / speed);
    }
    return entrance.distance >= 0 && entrance.distance <= exit ? std::optional(entrance) : std::nullopt;
}

/// The same for the upright cylinder in a block. Its side is the one of the block that it faces most.
std::optional<Entrance> drumEntranceOf(const Ray& ray, const Block& block) {
    const auto entrance = entranceOf(ray, block);
    if (!entrance)
        return std::nullopt;
    const float radius = block.size().x() / 2;
    const QVector2D from = (ray.at(entrance->distance) - block.centre()).toVector2D();
    const QVector2D way = ray.direction.toVector2D();
    const float outside = from.lengthSquared() - radius * radius;
    if (outside <= 0)
        return entrance;
    const float closing = -QVector2D::dotProduct(from, way);
    const float root = closing * closing - way.lengthSquared() * outside;
    if (closing <= 0 || root < 0)
        return std::nullopt;
    const float further = outside / (closing + std::sqrt(root));
    const float height = ray.at(entrance->distance + further).z();
    const QVector2D normal = from + way * further;
    const int axis = std::abs(normal.x()) > std::abs(normal.y()) ? 0 : 1;
    if (height < block.lo.z() || height > block.hi.z())
        return std::nullopt;
    return Entrance{entrance->distance + further, {axis, normal[axis] > 0}};
}

} // namespace

struct Picker::Tree {
    std::vector<Block> blocks;
    std::vector<bool> rounds;
    Block bounds;
    bg::index::rtree<TreeEntry, bg::index::linear<16>> index;

    template <class Geometry>
    std::vector<std::size_t> meeting(const Geometry& geometry) const {
        std::vector<TreeEntry> entries;
        index.query(bg::index::intersects(geometry), std::back_inserter(entries));
        std::vector<std::size_t> found(entries.size());
        std::ranges::transform(entries, found.begin(), &TreeEntry::second);
        return found;
    }
};

Picker::Picker(const std::vector<SceneBox>& boxes) {
    auto tree = std::make_shared<Tree>();
    std::vector<TreeEntry> entries;
    for (const SceneBox& box : boxes) {
        entries.emplace_back(toTree(box.block), entries.size());
        tree->blocks.push_back(box.block);
        tree->rounds.push_back(box.round);
        tree->bounds = tree->bounds.united(box.block);
    }
    tree->index = decltype(tree->index)(entries);
    tree_ = std::move(tree);
}

std::optional<Hit> Picker::cast(const Ray& ray, const std::function<bool(std::size_t)>& skip) const {
    const float reach = (tree_->bounds.centre() - ray.origin).length() + tree_->bounds.size().length();
    std::optional<Hit> hit;
    float nearest = reach;
    for (const std::size_t box :
         tree_->meeting(bg::model::segment<TreePoint>(toTree(ray.origin), toTree(ray.at(reach))))) {
        const auto entrance = (tree_->rounds[box] ? drumEntranceOf : entranceOf)(ray, tree_->blocks[box]);
        if (entrance && entrance->distance < nearest && !(skip && skip(box))) {
            nearest = entrance->distance;
            hit = Hit{box, ray.at(nearest), entrance->side};
        }
    }
    return hit;
}

bool Picker::sees(const Camera& camera, const QVector3D& point) const {
    if (camera.depth(point) < camera.nearDepth())
        return false;
    const Ray ray = camera.ray(camera.project(point));
    const auto hit = cast(ray);
    return !hit || QVector3D::dotProduct(point - hit->point, ray.direction) < camera.pixelSize(point) / 2;
}

std::vector<std::size_t> Picker::touching(const Block& block) const {
    return tree_->meeting(toTree(block));
}

std::optional<std::size_t> pickCorner(const std::vector<CornerMarker>& corners, const Camera& camera,
                                      QPointF pixel) {
    std::optional<std::size_t> picked;
    double nearest = 9;
    for (std::size_t index = 0; index < corners.size(); ++index) {
        const double distance = QLineF(camera.project(corners[index].at), pixel).length();
        if (distance < nearest && camera.depth(corners[index].at) >= camera.nearDepth()) {
            nearest = distance;
            picked = index;
        }
    }
    return picked;
}

} // namespace estiva
