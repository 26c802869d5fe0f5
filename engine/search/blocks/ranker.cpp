#include "engine/search/blocks/ranker.h"

namespace estiva::search {

constexpr struct RankerParams {
    /// Past this many, blocks are so alike that looking further is not worth its time.
    std::size_t patience = 1024, perChoice = 16;
    std::size_t manyBlocks = 50'000, shortPatience = 128;
    std::size_t recent = 1024; ///< of the placed blocks, those that count as neighbours
} rankerParams;

const std::vector<Ranker::Choice>& Ranker::choices(Stowage& stowage, int count) {
    choices_.clear();
    while (const Space* space = stowage.nextSpace()) {
        rankFor(stowage, *space, count);
        if (!choices_.empty())
            break;
        stowage.abandonSpace();
    }
    return choices_;
}

void Ranker::complete(Stowage& stowage, const Budget& budget) {
    while (!budget.stopped() && !choices(stowage, 1).empty())
        stowage.place(choices_[0].rank);
    budget.spend(1);
}

void Ranker::rankFor(const Stowage& stowage, const Space& space, std::size_t count) {
    const BlockTable& table = stowage.table();
    const Vec room = space.size();
    const std::array<float, 3> limit{static_cast<float>(room[0]), static_cast<float>(room[1]),
                                     static_cast<float>(room[2])};
    threshold_ = -1;
    batched_ = 0;
    neighbours_.clear();
    std::size_t patience = (table.set().blocks().size() > rankerParams.manyBlocks ? rankerParams.shortPatience
                                                                                  : rankerParams.patience) +
                           rankerParams.perChoice * count;
    const bool weighed = table.set().type().payload != noWeightLimit;
    table.eachFitting(stowage.alive(), room, [&](int rank) {
        const BlockTable::Row& row = table.row(rank);
        if (row.promise <= threshold_)
            return false;
        if (row.size[0] > limit[0] || row.size[1] > limit[1] || row.size[2] > limit[2] ||
            (weighed && table.block(rank).weight > stowage.spareWeight()))
            return true;
        for (int axis = 0; axis < 3; ++axis)
            sizes_[axis][batched_] = row.size[axis];
        ranks_[batched_] = rank;
        if (++batched_ == contactLanes)
            weighBatch(stowage, space, count);
        return choices_.empty() || --patience > 0;
    });
    if (batched_ > 0)
        weighBatch(stowage, space, count);
}

void Ranker::findNeighbours(const Stowage& stowage, const Space& space) {
    const auto far = stowage.anchorOf(space);
    const float nearness = stowage.style().nearness;
    const auto add = [&](const Box& other, int axis, Coord gap, bool beyondHigh) {
        Neighbour neighbour{axis,
                            beyondHigh == far[axis]
                                ? static_cast<float>(gap) / nearness
                                : static_cast<float>(gap + space.extent(axis)) / (1 + nearness),
                            {},
                            {}};
        for (int side = 0; side < 2; ++side) {
            const int across = (axis + 1 + side) % 3;
            neighbour.from[side] = static_cast<float>(std::max<Coord>(
                0, far[across] ? space.hi[across] - other.hi[across] : other.lo[across] - space.lo[across]));
            neighbour.to[side] = static_cast<float>(far[across] ? space.hi[across] - other.lo[across]
                                                                : other.hi[across] - space.lo[across]);
        }
        neighbours_.push_back(neighbour);
    };
    Box near = space;
    const Box& room = stowage.table().set().spec().room;
    for (int axis = 0; axis < 3; ++axis) {
        const auto margin = static_cast<Coord>(nearness * static_cast<float>(space.extent(axis))) + 1;
        near.lo[axis] -= margin;
        near.hi[axis] += margin;
        if (near.lo[axis] < room.lo[axis])
            add(room, axis, space.lo[axis] - room.lo[axis], false);
        if (near.hi[axis] > room.hi[axis])
            add(room, axis, room.hi[axis] - space.hi[axis], true);
    }
    for (const Stowage::Placed& placed :
         std::span(stowage.placed()).last(std::min(rankerParams.recent, stowage.placed().size()))) {
        const Box& other = placed.box;
        if (std::min({shared(near, other, 0), shared(near, other, 1), shared(near, other, 2)}) <= 0)
            continue;
        const std::array<Coord, 3> common{shared(space, other, 0), shared(space, other, 1),
                                          shared(space, other, 2)};
        if ((common[0] > 0) + (common[1] > 0) + (common[2] > 0) != 2)
            continue;
        const int axis = common[0] <= 0 ? 0 : common[1] <= 0 ? 1 : 2;
        add(other, axis, -common[axis], other.lo[axis] > space.lo[axis]);
    }
}

void Ranker::weighBatch(const Stowage& stowage, const Space& space, std::size_t count) {
    if (neighbours_.empty())
        findNeighbours(stowage, space);
    const BlockTable& table = stowage.table();
    const BlockSet& set = table.set();
    const ContactLanes shares = contactShares(sizes_, neighbours_);
    ContactLanes powers = shares;
    for (int power = 1; power < stowage.style().contactPower; ++power)
        for (int lane = 0; lane < contactLanes; ++lane)
            powers[lane] *= shares[lane];

    const Vec room = space.size();
    for (int lane = 0; lane < batched_; ++lane) {
        float merit = table.row(ranks_[lane]).promise * powers[lane];
        if (merit <= threshold_)
            continue;
        const Block& block = table.block(ranks_[lane]);
        if (!fitsIn(block.size, room) || block.pressure > space.bearing ||
            (block.floorOnly && space.lo[2] > 0))
            continue;
        for (int axis = 0; axis < 3; ++axis) {
            float beyond = set.usable(block.item, axis, room[axis] - block.size[axis]);
            if (axis == 2 && block.topLength == 0)
                beyond = 0;
            else if (axis == 2 && set.instance().hasLoadLimits())
                beyond = static_cast<float>(std::min<double>(
                    beyond, std::min(space.bearing - block.pressure, block.bearing) / set.density()));
            if (axis == 2 && static_cast<float>(room[2]) - sizes_[2][lane] - beyond > stowage.mostSpoilt())
                merit = std::numeric_limits<float>::lowest();
            else
                merit *= (sizes_[axis][lane] + beyond) / static_cast<float>(room[axis]);
        }
        if (merit <= threshold_)
            continue;
        choices_.insert(std::ranges::upper_bound(choices_, merit, std::greater<>(), &Choice::merit),
                        {merit, ranks_[lane]});
        if (choices_.size() > count)
            choices_.pop_back();
        if (choices_.size() == count)
            threshold_ = choices_.back().merit;
    }
    batched_ = 0;
}

} // namespace estiva::search
