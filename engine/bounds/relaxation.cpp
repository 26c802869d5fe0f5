#include "engine/bounds/relaxation.h"

#include <bitset>

namespace estiva::bounding {
namespace {

Relaxation emptyRelaxation(const Instance& instance) {
    Relaxation relaxation;
    for (const GridBinType& type : instance.binTypes()) {
        for (int axis = 0; axis < 3; ++axis)
            relaxation.room[axis] = std::max(relaxation.room[axis], type.size[axis]);
        relaxation.payload = std::max(relaxation.payload, type.payload);
    }
    return relaxation;
}

void addArticle(Relaxation& relaxation, std::span<const Vec> shapes, const GridItem& item, Merging merging) {
    const Weight weight = relaxation.payload == noWeightLimit ? Weight() : item.weight;
    auto& articles = relaxation.articles;
    if (merging == Merging::Alike && !articles.empty() && articles.back().weight == weight &&
        std::ranges::equal(articles.back().shapes, shapes))
        articles.back().count += item.count;
    else
        articles.push_back({shapes, item.count, weight});
}

template <class Predicate>
void addFloorPlan(std::vector<Relaxation>& plans, const Instance& instance, Predicate belongs) {
    std::vector<const GridItem*> items;
    auto footprints = std::make_shared<std::vector<Vec>>();
    for (const GridItem& item : instance.items()) {
        if (!belongs(item))
            continue;
        items.push_back(&item);
        for (const Vec& shape : item.solids())
            footprints->push_back({shape[0], shape[1], 1});
    }
    if (items.empty())
        return;
    Relaxation plan = emptyRelaxation(instance);
    plan.room[2] = 1;
    plan.ownShapes = footprints;
    for (std::span<const Vec> rest = *footprints; const GridItem* item : items) {
        addArticle(plan, rest.first(item->shapes.size()), *item, Merging::Alike);
        rest = rest.subspan(item->shapes.size());
    }
    plans.push_back(std::move(plan));
}

/// Subset sums over a bit set; the room itself where that would cost too much.
template <std::size_t Bits>
Coord longestRow(const Relaxation& relaxation, int axis, Work& work) {
    const Coord room = relaxation.room[axis];
    std::bitset<Bits> reached(1);
    for (const Article& article : relaxation.articles) {
        const Coord copies = std::min<Coord>(article.count, room / leastExtents(article.shapes)[axis]);
        for (Coord copy = 0; copy < copies; ++copy) {
            const std::bitset<Bits> before = reached;
            for (const Vec& shape : article.shapes)
                reached |= before << static_cast<std::size_t>(shape[axis]);
            work.spend(std::ssize(article.shapes) * static_cast<std::int64_t>(Bits / 32));
            if (reached[room] || work.exhausted())
                return room;
        }
    }
    Coord longest = room;
    while (longest > 1 && !reached[longest])
        --longest;
    return longest;
}

} // namespace

Relaxation relax(const Instance& instance, Merging merging) {
    Relaxation relaxation = emptyRelaxation(instance);
    relaxation.articles.reserve(instance.items().size());
    for (const GridItem& item : instance.items())
        addArticle(relaxation, item.solids(), item, merging);
    return relaxation;
}

std::vector<Relaxation> floorPlans(const Instance& instance) {
    std::vector<Relaxation> plans;
    if (instance.isPlain())
        return plans;
    Weight lightest = noWeightLimit;
    for (const GridItem& item : instance.items())
        lightest = std::min(lightest, item.weight);
    // Any limit above zero may bear a share of a piece that mostly rests on others.
    const auto bears = [&](const GridItem& item) {
        return item.stackable && (item.maxLoad > Weight() || lightest == Weight());
    };

    const Coord height = emptyRelaxation(instance).room[2];
    Coord lowestTop = height;
    for (const GridItem& item : instance.items())
        if (bears(item))
            lowestTop = std::min(lowestTop, leastExtents(item.shapes)[2]);
    // Cargo on a bearing obstacle may be over other cargo, whatever that bears.
    const bool hasLedges = std::ranges::any_of(instance.binTypes(), [](const GridBinType& type) {
        return std::ranges::any_of(type.fixtures.parts(), &Fixtures::Part::bearing);
    });
    if (hasLedges)
        lowestTop = 0;
    addFloorPlan(plans, instance, [&](const GridItem& item) {
        return item.floorOnly ||
               (instance.support() > 0 && lowestTop + leastExtents(item.shapes)[2] > height);
    });
    // With less than full support, a piece may hang over one that bears nothing. With clearance, so may the
    // margin around it.
    if (instance.support() >= 1 && instance.clearance() == 0 && !hasLedges)
        addFloorPlan(plans, instance, [&](const GridItem& item) { return !bears(item); });
    return plans;
}

void trimRoom(Relaxation& relaxation, Work& work) {
    constexpr Coord shortRoom = 1 << 10;
    constexpr Coord longRoom = 1 << 16;
    for (int axis = 0; axis < 3; ++axis) {
        if (relaxation.room[axis] < shortRoom)
            relaxation.room[axis] = longestRow<shortRoom>(relaxation, axis, work);
        else if (relaxation.room[axis] < longRoom)
            relaxation.room[axis] = longestRow<longRoom>(relaxation, axis, work);
    }
}

int piecesOf(const Relaxation& relaxation) {
    int pieces = 0;
    for (const Article& article : relaxation.articles)
        pieces += article.count;
    return pieces;
}

Vec leastExtents(std::span<const Vec> shapes) {
    Vec least = shapes.front();
    for (const Vec& shape : shapes)
        for (int axis = 0; axis < 3; ++axis)
            least[axis] = std::min(least[axis], shape[axis]);
    return least;
}

double leastVolume(std::span<const Vec> shapes) {
    double least = volumeOf(shapes.front());
    for (const Vec& shape : shapes)
        least = std::min(least, volumeOf(shape));
    return least;
}

double leastVolume(const GridItem& item) {
    return item.round ? item.volume : leastVolume(item.shapes);
}

} // namespace estiva::bounding
