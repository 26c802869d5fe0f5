#include "engine/search/blocks/stowage.h"

#include "engine/geometry/box_index.h"
#include "engine/geometry/spaces.h"
#include "engine/geometry/support.h"

#include <numeric>
#include <utility>

namespace estiva::search {
namespace {

constexpr struct StowageParams {
    double forVolume = 0.5;                        ///< among equally near spaces the larger goes first
    std::size_t mostSpaces = 512, sweepEvery = 32; ///< blocks; a crowded bin then drops its dead spaces
    double surplus = 0.95; ///< of the room; more than this on offer is not expected to fit
} stowageParams;

constexpr double endless = std::numeric_limits<double>::infinity();
constexpr float anyHeight = std::numeric_limits<float>::max();

} // namespace

Stowage::Stowage(const BlockTable& table, const BlockStyle& style, std::vector<int> counts,
                 std::span<const GridPlacement> present)
    : table_(&table), style_(&style), counts_(std::move(counts)), classes_(table.set().instance().classes()),
      lastPhase_(table.phases() - 1), piecesLeft_(std::accumulate(counts_.begin(), counts_.end(), 0)) {
    const Instance& instance = table.set().instance();
    const Box& room = table.set().spec().room;
    spaces_.push_back({room, endless});
    const auto& fixtures = table.set().type().fixtures.parts();
    for (const Fixtures::Part& part : fixtures)
        cutFixture(spaces_, part.solid);
    for (const Fixtures::Part& part : fixtures)
        if (const Box top = intersection({{part.body.lo[0], part.body.lo[1], part.body.hi[2]},
                                          {part.body.hi[0], part.body.hi[1], room.hi[2]}},
                                         room);
            stacked() && part.bearing && overlap(top, room))
            addTop({top, endless});
    BoxIndex columns(2, table.set().type().size);
    for (const GridPlacement& placement : present) {
        columns.add(placement.box);
        placed_.push_back({placement.box, -1, instance.items()[placement.item].stop});
        weight_ += instance.items()[placement.item].weight;
        classes_.add(instance.items()[placement.item].cargoClass, instance.items()[placement.item].tally);
        cut(placement.box);
    }
    for (const GridPlacement& placement : present) {
        const GridItem& item = instance.items()[placement.item];
        const auto covers = [&](int, const Box& other) { return other.lo[2] > placement.box.lo[2]; };
        const Box top = intersection({{placement.box.lo[0], placement.box.lo[1], placement.box.hi[2]},
                                      {placement.box.hi[0], placement.box.hi[1], room.hi[2]}},
                                     room);
        if (stacked() && offersTop(item) && overlap(top, room) && !columns.any(placement.box, covers))
            addTop({top, item.maxLoad.real() / baseArea(placement.box)});
    }
    beginPhase();
}

std::array<bool, 3> Stowage::anchorOf(const Box& space) const {
    const Box& room = table_->set().spec().room;
    const auto nearerFarEnd = [&](int axis) {
        return room.hi[axis] - space.hi[axis] < space.lo[axis] - room.lo[axis];
    };
    return {!style_->fromFront && !table_->set().spec().crowded && nearerFarEnd(0), nearerFarEnd(1),
            !stacked() && !style_->fromFront && nearerFarEnd(2)};
}

/// Sets the space's distance, and says whether it is worth keeping.
bool Stowage::appraise(Space& space) const {
    const Vec size = space.size();
    if (!fitsIn(table_->set().smallest(), size)) {
        // A strip too narrow for any piece may yet join a neighbour at its level.
        space.distance = endless;
        return stacked() && size[2] >= table_->set().smallest()[2];
    }
    const Box& room = table_->set().spec().room;
    const auto far = anchorOf(space);
    space.distance = -stowageParams.forVolume * volumeOf(size) / table_->set().type().volume;
    for (int axis = 0; axis < 3; ++axis)
        space.distance +=
            style_->pull[axis] *
            static_cast<double>(far[axis] ? room.hi[axis] - space.hi[axis] : space.lo[axis] - room.lo[axis]);
    return true;
}

const Space* Stowage::nextSpace() {
    while (piecesLeft_ > 0) {
        const auto nearest = std::ranges::min_element(spaces_, {}, &Space::distance);
        current_ = nearest - spaces_.begin();
        if (nearest != spaces_.end() && nearest->distance != endless && allowance_ > 0)
            return &*nearest;
        if (phase_ < lastPhase_) {
            ++phase_;
            beginPhase();
        } else if (std::exchange(mostSpoilt_, anyHeight) < anyHeight) {
            reviveSpaces();
        } else {
            break;
        }
    }
    return nullptr;
}

void Stowage::abandonSpace() {
    if (stacked() || phase_ < lastPhase_) {
        spaces_[current_].distance = endless;
        return;
    }
    spaces_[current_] = spaces_.back();
    spaces_.pop_back();
}

void Stowage::place(int rank) {
    const Block& block = table_->block(rank);
    const Space space = spaces_[current_];
    const auto far = anchorOf(space);
    Vec origin{};
    for (int axis = 0; axis < 3; ++axis)
        origin[axis] = far[axis] ? space.hi[axis] - block.size[axis] : space.lo[axis];
    put({Box::at(origin, block.size), rank, table_->set().instance().items()[block.item].stop,
         std::min(space.bearing - block.pressure, block.bearing), space.hi[2]});
}

void Stowage::put(const Placed& placed) {
    const Block& block = table_->block(placed.rank);
    placed_.push_back(placed);
    value_ += table_->value(placed.rank);
    allowance_ -= block.volume;
    weight_ += block.weight;
    piecesLeft_ -= block.pieces;
    for (const Need& need : table_->set().needsOf(block)) {
        table_->strike(alive_, need.item, counts_[need.item], counts_[need.item] - need.count);
        counts_[need.item] -= need.count;
    }
    if (const GridItem& item = table_->set().instance().items()[block.item]; item.cargoClass > 0) {
        classes_.add(item.cargoClass, item.tally * block.pieces);
        keepToClasses();
    }
    if (table_->set().spec().crowded && spaces_.size() > stowageParams.mostSpaces &&
        placed_.size() % stowageParams.sweepEvery == 0)
        std::erase_if(spaces_, [](const Space& other) { return other.distance == endless; });
    cut(placed.box);
    if (const Vec& corner = placed.box.lo; stacked() && block.topLength > 0)
        addTop({{{corner[0], corner[1], placed.box.hi[2]},
                 {corner[0] + block.topLength, corner[1] + block.topWidth, placed.ceiling}},
                placed.bearing});
}

void Stowage::cut(Box solid) {
    if (stacked()) {
        solid.lo[2] = 0;
        solid.hi[2] = std::numeric_limits<Coord>::max();
    }
    cutSpaces(
        spaces_, solid, scratch_, [&](Space& part) { return appraise(part); },
        stacked() ? Vec{1, 1, 1} : table_->set().smallest());
}

/// In a stacked load the room over an obstacle is kept only as a top.
void Stowage::cutFixture(std::vector<Space>& spaces, const Box& solid) {
    std::vector<Space> scratch;
    cutSpaces(spaces, solid, scratch,
              [&](Space& part) { return (!stacked() || part.lo[2] < solid.hi[2]) && appraise(part); });
}

void Stowage::addTop(Space top) {
    const Fixtures& fixtures = table_->set().type().fixtures;
    if (fixtures.empty())
        return mergeTop(top);
    top.hi[2] = table_->set().spec().room.hi[2];
    std::vector<Space> parts{top};
    for (const Fixtures::Part& part : fixtures.parts())
        cutFixture(parts, part.solid);
    for (const Space& part : parts)
        mergeTop(part);
}

/// Withdraws the pieces that the classes on board leave no room for.
void Stowage::keepToClasses() {
    for (int index = 0; const GridItem& item : table_->set().instance().items()) {
        int& count = counts_[index];
        if (const int room = classes_.roomFor(item.cargoClass, item.tally); room < count)
            table_->strike(alive_, index, std::exchange(count, room), room);
        ++index;
    }
}

/// Tops at one level that touch make larger rectangles together.
void Stowage::mergeTop(const Space& top) {
    scratch_.assign(1, top);
    const auto supersedes = [](const Space& a, const Space& b) {
        return a.lo[2] == b.lo[2] && a.contains(b) && a.bearing >= b.bearing;
    };
    while (!scratch_.empty()) {
        Space next = scratch_.back();
        scratch_.pop_back();
        if (!appraise(next) ||
            std::ranges::any_of(spaces_, [&](const Space& other) { return supersedes(other, next); }))
            continue;
        std::erase_if(spaces_, [&](const Space& other) { return supersedes(next, other); });
        for (const Space& other : spaces_) {
            if (other.lo[2] != next.lo[2])
                continue;
            for (int axis = 0; axis < 2; ++axis) {
                if (shared(next, other, axis) < 0 || shared(next, other, 1 - axis) <= 0)
                    continue;
                Space both{intersection(next, other), std::min(next.bearing, other.bearing)};
                both.lo[axis] = std::min(next.lo[axis], other.lo[axis]);
                both.hi[axis] = std::max(next.hi[axis], other.hi[axis]);
                if (!next.contains(both) && !other.contains(both))
                    scratch_.push_back(both);
            }
        }
        spaces_.push_back(next);
    }
}

/// Sets the limits that pay only while more is on offer than there is room for.
void Stowage::beChoosy() {
    allowance_ = endless;
    mostSpoilt_ = anyHeight;
    if (!style_->stopShare && !style_->mostSpoilt)
        return;
    const Vec size = table_->set().spec().room.size();
    double room = volumeOf(size);
    for (const Placed& placed : placed_)
        room -= volumeOf(placed.box.size());
    double own = 0;
    double later = 0;
    for (int item = 0; item < std::ssize(counts_); ++item)
        if (const int phase = table_->phaseOf(item); phase < 0 || phase >= phase_)
            (phase > phase_ ? later : own) += counts_[item] * table_->set().instance().items()[item].volume;
    if (own + later < room * stowageParams.surplus)
        return;
    if (style_->mostSpoilt)
        mostSpoilt_ = *style_->mostSpoilt * static_cast<float>(size[2]);
    if (style_->stopShare && later > 0)
        allowance_ = *style_->stopShare * room * own / (own + later);
}

void Stowage::offerPhase() {
    alive_ = table_->makeable(phase_, counts_);
    if (!table_->set().instance().classes().empty())
        keepToClasses();
}

void Stowage::cutBehind(Box box) {
    box.lo[table_->set().type().wayOut] = box.lo[2] = 0;
    cutSpaces(spaces_, box, scratch_, [&](const Space& part) { return part.lo[2] < box.hi[2]; });
}

void Stowage::beginPhase() {
    beChoosy();
    offerPhase();
    // What comes now is unloaded sooner, so it may not go behind what stands there.
    for (const Placed& placed : placed_) {
        if (placed.stop == Stop() || (placed.rank < 0 && phase_ > 0))
            continue;
        cutBehind(placed.box);
        if (table_->set().type().wayOut == 0 && style_->stopOverlap &&
            placed.box.hi[0] > *style_->stopOverlap)
            cut({{}, {placed.box.hi[0] - *style_->stopOverlap, table_->set().type().size[1], 0}});
    }
    reviveSpaces();
}

void Stowage::keepToStopOf(int item) {
    phase_ = lastPhase_ = std::max(0, table_->phaseOf(item));
    allowance_ = endless;
    offerPhase();
    for (const Placed& placed : placed_) {
        const int phase = placed.rank < 0 ? -1 : table_->phaseOf(table_->block(placed.rank).item);
        if (phase > phase_) {
            Box way = placed.box;
            way.hi[table_->set().type().wayOut] = way.hi[2] = std::numeric_limits<Coord>::max();
            cutSpaces(spaces_, way, scratch_, [](const Space&) { return true; });
        } else if (phase >= 0 && phase < phase_) {
            cutBehind(placed.box);
        }
    }
    reviveSpaces();
}

/// Offers once more the spaces that nothing would go into.
void Stowage::reviveSpaces() {
    std::size_t kept = 0;
    for (Space& space : spaces_)
        if (appraise(space))
            spaces_[kept++] = space;
    spaces_.resize(kept);
}

} // namespace estiva::search
