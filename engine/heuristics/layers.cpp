#include "engine/heuristics/layers.h"

#include "engine/geometry/support.h"
#include "engine/rules/load.h"

namespace estiva {

namespace {

/// Equal pieces, in the one orientation that they keep.
struct Stock {
    int item, tier, count;
    Vec shape;
};

/// Fills one layer with upright shelves, first fit: each is a column as wide as its first piece.
class Shelving {
public:
    Shelving(const Instance& instance, int type, int axis)
        : load_(instance, type), room_(layerRoom(load_.type())), deep_(axis), up_(axis == 2 ? 0 : 2),
          across_(3 - deep_ - up_) {}

    Coord height(const Vec& shape) const { return shape[up_]; }
    double frontArea(const Vec& shape) const { return volumeOf({shape[across_], shape[up_], 1}); }

    bool place(const Stock& stock) {
        const Vec& shape = stock.shape;
        for (Shelf& shelf : shelves_)
            if (shape[across_] <= shelf.width && placeOn(shelf, stock))
                return true;
        Shelf shelf{room_.lo, shape[across_]};
        if (!shelves_.empty())
            shelf.next[across_] = shelves_.back().next[across_] + shelves_.back().width;
        if (!placeOn(shelf, stock))
            return false;
        shelves_.push_back(shelf);
        return true;
    }

    /// Hands over the layer, and starts an empty one.
    H1Layer finish(int tier) {
        H1Layer layer{.weight = load_.weight(), .tier = tier, .placements = load_.placements()};
        for (const GridPlacement& placement : layer.placements)
            layer.depth = std::max(layer.depth, placement.box.extent(deep_));
        load_.reset(load_.bin().type);
        shelves_.clear();
        return layer;
    }

private:
    struct Shelf {
        Vec next; ///< where its next piece goes
        Coord width;
    };

    bool placeOn(Shelf& shelf, const Stock& stock) {
        const GridPlacement placement{stock.item, Box::at(shelf.next, stock.shape)};
        if (!fitsIn(placement.box.hi, room_.hi) || load_.refusal(placement) != Refusal::None)
            return false;
        load_.add(placement);
        shelf.next[up_] = placement.box.hi[up_];
        return true;
    }

    Load load_;
    Box room_;
    int deep_, up_, across_;
    std::vector<Shelf> shelves_;
};

std::vector<Stock> stockFor(const Instance& instance, const Precedence& precedence, const GridBinType& type,
                            const std::vector<int>& left, const Control& control) {
    const Vec room = layerRoom(type).size();
    std::vector<Stock> stocks;
    for (const int item : precedence.items()) {
        if (left[item] == 0 || control.stopped())
            continue;
        const std::vector<Vec> shapes = shapesFor(instance, type, instance.items()[item]);
        const auto shape = std::ranges::find_if(shapes, [&](const Vec& one) { return fitsIn(one, room); });
        if (shape != shapes.end())
            stocks.push_back({item, precedence.tier(item), left[item], *shape});
    }
    return stocks;
}

} // namespace

Box layerRoom(const GridBinType& type) {
    if (!type.fixtures.empty())
        return intersection(type.fixtures.clear(), {{}, type.size});
    return type.deck ? Box{type.deck->lo, {type.deck->hi[0], type.deck->hi[1], type.size[2]}}
                     : Box{{}, type.size};
}

std::vector<H1Layer> buildLayers(const Instance& instance, const Precedence& precedence, int type, int axis,
                                 const std::vector<int>& left, const Control& control) {
    std::vector<Stock> stocks = stockFor(instance, precedence, instance.binTypes()[type], left, control);
    std::ranges::stable_sort(stocks, {},
                             [&](const Stock& stock) { return std::pair(stock.tier, -stock.shape[axis]); });
    Shelving shelving(instance, type, axis);
    const double twoFaces = 2 * shelving.frontArea(layerRoom(instance.binTypes()[type]).size());

    std::vector<H1Layer> layers;
    std::vector<Stock*> queue;
    while (!stocks.empty() && !control.stopped()) {
        const int tier = stocks.front().tier;
        queue.clear();
        std::ptrdiff_t prefix = 0;
        double area = 0;
        for (Stock& stock : stocks) {
            if (stock.tier != tier)
                break;
            const double front = shelving.frontArea(stock.shape);
            prefix += area + front <= twoFaces;
            area += front * stock.count;
            queue.push_back(&stock);
        }
        std::stable_sort(queue.begin(), queue.begin() + prefix, [&](const Stock* a, const Stock* b) {
            return shelving.height(a->shape) > shelving.height(b->shape);
        });
        for (Stock* stock : queue)
            while (stock->count > 0 && !control.stopped() && shelving.place(*stock))
                --stock->count;

        H1Layer layer = shelving.finish(tier);
        const bool stuck = layer.placements.empty();
        std::erase_if(stocks,
                      [&](const Stock& stock) { return stock.count == 0 || (stuck && stock.tier == tier); });
        if (!stuck)
            layers.push_back(std::move(layer));
    }
    std::ranges::stable_sort(layers, {},
                             [](const H1Layer& layer) { return std::pair(layer.tier, -layer.depth); });
    return layers;
}

} // namespace estiva
