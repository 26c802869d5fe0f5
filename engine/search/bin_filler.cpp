#include "engine/search/bin_filler.h"

#include "engine/rules/sequence.h"
#include "engine/search/blocks/beam.h"
#include "engine/search/layers.h"
#include "engine/search/piece_placer.h"

#include <cmath>
#include <utility>

namespace estiva::search {
namespace {

/// Searches ever wider. A search costs about the square of its width, which lets the last one be sized to
/// what is left. True if the search needs no more budget.
bool widen(Beam& beam, const Budget& budget, const std::function<void()>& improved) {
    constexpr int widest = 2000;
    for (int width = 2; !budget.exhausted();) {
        const double began = budget.now();
        if (!beam.search(width, budget, improved))
            return true;
        const double affordable =
            width * std::sqrt(0.9 * budget.left() / std::max(1e-9, budget.now() - began));
        if (affordable < width + 1 || width == widest)
            break;
        width = static_cast<int>(std::min<double>(widest, affordable > 6 * width ? 2 * width : affordable));
    }
    return beam.best().holdsAll();
}

/// Whether a bin would take some hundreds of blocks or more.
bool isCrowded(const Instance& instance, const Hold& hold, const std::vector<int>& offered) {
    double pieces = 0;
    double volume = 0;
    double blocks = 0;
    for (std::size_t kind = 0; kind < offered.size(); ++kind) {
        pieces += offered[kind];
        volume += offered[kind] * instance.kinds()[kind].volume;
        blocks += std::min(offered[kind], 4);
    }
    return std::min(blocks, pieces * hold.volume / std::max(volume, hold.volume)) > 600;
}

} // namespace

std::vector<double> volumeShares(const Instance& instance) {
    std::vector<double> shares;
    shares.reserve(instance.kinds().size());
    for (const Kind& kind : instance.kinds())
        shares.push_back(kind.volume / instance.holds()[0].volume);
    return shares;
}

std::vector<double> priorityFactors(const Instance& instance) {
    std::map<Priority, double, std::greater<>> factorOf;
    for (const Kind& kind : instance.kinds())
        factorOf[kind.priority];
    // Ranks are floats, so all the levels share 48 binary orders of magnitude.
    const double step = std::exp2(-std::min(12.0, 48.0 / static_cast<double>(factorOf.size())));
    double factor = 1;
    for (auto& level : factorOf)
        level.second = std::exchange(factor, factor * step);
    std::vector<double> factors;
    factors.reserve(instance.kinds().size());
    for (const Kind& kind : instance.kinds())
        factors.push_back(factorOf[kind.priority]);
    return factors;
}

BinFiller::BinFiller(const Instance& instance)
    : instance_(instance), values_(volumeShares(instance)), stocks_(instance.holds().size()) {}

void BinFiller::setManner(const Manner& manner) {
    manner_ = manner;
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

double BinFiller::valueOf(const Filling& filling) const {
    double value = 0;
    for (const Put& put : filling.puts)
        value += values_[put.kind];
    return value;
}

/// On a pallet, blocks use as much of the overhang as leaves every piece supported in a corner.
Box BinFiller::roomIn(const Hold& hold, const std::vector<int>& offered) const {
    Box room{{}, hold.size};
    if (hold.deck) {
        Coord inset = 0;
        for (std::size_t kind = 0; kind < offered.size(); ++kind)
            for (const Vec& shape : instance_.kinds()[kind].shapes)
                while (offered[kind] > 0 && inset < hold.deck->lo[0] &&
                       !instance_.standsOnFloor(hold, Box::at({inset, inset, 0}, shape)))
                    inset = std::min(hold.deck->lo[0], inset + 1 + hold.deck->lo[0] / 32);
        room = {{inset, inset, 0}, {room.hi[0] - inset, room.hi[1] - inset, room.hi[2]}};
    }
    for (int axis = 0; manner_.reach && axis < 3; ++axis)
        room.hi[axis] = std::clamp((*manner_.reach)[axis], room.lo[axis], room.hi[axis]);
    return room;
}

const BlockTable& BinFiller::tableFor(int hold, const std::vector<int>& offered) {
    Stock& stock = stocks_[hold];
    if (!stock.set) {
        BlockSet::Recipe recipe{.hold = hold, .room = roomIn(instance_.holds()[hold], offered)};
        recipe.crowded = isCrowded(instance_, instance_.holds()[hold], offered);
        recipe.stacked =
            recipe.crowded || instance_.support() > 0 || instance_.hasStops() || instance_.hasLoadLimits() ||
            std::ranges::any_of(instance_.kinds(),
                                [](const Kind& kind) { return !kind.stackable || kind.floorOnly; });
        if (manner_.pairs) {
            // With few kinds, grids are large already, and only perfect pairs are worth their place.
            recipe.pairsUpTo = 10'000;
            recipe.solidity =
                std::ranges::count_if(offered, [](int count) { return count > 0; }) < 25 ? 1 : 0.98;
        }
        stock.set = std::make_shared<const BlockSet>(instance_, offered, recipe);
    }
    if (!stock.table)
        stock.table.emplace(stock.set, values_, manner_.style.fewPieces, manner_.byPriority);
    return *stock.table;
}

/// Blocks keep the rules by simple, sufficient conditions, but for clearances, cycles at the door and boxes
/// that were there before. What the rules refuse is left out, with all that then lacks support.
Filling BinFiller::admitted(Filling filling, const std::vector<Put>& puts) const {
    if (instance_.isPlain()) {
        filling.puts.insert(filling.puts.end(), puts.begin(), puts.end());
        return filling;
    }
    // In loading order no piece has another in its way, which makes the judging quick.
    Filling added{filling.hold, puts};
    const bool unhindered = sequence(instance_, added) && filling.puts.empty();
    Load load(instance_, filling.hold);
    for (const Put& put : filling.puts)
        load.add(put);
    for (const Put& put : added.puts)
        if ((unhindered ? load.refusalAtCorner(put) : load.refusal(put)) == Refusal::None)
            load.add(put);
    return load.filling();
}

Filling BinFiller::toppedUp(Filling filling, std::size_t given, std::vector<int> left,
                            const Budget& budget) const {
    for (std::size_t piece = given; piece < filling.puts.size(); ++piece)
        --left[filling.puts[piece].kind];
    // Among thousands of pieces, looking for gaps takes long and gains little.
    constexpr std::size_t mostPieces = 4000;
    constexpr double mostWork = 1e8;
    if (manner_.topsUp && !manner_.reach && filling.puts.size() <= mostPieces)
        topUp(instance_, filling, left, [&](double work) {
            // Only a stop request may leave a bin empty.
            return filling.puts.empty() ? budget.stopped() : work > mostWork || budget.overdue();
        });
    return filling;
}

/// Layers are worth trying for the one kind that makes up most of the value on offer.
const Filling* BinFiller::layeredFor(const BlockSet& set, const std::vector<int>& offered,
                                     const Budget& budget) {
    double total = 0;
    int main = 0;
    for (int kind = 0; kind < std::ssize(offered); ++kind) {
        total += values_[kind] * offered[kind];
        if (values_[kind] * offered[kind] > values_[main] * offered[main])
            main = kind;
    }
    if (manner_.reach || values_[main] * offered[main] <= 0.7 * total)
        return nullptr;
    const Kind& kind = instance_.kinds()[main];
    const double most = std::min(set.hold().volume / kind.volume + 1,
                                 set.hold().payload.real() / std::max(1.0, kind.weight.real()) + 1e-9);
    int count = static_cast<int>(std::min<double>(offered[main], most));
    count -= kind.weight * count > set.hold().payload ? 1 : 0;
    const auto [entry, isNew] =
        layered_.try_emplace({set.recipe().hold, main, count}, Filling{set.recipe().hold});
    if (isNew)
        for (const auto& puts : layeredLoads(instance_, set.hold(), set.recipe().room, main, count, budget))
            if (puts.size() > entry->second.puts.size() && !budget.stopped())
                if (Filling filling = admitted({set.recipe().hold}, puts);
                    filling.puts.size() > entry->second.puts.size())
                    entry->second = std::move(filling);
    return &entry->second;
}

Filling BinFiller::fill(const Filling& start, const std::vector<int>& offered, const std::vector<int>& left,
                        const Budget& budget, const Found& found) {
    const BlockTable& table = tableFor(start.hold, offered);
    Beam beam(Stowage(table, manner_.style, offered, start.puts), budget);
    Filling best = start;
    double bestValue = -1;
    const auto consider = [&](Filling filling) {
        filling = toppedUp(std::move(filling), start.puts.size(), left, budget);
        if (const double value = valueOf(filling); value > bestValue) {
            bestValue = value;
            best = std::move(filling);
            if (found)
                found(best);
        }
    };
    double considered = -1;
    const auto considerBeam = [&] {
        if (std::exchange(considered, beam.best().value()) == beam.best().value())
            return;
        std::vector<Put> puts;
        for (const Stowage::Placed& placed : beam.best().placed())
            if (placed.rank >= 0)
                table.set().unfold(table.block(placed.rank), placed.box.lo, puts);
        consider(admitted(start, puts));
    };

    considerBeam();
    if (start.puts.empty() && !beam.best().holdsAll())
        if (const Filling* layered = layeredFor(table.set(), offered, budget);
            layered && valueOf(*layered) > 0.9 * bestValue)
            consider(*layered);
    double all = valueOf(start);
    for (std::size_t kind = 0; kind < left.size(); ++kind)
        all += values_[kind] * left[kind];
    finishedEarly_ = bestValue >= all * (1 - 1e-12) ||
                     widen(beam, budget, found ? std::function<void()>(considerBeam) : nullptr);
    considerBeam();
    return best;
}

} // namespace estiva::search
