#include "engine/finish/stow/lot_moves.h"

#include "engine/geometry/support.h"

#include <cmath>

namespace estiva::stowing {
namespace {

struct LotMoveParams {
    /// The running shares of the kinds of change; moving a lot takes the rest.
    double lanes = 0.22, habit = 0.42, ceiling = 0.54, spread = 0.59, split = 0.68, exchange = 0.82;
    double leastSlack = 1,
           mostSlack = 1.6;   ///< a fresh ceiling, over that of a solid load on the whole floor
    int freshTries = 6;       ///< at a pattern of lanes
    double anyOrder = 0.5;    ///< the chance that fresh lots are not roughly the heaviest first
    double sameLanes = 0.9;   ///< the chance that a fresh lot takes the lanes of one like it
    double flatness = 0.2;    ///< the share of the width that lying flat is worth
    double narrow = 0.3;      ///< the chance that a hasty pattern leaves lanes out
    double twoWays = 0.7;     ///< the chance that a pattern tries for turned lanes
    double inner = 0.2;       ///< and that they lie between the others
    double ceilingStep = 1.2; ///< in tiers, either way
    double ceilingScale = 0.15;
};
constexpr LotMoveParams lotMoveParams;

template <class Enum>
Enum drawOne(Random& random) {
    return static_cast<Enum>(random.below(static_cast<int>(Enum::Count)));
}

Coord scaled(Coord length, double factor) {
    return static_cast<Coord>(static_cast<double>(length) * factor);
}

/// Gives `lot` the lanes of `model`, if it has a shape with about that footprint.
void copyLanes(const Task& task, const Lot& model, Lot& lot) {
    const GridBinType& type = task.binType();
    const auto& shapes = task.instance->items()[lot.item].shapes;
    const auto apart = [&](const Vec& shape) {
        return std::abs(shape[0] - model.shape[0]) + std::abs(shape[1] - model.shape[1]);
    };
    Lot copy = model;
    copy.item = lot.item;
    copy.count = lot.count;
    copy.shape = std::ranges::min(shapes, {}, apart);
    if (8 * apart(copy.shape) <= model.shape[0] + model.shape[1] && fitsIn(copy.shape, type.opening) &&
        copy.straight * copy.shape[1] + copy.turned * copy.shape[0] <= type.size[1] &&
        (copy.turned == 0 || std::ranges::binary_search(shapes, copy.turnedShape())))
        lot = copy;
}

} // namespace

Lots LotMoves::fresh() {
    const GridBinType& type = task_.binType();
    const double level = volumeOf(*task_.instance, task_.cargo) / baseArea({{}, type.size});
    const auto ceiling = std::min(
        type.size[2], static_cast<Coord>(level * std::lerp(lotMoveParams.leastSlack, lotMoveParams.mostSlack,
                                                           random_.unit())));
    const double disorder = (random_.chance(lotMoveParams.anyOrder) ? 100 : 2) * random_.unit();
    const bool square = random_.chance(0.5);
    std::vector<std::pair<std::pair<Stop, double>, Lot>> ranked;
    for (const auto [item, count] : without(task_.cargo, cargoOf({task_.type, task_.fixed}))) {
        Lot lot{.item = item, .count = count, .ceiling = ceiling, .squareEnd = square};
        lot.shortfall = square ? Lot::Shortfall::OneTier : Lot::Shortfall::LastStack;
        drawLanes(lot, lotMoveParams.freshTries);
        if (!ranked.empty() && random_.chance(lotMoveParams.sameLanes))
            copyLanes(task_, ranked.back().second, lot);
        const double size = itemOf(lot).weight > Weight() ? itemOf(lot).weight.real() : itemOf(lot).volume;
        ranked.push_back({{itemOf(lot).stop, std::log(size) + disorder * random_.unit()}, lot});
    }
    std::ranges::stable_sort(ranked, std::greater<>(), [](const auto& entry) { return entry.first; });
    Lots lots;
    for (const auto& entry : ranked)
        lots.push_back(entry.second);
    return lots;
}

/// The best of some random patterns: wide, and of pieces that lie flat.
void LotMoves::drawLanes(Lot& lot, int tries) {
    const GridBinType& type = task_.binType();
    const auto& shapes = itemOf(lot).shapes;
    const auto tallest = static_cast<double>(std::ranges::max(shapes.front()));
    double best = -1;
    for (int tried = 0; tried < tries || best < 0; ++tried) {
        Lot other = lot;
        other.shape = shapes[random_.below(std::ssize(shapes))];
        if (!fitsIn(other.shape, type.opening))
            continue;
        const auto fitting = [&](Coord room, int axis) {
            return static_cast<int>(std::min<Coord>(room / other.shape[axis], std::max(lot.count, 64)));
        };
        const bool turns = other.shape[0] != other.shape[1] && fitsIn(other.turnedShape(), type.opening) &&
                           std::ranges::binary_search(shapes, other.turnedShape());
        const int most = fitting(type.size[1], 1);
        const bool narrow = tries == 1 && random_.chance(lotMoveParams.narrow);
        other.straight =
            (turns && random_.chance(lotMoveParams.twoWays)) || narrow ? 1 + random_.below(most) : most;
        other.turned = turns && !narrow ? fitting(type.size[1] - other.straight * other.shape[1], 0) : 0;
        other.turnedAt = random_.chance(lotMoveParams.inner) ? random_.below(other.straight + 1)
                                                             : random_.below(2) * other.straight;
        const double merit =
            static_cast<double>(other.straight * other.shape[1] + other.turned * other.shape[0]) /
            static_cast<double>(type.size[1]) *
            (1 - lotMoveParams.flatness * static_cast<double>(other.shape[2]) / tallest);
        if (merit > best) {
            best = merit;
            lot = other;
        }
    }
}

void LotMoves::drawHabit(Lot& lot) {
    const std::array flags{&lot.topsUp, &lot.squareStart, &lot.squareEnd, &lot.fromRight};
    const int choice = random_.below(std::ssize(flags) + 2);
    if (choice < std::ssize(flags))
        *flags[choice] = !*flags[choice];
    if (choice == std::ssize(flags) || (choice == 2 && random_.chance(0.5)))
        lot.shortfall = drawOne<Lot::Shortfall>(random_);
    else if (choice > std::ssize(flags))
        lot.side = drawOne<Lot::Side>(random_);
}

void LotMoves::drawCeiling(Lots& lots, int at) {
    Lot& lot = lots[at];
    const Coord from = random_.chance(0.5) ? lot.ceiling : lots[drawPlace(lots, at)].ceiling;
    lot.ceiling =
        std::clamp(from + scaled(lot.shape[2], lotMoveParams.ceilingStep * (2 * random_.unit() - 1)),
                   lot.shape[2], std::max(lot.shape[2], task_.binType().size[2]));
}

/// Changes a run of lots alike.
void LotMoves::spread(Lots& lots, int at) {
    const int other = random_.below(std::ssize(lots));
    const bool all = random_.chance(0.3);
    const bool lanes = random_.chance(0.5);
    if (lanes && random_.chance(0.5))
        drawLanes(lots[at], 1 + random_.below(3));
    const Lot model = lots[at];
    const double factor = 1 + lotMoveParams.ceilingScale * (2 * random_.unit() - 1);
    for (int index = all ? 0 : std::min(at, other);
         index < (all ? std::ssize(lots) : std::max(at, other) + 1); ++index)
        if (lanes)
            copyLanes(task_, model, lots[index]);
        else
            lots[index].ceiling = std::min(task_.binType().size[2], scaled(lots[index].ceiling, factor));
}

/// Some of a lot's pieces, and often what keeps its stacks or walls from coming out even.
int LotMoves::drawPart(const Lot& lot) {
    const int tiers = tiersOf(*task_.instance, lot, lot.ceiling);
    const int wall = tiers * lot.lanes();
    const std::array parts{lot.count % tiers,
                           lot.count % wall,
                           1,
                           2,
                           tiers,
                           lot.lanes(),
                           wall,
                           lot.count % wall + wall,
                           1 + random_.below(lot.count)};
    return std::clamp(parts[random_.below(std::ssize(parts))], 1, lot.count);
}

/// Where the lot `at` could move without passing another stop's; often next door.
int LotMoves::drawPlace(const Lots& lots, int at) {
    const int wanted = random_.chance(0.5) ? at + 2 * random_.below(2) - 1 : random_.below(std::ssize(lots));
    const Stop stop = itemOf(lots[at]).stop;
    const int way = wanted < at ? -1 : 1;
    for (; at != wanted && at + way >= 0 && at + way < std::ssize(lots); at += way)
        if (const Stop other = itemOf(lots[at + way]).stop;
            other != stop && other != Stop() && stop != Stop())
            break;
    return at;
}

void LotMoves::relocate(Lots& lots, int at) {
    const int to = drawPlace(lots, at);
    const auto [first, last] = std::minmax(at, to);
    const Stop stop = itemOf(lots[at]).stop;
    const auto range = std::span(lots).subspan(first, last - first + 1);
    const bool oneStop = std::ranges::all_of(range, [&](const Lot& lot) { return itemOf(lot).stop == stop; });
    if (oneStop && random_.chance(0.3))
        std::swap(lots[at], lots[to]);
    else if (oneStop && random_.chance(0.2))
        std::ranges::reverse(range);
    else
        std::rotate(range.begin(), at < to ? range.begin() + 1 : range.end() - 1, range.end());
}

void LotMoves::split(Lots& lots, int at) {
    Lot part = lots[at];
    part.count = drawPart(part);
    if (part.count == lots[at].count)
        return drawLanes(lots[at], 1);
    lots[at].count -= part.count;
    part.topsUp = random_.chance(0.8);
    if (random_.chance(0.6))
        drawLanes(part, 1 + random_.below(3));
    const int to = at + random_.below(2);
    lots.insert(lots.begin() + to, part);
    if (random_.chance(0.5))
        relocate(lots, to);
}

/// Hands some or all of a lot's pieces to another lot of its kind.
void LotMoves::exchange(Lots& lots, int at) {
    int other = -1;
    for (int index = 0, seen = 0; index < std::ssize(lots); ++index)
        if (index != at && lots[index].item == lots[at].item && random_.below(++seen) == 0)
            other = index;
    if (other < 0)
        return relocate(lots, at);
    if (random_.chance(0.5))
        std::swap(at, other);
    const int count = random_.chance(0.4) ? lots[at].count : drawPart(lots[at]);
    lots[other].count += count;
    lots[at].count -= count;
    if (lots[at].count == 0)
        lots.erase(lots.begin() + at);
}

void LotMoves::change(Lots& lots, int at) {
    const double draw = random_.unit();
    if (draw < lotMoveParams.lanes)
        drawLanes(lots[at], 1 + random_.below(4));
    else if (draw < lotMoveParams.habit)
        drawHabit(lots[at]);
    else if (draw < lotMoveParams.ceiling)
        drawCeiling(lots, at);
    else if (draw < lotMoveParams.spread)
        spread(lots, at);
    else if (draw < lotMoveParams.split)
        split(lots, at);
    else if (draw < lotMoveParams.exchange)
        exchange(lots, at);
    else
        relocate(lots, at);
}

} // namespace estiva::stowing
