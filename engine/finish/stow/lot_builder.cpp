#include "engine/finish/stow/lot_builder.h"

#include "engine/rules/sequence.h"

#include <tuple>

namespace estiva::stowing {
namespace {

Box raised(const Box& foot, int tier) {
    return Box::at({foot.lo[0], foot.lo[1], foot.lo[2] + tier * foot.extent(2)}, foot.size());
}

int dividedUp(int count, int by) {
    return (count + by - 1) / by;
}

} // namespace

int tiersOf(const Instance& instance, const Lot& lot, Coord ceiling) {
    const GridItem& item = instance.items()[lot.item];
    const Coord borne = item.weight > Weight() ? 1 + item.maxLoad.raw() / item.weight.raw() : lot.count;
    return static_cast<int>(std::max<Coord>(
        1, std::min({ceiling / lot.shape[2], borne, Coord(lot.count), Coord(item.mostInStack())})));
}

LotBuilder::LotBuilder(const Instance& instance, int type, std::vector<GridPlacement> fixed)
    : instance_(instance), type_(instance.binTypes()[type]), fixed_(std::move(fixed)),
      step_(instance.step(type)), load_(instance, type) {}

const GridBin& LotBuilder::build(const Lots& lots) {
    // Among thousands of small pieces, looking for places on top must end somewhere.
    constexpr double workInBuild = 5e6;
    mostWork_ = terrain_.work() + workInBuild;
    load_.reset(load_.bin().type);
    terrain_.clear();
    ends_.clear();
    for (const GridPlacement& placement : fixed_) {
        load_.add(placement);
        terrain_.add(placement);
    }
    for (const Lot& lot : lots) {
        int left = lot.count;
        if (lot.topsUp)
            left -= layOnTop(lot, left, lot.ceiling, left);
        if (left > 0)
            left -= layInLanes(lot, left);
        layOnTop(lot, left, type_.size[2], 1);
        ends_.push_back(static_cast<int>(load_.placements().size()));
    }
    return load_.bin();
}

bool LotBuilder::tryAdd(const GridPlacement& placement) {
    const bool allowed = load_.refusalAtCorner(placement) == Refusal::None;
    if (allowed)
        load_.add(placement);
    return allowed;
}

/// Starts stacks of up to `tiers` on the cargo within reach, and returns how many pieces went there.
int LotBuilder::layOnTop(const Lot& lot, int count, Coord ceiling, int tiers) {
    const GridItem& item = instance_.items()[lot.item];
    if (count == 0 || item.floorOnly || load_.placements().empty())
        return 0;
    Terrain::Search search{{{}, type_.size}, firmSupport(instance_), false, type_.hasDoor};
    search.area.hi[2] = std::min(ceiling, type_.size[2]);
    if (type_.hasDoor)
        search.area.lo[0] =
            std::max<Coord>(0, terrain_.endBetween(0, type_.size[1]) - lot.shape[0] -
                                   static_cast<Coord>(crewReach * static_cast<double>(type_.size[1])));
    const bool turns =
        lot.shape[0] != lot.shape[1] && std::ranges::binary_search(item.shapes, lot.turnedShape());
    const int ahead = type_.hasDoor && tiers > 1 ? 0 : 2;
    const auto rank = [&](const Box& box) {
        return std::tuple(box.lo[ahead], box.lo[2 - ahead], lot.fromRight ? -box.hi[1] : box.lo[1],
                          box.extent(0) != lot.shape[0]);
    };
    int laid = 0;
    places_.clear();
    while (laid < count && terrain_.work() < mostWork_) {
        terrain_.findPlaces(lot.shape, search, places_);
        if (turns)
            terrain_.findPlaces(lot.turnedShape(), search, places_);
        std::ranges::sort(places_, {}, rank);
        const auto foot = std::ranges::find_if(places_, [&](const Box& box) {
            return tryAdd({lot.item, box});
        });
        if (foot == places_.end())
            break;
        int tier = 1;
        while (tier < std::min(tiers, count - laid) && raised(*foot, tier).hi[2] <= search.area.hi[2] &&
               tryAdd({lot.item, raised(*foot, tier)}))
            ++tier;
        const Box top = raised(*foot, tier - 1);
        terrain_.add({lot.item, *foot}, top.hi[2]);
        laid += tier;
        // Only beside the new stack is there anything new to find.
        places_.erase(places_.begin(), foot + 1);
        std::erase_if(places_, [&](const Box& box) {
            return box.lo[2] < top.hi[2] && shared(box, top, 1) > 0 && box.lo[0] < top.hi[0] &&
                   (type_.hasDoor || box.hi[0] > top.lo[0]);
        });
        const Coord margin = std::max(top.extent(0), top.extent(1)) / 2;
        search.focus = {{top.lo[0] - margin, top.lo[1] - margin, 0},
                        {top.hi[0] + margin, top.hi[1] + margin, 0}};
    }
    return laid;
}

/// Each lane becomes the foot of its next stack.
void LotBuilder::markLanes(const Lot& lot) {
    const Coord spare = type_.size[1] - lot.straight * lot.shape[1] - lot.turned * lot.shape[0];
    Coord y = lot.side == Lot::Side::Left    ? 0
              : lot.side == Lot::Side::Right ? spare
                                             : spare / 2 / step_ * step_;
    const Coord start = std::max(type_.deck ? instance_.firstPosition(type_, lot.shape)[0] : 0,
                                 lot.squareStart ? terrain_.endBetween(0, type_.size[1]) : 0);
    lanes_.clear();
    for (int lane = 0; lane < lot.lanes(); ++lane) {
        const Vec shape =
            lane >= lot.turnedAt && lane < lot.turnedAt + lot.turned ? lot.turnedShape() : lot.shape;
        lanes_.push_back(Box::at({std::max(start, terrain_.endBetween(y, y + shape[1])), y, 0}, shape));
        y += shape[1];
    }
    if (lot.fromRight)
        std::ranges::reverse(lanes_);
}

void LotBuilder::markStacks(const Lot& lot, int count) {
    const int wanted = dividedUp(count, tiersOf(instance_, lot, lot.ceiling));
    stacks_.clear();
    for (Coord end = 0; std::ssize(stacks_) < count && !lanes_.empty();) {
        const auto lane = std::ranges::min_element(lanes_, {}, [](const Box& box) { return box.lo[0]; });
        const Coord depth = lane->extent(0);
        if (std::ssize(stacks_) >= wanted && (!lot.squareEnd || 2 * (end - lane->lo[0]) < depth))
            break;
        if (lane->hi[0] > type_.size[0] || !instance_.standsOnFloor(type_, *lane)) {
            lanes_.erase(lane);
            continue;
        }
        if (const Fixtures::Part* part = type_.fixtures.hitBy(*lane)) {
            *lane = Box::at({part->solid.hi[0], lane->lo[1], 0}, lane->size());
            continue;
        }
        stacks_.push_back({*lane});
        end = std::max(end, lane->hi[0]);
        lane->lo[0] += depth;
        lane->hi[0] += depth;
    }
}

void LotBuilder::shareOut(const Lot& lot, int count) {
    const int stacks = static_cast<int>(stacks_.size());
    const int tiers =
        std::min(std::max(dividedUp(count, stacks), std::min(count, tiersOf(instance_, lot, lot.ceiling))),
                 tiersOf(instance_, lot, type_.size[2]));
    const int even =
        lot.shortfall == Lot::Shortfall::OneTier ? std::min(tiers, dividedUp(count, stacks)) : tiers;
    for (Stack& stack : stacks_)
        stack.tiers = even;
    const int group = lot.shortfall == Lot::Shortfall::LastStack  ? 1
                      : lot.shortfall == Lot::Shortfall::LastWall ? lot.lanes()
                                                                  : stacks;
    int surplus = even * stacks - count;
    for (int end = stacks; surplus > 0 && end > 0; end -= group)
        for (int tier = even; tier > 1 && surplus > 0; --tier)
            for (int stack = end - 1; stack >= std::max(0, end - group) && surplus > 0; --stack, --surplus)
                --stacks_[stack].tiers;
}

int LotBuilder::layInLanes(const Lot& lot, int count) {
    markLanes(lot);
    markStacks(lot, count);
    if (stacks_.empty())
        return 0;
    shareOut(lot, count);
    int laid = 0;
    for (Stack& stack : stacks_) {
        int tier = 0;
        while (tier < stack.tiers && tryAdd({lot.item, raised(stack.foot, tier)}))
            ++tier;
        if (tier > 0)
            terrain_.add({lot.item, stack.foot}, raised(stack.foot, tier - 1).hi[2]);
        laid += tier;
    }
    return laid;
}

} // namespace estiva::stowing
