#include "engine/score/terms.h"

#include <cmath>
#include <map>

namespace estiva {
namespace {

/// 0 up to `from`, 1 from `to`, and straight between.
double ramp(double value, double from, double to) {
    return std::clamp((value - from) / (to - from), 0.0, 1.0);
}

double shareOf(const Survey& load, Coord length, int axis) {
    return static_cast<double>(length) / static_cast<double>(load.type().size[axis]);
}

/// One of a few pieces is a large one, and counts for several.
double perPiece(const Survey& load) {
    return std::clamp(200.0 / load.pieces(), 1.0, 4.0);
}

/// What the whole load counts for, in pieces.
double wholeLoad(const Survey& load) {
    return perPiece(load) * load.pieces();
}

/// The sum of `measure(piece)`, for which each piece takes the blame.
template <class Measure>
double overPieces(Survey& load, double blame, Measure&& measure) {
    double sum = 0;
    for (int piece = 0; piece < load.pieces(); ++piece) {
        const double amount = measure(piece);
        load.blame(piece, blame * amount);
        sum += amount;
    }
    return sum;
}

bool axlesBind(const Survey& load) {
    return load.instance().problem().rules().axleLimits == AxleLimits::Keep;
}

double overload(Survey& load) {
    return axlesBind(load) ? load.trim().overload() : 0;
}

/// The share of the bin that the aim would keep free.
double roomTaken(Survey& load) {
    const Box& extent = load.extent();
    const Vec& room = load.type().size;
    switch (load.aim()) {
    case Aim::Low:
        return shareOf(load, extent.hi[2], 2);
    case Aim::Short:
        return shareOf(load, load.instance().modelOf(load.bin().type).deck ? extent.extent(0) : extent.hi[0],
                       0);
    case Aim::Small:
        return volumeOf(extent.size()) / volumeOf(room) *
               (1 + 1e-7 * static_cast<double>(extent.extent(0) + extent.extent(1) + extent.extent(2)) /
                        static_cast<double>(room[0] + room[1] + room[2]));
    default:
        return 0;
    }
}

/// Balance is worth bracing any load for, and letting pieces of a heavy one tip.
double offCentre(Survey& load) {
    const double excess = load.trim().offCentre() + (axlesBind(load) ? 0 : load.trim().overload());
    if (excess == 0)
        return 0;
    return wholeLoad(load) * (isHeavyLoad(load.instance(), load.bin().type, load.moment())
                                  ? 2 + 40 * excess
                                  : 0.8 + 0.2 * ramp(excess, 0, 0.05) + 0.5 * excess);
}

/// The height of the middle of the volume, and of the weight.
double height(Survey& load) {
    double volume = 0;
    double moment = 0;
    for (int piece = 0; const GridPlacement& placement : load.bin().placements) {
        const double own = load.itemOf(piece++).volume;
        volume += own;
        moment += own * static_cast<double>(placement.box.lo[2] + placement.box.hi[2]) / 2;
    }
    const double centre = load.moment().weight > 0 ? load.moment().z / load.moment().weight : moment / volume;
    return wholeLoad(load) * (moment / volume + centre) / 2 / static_cast<double>(load.type().size[2]);
}

/// What is left of the load's length and height settles ties in favour of a compact load at the front.
double sprawl(Survey& load) {
    return shareOf(load, load.extent().hi[0], 0) + shareOf(load, load.extent().hi[2], 2);
}

/// Pieces that stand taller than they might.
double onEnd(Survey& load) {
    return perPiece(load) * overPieces(load, 0.5, [&](int piece) {
               Coord lowest = load.bin().placements[piece].box.extent(2);
               const auto tall = static_cast<double>(lowest);
               for (const Vec& shape : load.itemOf(piece).shapes)
                   lowest = std::min(lowest, shape[2]);
               return ramp(tall / static_cast<double>(lowest), 1.2, 4);
           });
}

/// Every kind or stop that is split over bins, and every bin that mixes kinds, adds to this.
double mixture(Survey& load) {
    const auto [kinds, stops] = load.kindsAndStops();
    return (kinds > 1 ? kinds + 1 : kinds) + (load.instance().hasStops() ? 2 * stops : 0);
}

/// A crew can follow straight lanes, and no piece should be moved out of one for a trifle.
double untidy(Survey& load) {
    return load.lanes();
}

/// How far the crew must reach past the cargo of later stops, beyond half the bin's width, in such widths.
double overreach(Survey& load) {
    if (!load.instance().hasStops() || load.type().wayOut != 0)
        return 0;
    std::map<Stop, std::pair<Coord, Coord>, std::greater<>> spans;
    for (int piece = 0; const GridPlacement& placement : load.bin().placements)
        if (const Stop stop = load.itemOf(piece++).stop; stop != Stop()) {
            auto& [from, to] =
                spans.try_emplace(stop, placement.box.lo[0], placement.box.hi[0]).first->second;
            from = std::min(from, placement.box.lo[0]);
            to = std::max(to, placement.box.hi[0]);
        }
    Coord face = 0;
    double sum = 0;
    for (const auto& [stop, span] : spans) {
        sum += std::max(0.0, shareOf(load, face - span.first, 1) - 0.5);
        face = std::max(face, span.second);
    }
    return sum;
}

/// However slight its peril, a piece that the advice names is work for the crew.
double falls(Survey& load) {
    if (!load.rides())
        return 0;
    const auto& fates = load.ride().fates();
    return overPieces(load, 10, [&](int piece) {
        const double peril = fates[piece].peril();
        return peril + 0.05 * ramp(peril, 0, 0.02);
    });
}

/// A slide counts in full from 0.3 m. Less play is better all the same.
double slides(Survey& load) {
    if (!load.rides())
        return 0;
    const auto& fates = load.ride().fates();
    return perPiece(load) * overPieces(load, 0.5, [&](int piece) {
               const Ride::Fate& fate = fates[piece];
               double play = 0;
               for (const float way : fate.play)
                   play += std::min(way, 0.7F);
               return ramp(fate.travel, 0.2, 0.32) + 0.1 * fate.travel + 0.05 * play;
           });
}

/// A piece on one of a third of its weight or less counts in full, and on any lighter one a little.
double heavyOnLight(Survey& load) {
    double sum = 0;
    for (const auto [upper, lower] : load.ride().rests()) {
        const Weight above = load.itemOf(upper).weight;
        const Weight below = load.itemOf(lower).weight;
        if (above <= below || below == Weight())
            continue;
        const double ratio = above.real() / below.real();
        const double amount = std::max(ramp(ratio, 2.75, 3), 0.005 * std::min(ratio, 3.0));
        load.blame(upper, 5 * amount);
        sum += amount;
    }
    return sum;
}

/// An overhang counts a little, and a piece with less than half of its base on others in full.
double unsupported(Survey& load) {
    const auto& fates = load.ride().fates();
    return overPieces(load, 5, [&](int piece) {
        const double free = load.bin().placements[piece].box.lo[2] > 0 ? 1 - fates[piece].footing : 0;
        return 0.15 * perPiece(load) * ramp(free, 0, 1) + ramp(free, 0.45, 0.6);
    });
}

/// A load that starts off the front wall needs blocking there, however small the gap.
double offTheWall(Survey& load) {
    if (!load.rides() || load.instance().modelOf(load.bin().type).deck ||
        load.extent().lo[0] <= load.type().fixtures.clear().lo[0])
        return 0;
    return 0.5 + ramp(shareOf(load, load.extent().lo[0], 1), 0, 0.1);
}

/// The changes of kind in the loading order.
double stretches(Survey& load) {
    const auto& placements = load.bin().placements;
    return overPieces(load, 0.3, [&](int piece) {
        return piece > 0 && placements[piece].item != placements[piece - 1].item ? 1.0 : 0.0;
    });
}

constexpr ScoreTerm termTable[] = {
    {"overload", Rank::Overload, 1, overload},
    {"room taken", Rank::Aim, 1, roomTaken},
    {"off centre", Rank::Care, 1, offCentre},
    {"height", Rank::Care, 0.3, height},
    {"sprawl", Rank::Care, 1, sprawl},
    {"on end", Rank::Care, 2, onEnd},
    {"mixture", Rank::Care, 20, mixture},
    {"untidy", Rank::Care, 0.5, untidy},
    {"overreach", Rank::Care, 30, overreach},
    {"off the wall", Rank::Care, 6, offTheWall},
    {"falls", Rank::Care, 12, falls},
    {"slides", Rank::Care, 0.5, slides},
    {"heavy on light", Rank::Care, 16, heavyOnLight},
    {"unsupported", Rank::Care, 10, unsupported},
    {"stretches", Rank::Care, 1.5, stretches, true},
};

} // namespace

std::span<const ScoreTerm> terms() {
    return termTable;
}

bool differ(double a, double b) {
    return std::abs(a - b) > 1e-12 * std::max(a, b);
}

Faults& Faults::operator+=(const Faults& other) {
    std::ranges::transform(sums, other.sums, sums.begin(), std::plus<>());
    return *this;
}

bool Faults::beats(const Faults& other) const {
    const auto [mine, theirs] = std::ranges::mismatch(sums, other.sums, std::not_fn(differ));
    return mine != sums.end() && *mine < *theirs;
}

double Faults::energy() const {
    const double overload = (*this)[Rank::Overload];
    return (overload > 0 ? 200 + 5000 * overload : 0) + 3000 * (*this)[Rank::Aim] + (*this)[Rank::Care];
}

} // namespace estiva
