#include "engine/search/blocks/block_set.h"

#include "engine/model/random.h"

#include <unordered_set>
#include <utility>

namespace estiva::search {
namespace {

constexpr struct BlockParams {
    std::size_t mostGrids = 30'000, leastOfShape = 8, mostOfShape = 2000;
    int fineness = 32;                ///< of repeat counts, halved until a shape's grids are few enough
    int meetings = 300;               ///< of two blocks, for each pair that is asked for
    double unlikeness = 4;            ///< how far faces may differ, in multiples of a pair's hollow share
    Coord mostLengths = 4096;         ///< in the table of usable lengths
    std::size_t mostItemsByStop = 40; ///< for each stop to have such a table
} blockParams;

/// Repeat counts from 1 to `most`: all up to about `fineness`, then ever sparser. 0 keeps the two ends.
std::vector<Coord> repeatCounts(Coord most, int fineness) {
    std::vector<Coord> counts;
    for (Coord count = 1; count < most;
         count = fineness == 0 ? most : count + std::max<Coord>(1, count / fineness))
        counts.push_back(count);
    counts.push_back(most);
    return counts;
}

/// The grids of up to `most` pieces along each axis and `pieces` in all; false once they exceed `limit`.
bool listGrids(const Vec& most, Coord pieces, int fineness, std::size_t limit, std::vector<Vec>& grids) {
    grids.clear();
    for (const Coord up : repeatCounts(std::min(most[2], pieces), fineness))
        for (const Coord across : repeatCounts(std::min(most[1], pieces / up), fineness)) {
            for (const Coord along : repeatCounts(std::min(most[0], pieces / up / across), fineness))
                grids.push_back({along, across, up});
            if (grids.size() > limit && fineness > 0)
                return false;
        }
    return true;
}

std::uint64_t mixed(std::uint64_t value) {
    return Random(value).next();
}

} // namespace

BlockSet::BlockSet(const Instance& instance, const std::vector<int>& counts, const BlockSpec& spec)
    : instance_(instance), spec_(spec) {
    addGrids(counts);
    tabulateUsable();
    addPairs(counts);
}

void BlockSet::addGrids(const std::vector<int>& counts) {
    const Vec room = spec_.room.size();
    std::vector<std::pair<int, Vec>> shapes;
    smallest_ = {room[0] + 1, room[1] + 1, room[2] + 1};
    for (int item = 0; item < std::ssize(counts); ++item) {
        if (counts[item] <= 0)
            continue;
        for (const Vec& shape : instance_.items()[item].shapes)
            if (fitsIn(shape, room) && instance_.admits(type(), instance_.items()[item], shape)) {
                shapes.emplace_back(item, shape);
                for (int axis = 0; axis < 3; ++axis)
                    smallest_[axis] = std::min(smallest_[axis], shape[axis]);
            }
    }
    const std::size_t limit =
        std::clamp<std::size_t>(blockParams.mostGrids / std::max<std::size_t>(1, shapes.size()),
                                blockParams.leastOfShape, blockParams.mostOfShape);
    std::vector<Vec> grids;
    double weight = 1;
    double volume = 1;
    for (const auto& [index, shape] : shapes) {
        const GridItem& item = instance_.items()[index];
        weight += item.weight.real() * counts[index];
        volume += item.volume * counts[index];
        Vec most{room[0] / shape[0], room[1] / shape[1],
                 std::min<Coord>(room[2] / shape[2], item.mostInStack())};
        Coord pieces =
            std::min(counts[index], ClassTally(instance_.classes()).roomFor(item.cargoClass, item.tally));
        if (item.weight > Weight()) {
            most[2] = std::min(most[2], 1 + item.maxLoad.raw() / item.weight.raw());
            pieces = std::min(pieces, type().payload.raw() / item.weight.raw());
        }
        for (int fineness = blockParams.fineness; !listGrids(most, pieces, fineness, limit, grids);)
            fineness /= 2;
        for (const Vec& repeats : grids)
            addGrid(index, shape, repeats);
    }
    density_ = weight / volume;
}

void BlockSet::addGrid(int item, const Vec& shape, const Vec& repeats) {
    const GridItem& piece = instance_.items()[item];
    const double base = static_cast<double>(shape[0]) * static_cast<double>(shape[1]);
    Block block{.size = {shape[0] * repeats[0], shape[1] * repeats[1], shape[2] * repeats[2]},
                .item = item,
                .shape = shape};
    block.pieces = static_cast<int>(repeats[0] * repeats[1] * repeats[2]);
    block.volume = piece.volume * block.pieces;
    block.weight = piece.weight * block.pieces;
    block.floorOnly = piece.floorOnly;
    block.pressure = (piece.weight * repeats[2]).real() / base;
    block.bearing = (piece.maxLoad - piece.weight * (repeats[2] - 1)).real() / base * (1 + 1e-13);
    if (offersTop(piece)) {
        block.topLength = block.size[0];
        block.topWidth = block.size[1];
    }
    block.firstNeed = static_cast<int>(needs_.size());
    block.endNeed = block.firstNeed + 1;
    needs_.push_back({item, block.pieces});
    blocks_.push_back(block);
}

std::optional<Block> BlockSet::joined(int first, int second, int axis) const {
    const Block& a = blocks_[first];
    const Block& b = blocks_[second];
    Vec size{std::max(a.size[0], b.size[0]), std::max(a.size[1], b.size[1]), std::max(a.size[2], b.size[2])};
    size[axis] = a.size[axis] + b.size[axis];
    if (a.volume + b.volume < spec_.solidity * volumeOf(size) || !fitsIn(size, spec_.room.size()) ||
        a.weight + b.weight > type().payload)
        return std::nullopt;
    const GridItem& ofA = instance_.items()[a.item];
    const GridItem& ofB = instance_.items()[b.item];
    if (ofA.stop != ofB.stop || ofA.priority != ofB.priority ||
        (ofA.cargoClass + ofB.cargoClass > 0 && a.item != b.item))
        return std::nullopt;

    Block pair{.size = size,
               .topLength = size[0],
               .topWidth = size[1],
               .volume = a.volume + b.volume,
               .weight = a.weight + b.weight,
               .pieces = a.pieces + b.pieces,
               .floorOnly = a.floorOnly || b.floorOnly,
               .pressure = std::max(a.pressure, b.pressure),
               .bearing = std::min(a.bearing, b.bearing),
               .item = a.item,
               .first = first,
               .second = second,
               .axis = axis};
    if (!spec_.stacked)
        return pair;
    if (axis == 2) {
        if (b.size[0] > a.topLength || b.size[1] > a.topWidth || b.floorOnly || b.pressure > a.bearing)
            return std::nullopt;
        pair.pressure = a.pressure + b.pressure;
        pair.bearing = std::min(a.bearing - b.pressure, b.bearing);
        pair.topLength = b.topLength;
        pair.topWidth = b.topWidth;
        return pair;
    }
    // Side by side, the two tops must run into one.
    if (a.size[2] != b.size[2] || (axis == 0 ? a.topLength : a.topWidth) != a.size[axis] || b.topLength == 0)
        return std::nullopt;
    pair.topLength = axis == 0 ? a.topLength + b.topLength : std::min(a.topLength, b.topLength);
    pair.topWidth = axis == 1 ? a.topWidth + b.topWidth : std::min(a.topWidth, b.topWidth);
    return pair;
}

bool BlockSet::mergeNeeds(Block& pair, const std::vector<int>& counts) {
    pair.firstNeed = static_cast<int>(needs_.size());
    for (const int part : {pair.first, pair.second})
        for (int at = blocks_[part].firstNeed; at < blocks_[part].endNeed; ++at) {
            const Need need = needs_[at];
            const auto same = std::find_if(needs_.begin() + pair.firstNeed, needs_.end(),
                                           [&](const Need& other) { return other.item == need.item; });
            if (same == needs_.end())
                needs_.push_back(need);
            else if ((same->count += need.count) > counts[need.item])
                return false;
        }
    pair.endNeed = static_cast<int>(needs_.size());
    return true;
}

void BlockSet::addPairs(const std::vector<int>& counts) {
    const auto full = [&] { return std::ssize(blocks_) >= spec_.pairsUpTo; };
    if (full())
        return;
    std::unordered_set<std::uint64_t> known;
    const auto isNew = [&](const Block& block) {
        std::uint64_t key = mixed(mixed(mixed(block.size[0]) + block.size[1]) + block.size[2]);
        for (const Need& need : needsOf(block))
            key += mixed(need.item) * need.count;
        return known.insert(key).second;
    };
    std::ranges::for_each(blocks_, isNew);

    // Two blocks make a solid pair only if they are about as large across the joint. So each block of the
    // last generation meets only its neighbours in an order by one of those extents.
    std::int64_t meetings = blockParams.meetings * std::int64_t{spec_.pairsUpTo};
    const double likeness = 1 - blockParams.unlikeness * (1 - spec_.solidity) - 1e-9;
    for (int fresh = 0, end = static_cast<int>(blocks_.size()); fresh < end;
         fresh = std::exchange(end, static_cast<int>(blocks_.size()))) {
        struct Face {
            Coord sorted, other;
            int block;
            auto operator<=>(const Face&) const = default;
        };
        const auto faceOf = [&](int block, int axis) {
            return Face{blocks_[block].size[axis == 2 ? 0 : 2], blocks_[block].size[axis == 1 ? 0 : 1],
                        block};
        };
        std::array<std::vector<Face>, 3> faces;
        for (int axis = 0; axis < 3; ++axis) {
            for (int block = 0; block < end; ++block)
                faces[axis].push_back(faceOf(block, axis));
            std::ranges::sort(faces[axis]);
        }
        const auto alike = [&](Coord a, Coord b) {
            return static_cast<double>(std::min(a, b)) >= likeness * static_cast<double>(std::max(a, b));
        };
        for (int one = fresh; one < end; ++one)
            for (int axis = 0; axis < 3; ++axis) {
                const Face own = faceOf(one, axis);
                auto face = std::ranges::partition_point(faces[axis], [&](const Face& other) {
                    return other.sorted < own.sorted && !alike(other.sorted, own.sorted);
                });
                for (; face != faces[axis].end() && alike(face->sorted, own.sorted); ++face) {
                    if (--meetings < 0 || full())
                        return;
                    if (face->block > one || !alike(face->other, own.other))
                        continue;
                    auto pair = joined(face->block, one, axis);
                    if (!pair && spec_.stacked)
                        pair = joined(one, face->block, axis);
                    if (pair && mergeNeeds(*pair, counts) && isNew(*pair))
                        blocks_.push_back(*pair);
                    else
                        needs_.resize(blocks_.back().endNeed);
                }
            }
    }
}

/// Of the cargo for `stop` and that for none; of all if it is none.
std::vector<float> BlockSet::usableLengths(int axis, Stop stop) const {
    const Coord most = spec_.room.extent(axis) >> usableShift_;
    std::vector<char> isSide(most + 1);
    for (const Block& block : blocks_)
        if (const Stop own = instance_.items()[block.item].stop;
            stop == Stop() || own == Stop() || own == stop)
            isSide[std::max<Coord>(1, block.shape[axis] >> usableShift_) % (most + 1)] = true;
    std::vector<char> reached(most + 1);
    reached[0] = true;
    for (Coord side = 1; side <= most; ++side)
        if (isSide[side] && !reached[side])
            for (Coord length = side; length <= most; ++length)
                reached[length] |= reached[length - side];
    std::vector<float> usable;
    for (Coord length = 0; length <= most; ++length)
        usable.push_back(reached[length] ? static_cast<float>(length << usableShift_) : usable.back());
    return usable;
}

void BlockSet::tabulateUsable() {
    while ((std::ranges::max(spec_.room.size()) >> usableShift_) > blockParams.mostLengths)
        ++usableShift_;
    usable_.push_back({usableLengths(0, Stop()), usableLengths(1, Stop()), usableLengths(2, Stop())});
    std::vector<Stop> stops{Stop()};
    for (const GridItem& item : instance_.items()) {
        const Stop stop = instance_.items().size() <= blockParams.mostItemsByStop ? item.stop : Stop();
        usableOf_.push_back(static_cast<int>(std::ranges::find(stops, stop) - stops.begin()));
        if (usableOf_.back() == std::ssize(stops)) {
            stops.push_back(stop);
            usable_.push_back({usable_[0][0], usableLengths(1, stop), usableLengths(2, stop)});
        }
    }
}

void BlockSet::unfold(const Block& block, const Vec& origin, std::vector<GridPlacement>& placements) const {
    if (block.first >= 0) {
        Vec next = origin;
        next[block.axis] += blocks_[block.first].size[block.axis];
        unfold(blocks_[block.first], origin, placements);
        unfold(blocks_[block.second], next, placements);
        return;
    }
    for (Coord x = 0; x < block.size[0]; x += block.shape[0])
        for (Coord z = 0; z < block.size[2]; z += block.shape[2])
            for (Coord y = 0; y < block.size[1]; y += block.shape[1])
                placements.push_back(
                    {block.item, Box::at({origin[0] + x, origin[1] + y, origin[2] + z}, block.shape)});
}

} // namespace estiva::search
