#include "engine/search/piece_placer.h"

#include "engine/geometry/spaces.h"

#include <tuple>
#include <utility>

namespace estiva::search {

constexpr struct PlacerParams {
    double mostPullDown = 2;     ///< in a random style
    double shapeNoise = 1e-6;    ///< enough to choose between orientations that are as good
    std::size_t mostItems = 256; ///< to top up with: of a great many kinds, only the smallest have a chance
} placerParams;

PieceStyle randomPieceStyle(Random& random) {
    PieceStyle style;
    if (random.chance(0.5))
        random.shuffle(style.pull);
    else
        style.pull = {random.unit(), random.unit(), placerParams.mostPullDown * random.unit()};
    style.snugness = random.chance(0.5) ? 0 : random.unit();
    style.farCorners = random.chance(0.5);
    return style;
}

PiecePlacer::PiecePlacer(const Instance& instance, int type) : instance_(&instance), load_(instance, type) {
    smallest_.fill(std::numeric_limits<Coord>::max());
    for (const GridItem& item : instance.items())
        for (const Vec& shape : item.shapes)
            for (int axis = 0; axis < 3; ++axis)
                smallest_[axis] = std::min(smallest_[axis], shape[axis]);
    reset(type);
}

void PiecePlacer::reset(int type) {
    load_.reset(type);
    spaces_.assign(1, Box{{}, load_.type().size});
    for (const Fixtures::Part& part : load_.type().fixtures.parts())
        cutSpaces(spaces_, part.solid, scratch_, [](const Box&) { return true; });
    cutUpTo_ = 0;
}

void PiecePlacer::add(const GridPlacement& placement) {
    load_.add(placement);
}

bool PiecePlacer::tryAdd(const GridPlacement& placement) {
    const bool allowed = load_.refusal(placement) == Refusal::None;
    if (allowed)
        add(placement);
    return allowed;
}

void PiecePlacer::updateSpaces() {
    for (; cutUpTo_ < load_.placements().size(); ++cutUpTo_)
        cutSpaces(spaces_, load_.placements()[cutUpTo_].box, scratch_,
                  [&](const Box& space) { return fitsIn(smallest_, space.size()); });
}

void PiecePlacer::offer(const Box& space, const Vec& shape, const PieceStyle& style, double bias) {
    const Vec& room = load_.type().size;
    const auto share = [&](Coord length, int axis) {
        return static_cast<double>(length) / static_cast<double>(room[axis]);
    };
    const double slack = share(space.extent(0) - shape[0], 0) + share(space.extent(1) - shape[1], 1) +
                         share(space.extent(2) - shape[2], 2);
    const auto at = [&](Coord x, Coord y) {
        const Vec corner{std::clamp(x, space.lo[0], space.hi[0] - shape[0]),
                         std::clamp(y, space.lo[1], space.hi[1] - shape[1]), space.lo[2]};
        double cost = style.snugness * slack + bias;
        for (int axis = 0; axis < 3; ++axis) {
            const Coord toFarWall =
                style.farCorners && axis < 2 ? room[axis] - corner[axis] - shape[axis] : room[axis];
            cost += style.pull[axis] * share(std::min(corner[axis], toFarWall), axis);
        }
        const Box box = Box::at(corner, shape);
        if (options_.empty() || options_.back().box != box)
            options_.push_back({cost, box});
    };
    const auto cornersOf = [&](const Box& area) {
        at(area.lo[0], area.lo[1]);
        if (!style.farCorners && space.lo[2] == 0)
            return;
        at(area.lo[0], area.hi[1] - shape[1]);
        at(area.hi[0] - shape[0], area.hi[1] - shape[1]);
        at(area.hi[0] - shape[0], area.lo[1]);
    };
    if (space.lo[2] > 0 && instance_->support() > 0) {
        for (const Box& top : tops_)
            cornersOf(top);
        return;
    }
    cornersOf(space);
    if (const auto& deck = load_.type().deck) {
        cornersOf(*deck);
    }
    if (load_.type().hasCatches()) {
        const Vec first = instance_->firstPosition(load_.type(), shape);
        at(first[0], first[1]);
    }
}

bool PiecePlacer::place(int item, const PieceStyle& style, Random* random) {
    const GridItem& piece = instance_->items()[item];
    if (load_.weight() + piece.weight > load_.type().payload ||
        load_.volume() + piece.volume > load_.type().volume * (1 + 1e-9) ||
        load_.classes().refusal(piece.cargoClass, piece.tally) != Refusal::None)
        return false;
    updateSpaces();
    options_.clear();
    std::array<double, allOrientations.size()> biases{};
    for (std::size_t shape = 0; random && shape < piece.shapes.size(); ++shape)
        biases[shape] = placerParams.shapeNoise * random->unit();
    for (const Box& space : spaces_) {
        if (piece.floorOnly && space.lo[2] > 0)
            continue;
        bool topsFound = space.lo[2] == 0 || instance_->support() == 0;
        for (const Vec& shape : piece.shapes) {
            if (!fitsIn(shape, space.size()) || !fitsIn(shape, load_.type().opening))
                continue;
            if (!std::exchange(topsFound, true))
                load_.findTops(space, tops_);
            offer(space, shape, style, biases[&shape - piece.shapes.data()]);
        }
    }
    work_ += static_cast<double>(spaces_.size() + options_.size() * load_.placements().size());
    const auto dearer = [](const Option& a, const Option& b) {
        return std::tie(a.cost, a.box.lo, a.box.hi) > std::tie(b.cost, b.box.lo, b.box.hi);
    };
    std::ranges::make_heap(options_, dearer);
    for (Box refused; !options_.empty(); options_.pop_back()) {
        std::ranges::pop_heap(options_, dearer);
        if (const Box& box = options_.back().box; std::exchange(refused, box) != box && tryAdd({item, box}))
            return true;
    }
    return false;
}

void topUp(const Instance& instance, GridBin& bin, std::vector<int>& left,
           const std::function<bool(double work)>& giveUp) {
    const auto& items = instance.items();
    std::vector<int> order;
    for (int item = static_cast<int>(items.size()) - 1; item >= 0 && order.size() < placerParams.mostItems;
         --item)
        if (left[item] > 0 && mayCarryItem(instance, instance.binTypes()[bin.type], items[item]))
            order.push_back(item);
    std::ranges::reverse(order);
    if (order.empty())
        return;
    std::ranges::stable_sort(order, std::greater<>(),
                             [&](int item) { return std::pair(items[item].priority, items[item].stop); });

    PiecePlacer placer(instance, bin.type);
    for (const GridPlacement& placement : bin.placements)
        placer.add(placement);
    // A piece that found no support may find it on those placed after it.
    for (std::size_t before = 0; before != placer.load().placements().size() + 1;) {
        before = placer.load().placements().size() + 1;
        for (const int item : order)
            while (left[item] > 0 && !giveUp(placer.work()) && placer.place(item, {}))
                --left[item];
    }
    bin = placer.load().bin();
}

} // namespace estiva::search
