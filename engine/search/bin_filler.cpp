#include "engine/search/bin_filler.h"

#include "engine/geometry/support.h"
#include "engine/rules/sequence.h"
#include "engine/search/blocks/beam.h"
#include "engine/search/drums.h"
#include "engine/search/layers.h"
#include "engine/search/piece_placer.h"

#include <cmath>
#include <numeric>
#include <set>
#include <utility>

namespace estiva::search {
namespace {

constexpr struct FillerParams {
    int widest = 2000, leap = 6; ///< a beam's width doubles until the affordable one is within this factor
    double caution = 0.9;        ///< the share of the budget that the last beam is sized to
    int crowd = 600, blocksOfAKind = 4; ///< blocks in a crowded bin, and how many a kind is taken to make
    int pairsUpTo = 10'000;             ///< blocks
    int fewItems = 25; ///< with fewer kinds, grids are large already, and pairs must be perfect
    /// Of pairs otherwise. Far more qualify where they may float, and hollow ones would use up the number.
    double solidityStacked = 0.98, solidityFree = 0.985;
    double priorityBits = 12, allPriorityBits = 48; ///< between levels; ranks are floats, which limits them
    int insetSteps = 32;                            ///< across a pallet's overhang
    std::size_t mostToTopUp = 4000; ///< pieces; among more, looking for gaps takes long and gains little
    double topUpWork = 1e8;
    double mainShare = 0.7;                    ///< of the value on offer, for a kind to be tried in layers
    double layersWithin = 0.9;                 ///< of the blocks' value, for layers to be topped up
    double squareRows = 0.3;                   ///< of the budget, for drums as blocks
    double beamStacked = 0.55, beamFree = 0.9; ///< of the budget, where the rest reworks the best load
} fillerParams;

/// Searches ever wider. A search costs about the square of its width, which lets the last one be sized to
/// what is left. True if the search needs no more budget.
bool widen(Beam& beam, const Budget& budget, const std::function<void()>& improved) {
    for (int width = 2; !budget.exhausted();) {
        const double began = budget.now();
        if (!beam.search(width, budget, improved))
            return true;
        const double affordable =
            width * std::sqrt(fillerParams.caution * budget.left() / std::max(1e-9, budget.now() - began));
        if (affordable < width + 1 || width == fillerParams.widest)
            break;
        width = static_cast<int>(std::min<double>(
            fillerParams.widest, affordable > fillerParams.leap * width ? 2 * width : affordable));
    }
    return beam.best().holdsAll();
}

/// Whether a bin would take some hundreds of blocks or more.
bool isCrowded(const Instance& instance, const GridBinType& type, const std::vector<int>& offered) {
    const double pieces = std::reduce(offered.begin(), offered.end());
    const double volume = std::max(cargoOf(instance, offered).volume, type.volume);
    double blocks = 0;
    for (const int count : offered)
        blocks += std::min(count, fillerParams.blocksOfAKind);
    return std::min(blocks, pieces * type.volume / volume) > fillerParams.crowd;
}

Box clearPartOf(const Box& room, const GridBinType& type) {
    const Box clear = intersection(room, type.fixtures.clear());
    return overlap(clear, room) ? clear : room;
}

/// No more of the pieces on offer go in by volume and weight.
int mostToTry(const GridBinType& type, const GridItem& item, int offered) {
    const double most = std::min(type.volume / item.volume + 1,
                                 type.payload.real() / std::max(1.0, item.weight.real()) + 1e-9);
    const int count = static_cast<int>(std::min<double>(offered, most));
    return item.weight * count > type.payload ? count - 1 : count;
}

} // namespace

Cargo cargoOf(const Instance& instance, const std::vector<int>& counts) {
    Cargo cargo;
    for (std::size_t item = 0; item < counts.size(); ++item) {
        cargo.volume += instance.items()[item].volume * counts[item];
        cargo.weight += instance.items()[item].weight.real() * counts[item];
    }
    return cargo;
}

std::vector<double> volumeShares(const Instance& instance) {
    std::vector<double> shares;
    shares.reserve(instance.items().size());
    for (const GridItem& item : instance.items())
        shares.push_back(item.volume / instance.binTypes()[0].volume);
    return shares;
}

std::vector<double> priorityFactors(const Instance& instance) {
    std::map<Priority, double, std::greater<>> factorOf;
    for (const GridItem& item : instance.items())
        factorOf[item.priority];
    const double step = std::exp2(-std::min(
        fillerParams.priorityBits, fillerParams.allPriorityBits / static_cast<double>(factorOf.size())));
    double factor = 1;
    for (auto& level : factorOf)
        level.second = std::exchange(factor, factor * step);
    std::vector<double> factors;
    factors.reserve(instance.items().size());
    for (const GridItem& item : instance.items())
        factors.push_back(factorOf[item.priority]);
    return factors;
}

BinFiller::BinFiller(const Instance& instance)
    : instance_(instance), values_(volumeShares(instance)), stocks_(instance.binTypes().size()) {}

void BinFiller::setStyle(const FillStyle& style) {
    style_ = style;
    for (Stock& stock : stocks_) {
        stock.table.reset();
        stock.set.reset();
    }
}

void BinFiller::setValues(std::vector<double> values) {
    values_ = std::move(values);
    for (Stock& stock : stocks_)
        stock.table.reset();
}

double BinFiller::valueOf(const GridBin& bin) const {
    double value = 0;
    for (const GridPlacement& placement : bin.placements)
        value += values_[placement.item];
    return value;
}

/// On a pallet, blocks use as much of the overhang as leaves every admitted piece supported in a corner.
Box BinFiller::roomIn(const GridBinType& type, const std::vector<int>& offered) const {
    Box room{{}, type.size};
    if (type.deck) {
        Coord inset = 0;
        for (std::size_t item = 0; item < offered.size(); ++item)
            for (const Vec& shape : instance_.items()[item].shapes)
                while (offered[item] > 0 && inset < type.deck->lo[0] &&
                       instance_.admits(type, instance_.items()[item], shape) &&
                       !instance_.standsOnFloor(type, Box::at({inset, inset, 0}, shape)))
                    inset =
                        std::min(type.deck->lo[0], inset + 1 + type.deck->lo[0] / fillerParams.insetSteps);
        room = {{inset, inset, 0}, {room.hi[0] - inset, room.hi[1] - inset, room.hi[2]}};
    }
    return room;
}

const BlockTable& BinFiller::tableFor(int type, const std::vector<int>& offered) {
    Stock& stock = stocks_[type];
    if (!stock.set) {
        BlockSpec spec{.type = type, .room = roomIn(instance_.binTypes()[type], offered)};
        spec.crowded = isCrowded(instance_, instance_.binTypes()[type], offered);
        spec.stacked = spec.crowded || instance_.support() > 0 || instance_.hasStops() ||
                       instance_.hasTenderTops() || instance_.hasDrums() ||
                       std::ranges::any_of(instance_.items(), &GridItem::floorOnly);
        if (style_.pairs) {
            spec.pairsUpTo = fillerParams.pairsUpTo;
            spec.solidity =
                std::ranges::count_if(offered, [](int count) { return count > 0; }) < fillerParams.fewItems
                    ? 1
                : spec.stacked ? fillerParams.solidityStacked
                               : fillerParams.solidityFree;
        }
        stock.set = std::make_shared<const BlockSet>(instance_, offered, spec);
    }
    if (!stock.table)
        stock.table.emplace(stock.set, values_, style_.blocks.fewPieces, style_.byPriority);
    return *stock.table;
}

/// Blocks keep the rules by simple, sufficient conditions, but for clearances, cycles at the door and boxes
/// that were there before. What the rules refuse is left out, with all that then lacks support.
GridBin BinFiller::admitted(GridBin bin, const std::vector<GridPlacement>& placements) const {
    if (instance_.isPlain()) {
        bin.placements.insert(bin.placements.end(), placements.begin(), placements.end());
        return bin;
    }
    // In loading order no piece has another in its way, which makes the judging quick.
    GridBin added{bin.type, placements};
    const bool unhindered = sequence(instance_, added) && bin.placements.empty();
    Load load(instance_, bin.type);
    for (const GridPlacement& placement : bin.placements)
        load.add(placement);
    for (const GridPlacement& placement : added.placements)
        if ((unhindered ? load.refusalAtCorner(placement) : load.refusal(placement)) == Refusal::None)
            load.add(placement);
    return load.bin();
}

GridBin BinFiller::toppedUp(GridBin bin, std::size_t given, std::vector<int> left,
                            const Budget& budget) const {
    for (std::size_t piece = given; piece < bin.placements.size(); ++piece)
        --left[bin.placements[piece].item];
    if (style_.topsUp && bin.placements.size() <= fillerParams.mostToTopUp)
        topUp(instance_, bin, left, [&](double work) {
            // Only a stop request may leave a bin empty.
            return bin.placements.empty() ? budget.stopped()
                                          : work > fillerParams.topUpWork || budget.overdue();
        });
    return bin;
}

/// Layers are worth trying for the one kind that makes up most of the value on offer.
const GridBin* BinFiller::layeredFor(const BlockSet& set, const std::vector<int>& offered,
                                     const Budget& budget) {
    double total = 0;
    int main = 0;
    for (int item = 0; item < std::ssize(offered); ++item) {
        total += values_[item] * offered[item];
        if (values_[item] * offered[item] > values_[main] * offered[main])
            main = item;
    }
    if (values_[main] * offered[main] <= fillerParams.mainShare * total)
        return nullptr;
    const int type = set.spec().type;
    const int count = mostToTry(set.type(), instance_.items()[main], offered[main]);
    const auto [entry, isNew] = layered_.try_emplace({type, main, count});
    if (isNew)
        entry->second =
            fullestOf(type,
                      layeredLoads(instance_, set.type(), clearPartOf(set.spec().room, set.type()), main,
                                   count, LayerEffort::Quick, budget),
                      budget);
    return &entry->second;
}

GridBin BinFiller::fullestOf(int type, const std::vector<std::vector<GridPlacement>>& loads,
                             const Budget& budget) const {
    GridBin fullest{type};
    for (const auto& placements : loads)
        if (placements.size() > fullest.placements.size() && !budget.stopped())
            if (GridBin bin = admitted({type}, placements); bin.placements.size() > fullest.placements.size())
                fullest = std::move(bin);
    return fullest;
}

GridBin BinFiller::fillInLayers(int type, int item, const Budget& budget) const {
    const GridBinType& binType = instance_.binTypes()[type];
    const int count = mostToTry(binType, instance_.items()[item], instance_.items()[item].count);
    const Box room = roomIn(binType, remaining(instance_, {}));
    return fullestOf(type,
                     layeredLoads(instance_, binType, clearPartOf(room, binType), item, count,
                                  LayerEffort::Thorough, budget),
                     budget);
}

GridBin BinFiller::fill(const GridBin& start, const std::vector<int>& offered, const std::vector<int>& left,
                        const Budget& budget, const Found& found) {
    bool drums = false;
    for (std::size_t item = 0; item < offered.size() && instance_.hasDrums(); ++item)
        drums |= offered[item] > 0 && instance_.items()[item].round;
    if (!drums)
        return fillWithBlocks(start, offered, left, budget, found);
    GridBin square = fillWithBlocks(start, offered, left, budget.part(fillerParams.squareRows), found);
    // Each box that is built around nests must be judged against all others, which takes long.
    if (budget.overdue() && !square.placements.empty())
        return square;
    GridBin nested = fillAroundNests(start, offered, left, budget);
    // Nested drums hold each other, so they win a tie.
    return valueOf(nested) >= valueOf(square) * (1 - 1e-12) ? nested : square;
}

/// Stop by stop from the last: first its drums, and then its boxes.
GridBin BinFiller::fillAroundNests(GridBin bin, const std::vector<int>& offered, std::vector<int> left,
                                   const Budget& budget) {
    const auto& items = instance_.items();
    std::set<Stop, std::greater<>> stops;
    for (std::size_t item = 0; item < items.size(); ++item)
        if (offered[item] > 0)
            stops.insert(items[item].stop);
    for (auto toGo = static_cast<double>(stops.size()); const Stop stop : stops) {
        std::vector<int> own = offered;
        for (std::size_t item = 0; item < items.size(); ++item)
            own[item] = items[item].stop == stop ? std::min(own[item], left[item]) : 0;
        std::size_t counted = bin.placements.size();
        const auto count = [&] {
            for (; counted < bin.placements.size(); ++counted)
                --left[bin.placements[counted].item];
        };
        nestDrums(instance_, bin, roomIn(instance_.binTypes()[bin.type], offered), own, budget);
        count();
        bin = fillWithBlocks(bin, own, toGo == 1 ? left : own, budget.part(1 / toGo), {});
        count();
        --toGo;
    }
    return bin;
}

GridBin BinFiller::fillWithBlocks(const GridBin& start, const std::vector<int>& offered,
                                  const std::vector<int>& left, const Budget& budget, const Found& found) {
    const BlockTable& table = tableFor(start.type, offered);
    Beam beam(Stowage(table, style_.blocks, offered, start.placements), budget);
    GridBin best = start;
    double bestValue = -1;
    const auto consider = [&](GridBin bin) {
        bin = toppedUp(std::move(bin), start.placements.size(), left, budget);
        if (const double value = valueOf(bin); value > bestValue) {
            bestValue = value;
            best = std::move(bin);
            if (found)
                found(best);
        }
    };
    double considered = -1;
    const auto considerBeam = [&] {
        if (std::exchange(considered, beam.best().value()) == beam.best().value())
            return;
        std::vector<GridPlacement> placements;
        for (const Stowage::Placed& placed : beam.best().placed())
            if (placed.rank >= 0)
                table.set().unfold(table.block(placed.rank), placed.box.lo, placements);
        consider(admitted(start, placements));
    };

    considerBeam();
    if (start.placements.empty() && !beam.best().holdsAll())
        if (const GridBin* layered = layeredFor(table.set(), offered, budget);
            layered && valueOf(*layered) > fillerParams.layersWithin * bestValue)
            consider(*layered);
    double all = valueOf(start);
    for (std::size_t item = 0; item < left.size(); ++item)
        all += values_[item] * left[item];
    const std::function<void()> improved = found ? std::function<void()>(considerBeam) : nullptr;
    const bool reworks =
        style_.pairs && (table.phases() == 1 || (instance_.hasStops() && !style_.blocks.stopOverlap));
    const double beamShare = table.set().spec().stacked ? fillerParams.beamStacked : fillerParams.beamFree;
    finishedEarly_ =
        bestValue >= all * (1 - 1e-12) || widen(beam, reworks ? budget.part(beamShare) : budget, improved);
    if (reworks && !finishedEarly_)
        beam.rework(budget, improved);
    considerBeam();
    return best;
}

} // namespace estiva::search
