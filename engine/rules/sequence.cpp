#include "engine/rules/sequence.h"

#include "engine/geometry/box_index.h"
#include "engine/geometry/outline.h"
#include "engine/geometry/sight_lines.h"
#include "engine/model/pallet.h"
#include "engine/model/solution.h"

#include <numeric>
#include <tuple>
#include <utility>

namespace estiva {
namespace {

struct Parcel {
    int item; ///< only says which pieces are alike
    Stop stop;
    Box box;
    bool round;
};

/// How cargo comes into a bin.
struct WayIn {
    bool hasDoor;
    int wayOut;
    Coord width;
};

/// The same as `sightLines`, among pieces whose boxes may overlap since some are drums.
std::vector<SightLine> sightLinesOfRounds(const std::vector<Outline>& pieces, int axis) {
    std::vector<Box> boxes;
    Vec room{1, 1, 1};
    for (const Outline& piece : pieces) {
        Box& box = boxes.emplace_back(piece.box);
        std::ranges::transform(room, box.hi, room.begin(), [](Coord a, Coord b) { return std::max(a, b); });
        // From the side a drum looks like its box, and its middle says which is in front.
        box.lo[axis] += box.hi[axis];
        box.hi[axis] = box.lo[axis] + 1;
    }
    if (axis != 2)
        return sightLines(boxes, axis);
    BoxIndex columns(2, room);
    std::vector<SightLine> lines;
    for (int piece = 0; piece < std::ssize(pieces); ++piece) {
        columns.each(boxes[piece], [&](int other, const Box& box) {
            if (box.lo[2] != boxes[piece].lo[2] && meet(pieces[piece], pieces[other]))
                lines.push_back(box.lo[2] < boxes[piece].lo[2] ? SightLine{other, piece}
                                                               : SightLine{piece, other});
        });
        columns.add(boxes[piece]);
    }
    return lines;
}

/// Kahn's topological order over the sight lines, taken in stretches of one kind. Pieces go by their rank in
/// the order that the crew would follow if kinds did not matter.
class LoadingOrder {
public:
    LoadingOrder(const std::vector<Parcel>& parcels, const WayIn& entry)
        : ahead_(entry.hasDoor ? 0 : 2),
          reach_(static_cast<Coord>(crewReach * static_cast<double>(entry.width))), pieces_(parcels.size()) {
        rank(parcels);
        std::vector<Outline> outlines;
        if (std::ranges::any_of(parcels, &Parcel::round))
            for (const Piece& piece : pieces_)
                outlines.push_back({parcels[piece.parcel].box, parcels[piece.parcel].round});
        for (const int axis : {2, entry.wayOut})
            if (axis == 2 || entry.hasDoor)
                for (const SightLine& line :
                     outlines.empty() ? sightLines(boxes_, axis) : sightLinesOfRounds(outlines, axis))
                    link(line.low, line.high);
        for (int piece = 0; piece < std::ssize(pieces_); ++piece)
            if (pieces_[piece].waitsFor == 0)
                push(kinds_[pieces_[piece].kind].ready, piece);
    }

    /// The parcels' numbers; fewer than all if some block each other.
    std::vector<int> run() && {
        for (int kind = nextKind(); kind >= 0; kind = nextKind())
            loadStretch(kind);
        return std::move(order_);
    }

private:
    struct Piece {
        int parcel = 0;
        int kind = 0;
        Stop stop;
        int nextAlike = -1;
        int firstLink = -1;
        int waitsFor = 0;       ///< -1 once it is loaded
        int waitsForOthers = 0; ///< of other kinds
    };
    struct Kind {
        int first;              ///< that is not loaded, or -1
        std::vector<int> ready; ///< a heap
    };
    struct Link {
        int later, next;
    };

    void rank(const std::vector<Parcel>& parcels) {
        std::vector<int> ranked(parcels.size());
        std::iota(ranked.begin(), ranked.end(), 0);
        const auto place = [&](int parcel) {
            const Vec& lo = parcels[parcel].box.lo;
            return std::tuple(lo[ahead_], lo[2 - ahead_], lo[1]);
        };
        std::ranges::sort(ranked, {}, place);
        // A piece with no stop goes with the cargo around it.
        Stop around = std::ranges::max(parcels, {}, &Parcel::stop).stop;
        for (int at = 0; const int parcel : ranked) {
            around = parcels[parcel].stop == Stop() ? around : parcels[parcel].stop;
            pieces_[at++] = {.parcel = parcel, .stop = around};
        }
        if (around != Stop())
            std::ranges::stable_sort(pieces_, std::greater<>(), &Piece::stop);

        std::vector<int> items;
        for (const Piece& piece : pieces_) {
            boxes_.push_back(parcels[piece.parcel].box);
            if (items.empty() || items.back() != parcels[piece.parcel].item)
                items.push_back(parcels[piece.parcel].item);
        }
        std::ranges::sort(items);
        items.erase(std::unique(items.begin(), items.end()), items.end());
        kinds_.assign(items.size(), {-1});
        for (int at = static_cast<int>(pieces_.size()); at-- > 0;) {
            Piece& piece = pieces_[at];
            piece.kind =
                static_cast<int>(std::ranges::lower_bound(items, parcels[piece.parcel].item) - items.begin());
            piece.nextAlike = std::exchange(kinds_[piece.kind].first, at);
        }
    }

    void link(int earlier, int later) {
        links_.push_back({later, pieces_[earlier].firstLink});
        pieces_[earlier].firstLink = static_cast<int>(links_.size()) - 1;
        ++pieces_[later].waitsFor;
        pieces_[later].waitsForOthers += pieces_[earlier].kind != pieces_[later].kind ? 1 : 0;
    }

    static void push(std::vector<int>& heap, int piece) {
        heap.push_back(piece);
        std::ranges::push_heap(heap, std::greater<>());
    }

    bool isLoaded(int piece) const { return pieces_[piece].waitsFor < 0; }

    /// Whether loading `piece` now leaves `waiting` within reach, and its stop in one stretch.
    bool mayPass(int piece, int waiting) const {
        return piece <= waiting || (pieces_[piece].stop == pieces_[waiting].stop &&
                                    boxes_[piece].lo[ahead_] < boxes_[waiting].hi[ahead_] + reach_);
    }

    /// Whether none of the kind that is within reach has to wait for another kind.
    bool goesInOne(int kind) const {
        constexpr int enough = 256;
        int piece = kinds_[kind].first;
        for (int seen = 0; piece >= 0 && seen < enough && mayPass(piece, first_);
             piece = pieces_[piece].nextAlike, ++seen)
            if (pieces_[piece].waitsForOthers > 0)
                return false;
        return true;
    }

    int nextKind() const {
        constexpr int mostTried = 6;
        int fallback = -1;
        for (int piece = first_, tried = 0; piece < std::ssize(pieces_) && tried < mostTried; ++piece) {
            if (fallback >= 0 && !mayPass(piece, first_))
                break;
            const int kind = pieces_[piece].kind;
            if (pieces_[piece].waitsFor != 0 || kinds_[kind].ready.front() != piece)
                continue;
            if (goesInOne(kind))
                return kind;
            fallback = tried++ == 0 ? kind : fallback;
        }
        return fallback;
    }

    void loadStretch(int kind) {
        std::vector<int>& ready = kinds_[kind].ready;
        do {
            std::ranges::pop_heap(ready, std::greater<>());
            Piece& piece = pieces_[ready.back()];
            ready.pop_back();
            piece.waitsFor = -1;
            order_.push_back(piece.parcel);
            for (int link = piece.firstLink; link >= 0; link = links_[link].next) {
                Piece& later = pieces_[links_[link].later];
                later.waitsForOthers -= later.kind != kind ? 1 : 0;
                if (--later.waitsFor == 0)
                    push(kinds_[later.kind].ready, links_[link].later);
            }
            while (first_ < std::ssize(pieces_) && isLoaded(first_))
                ++first_;
            for (int& first = kinds_[kind].first; first >= 0 && isLoaded(first);)
                first = pieces_[first].nextAlike;
        } while (!ready.empty() && mayPass(ready.front(), first_));
    }

    int ahead_;
    Coord reach_;
    std::vector<Piece> pieces_;
    std::vector<Box> boxes_;
    std::vector<Kind> kinds_;
    std::vector<Link> links_;
    int first_ = 0; ///< the first piece that is not loaded
    std::vector<int> order_;
};

Parcel parcelOf(const Problem& problem, const Placement& placement) {
    const auto raw = [](const Position& point) { return Vec{point.x.raw(), point.y.raw(), point.z.raw()}; };
    return {static_cast<int>(placement.item),
            problem.item(placement.item).stop.value_or(Stop()),
            {raw(placement.box.at), raw(placement.box.farCorner())},
            problem.item(placement.item).isDrum()};
}

WayIn wayInto(const BinType& type) {
    return {type.isEntered(), type.wayOut(), type.space().width.raw()};
}

template <class Piece, class Describe>
bool reorder(std::vector<Piece>& pieces, const WayIn& entry, Describe describe) {
    if (pieces.size() < 2)
        return true;
    std::vector<Parcel> parcels(pieces.size());
    std::ranges::transform(pieces, parcels.begin(), describe);
    const std::vector<int> order = LoadingOrder(parcels, entry).run();
    if (order.size() < pieces.size())
        return false;
    std::vector<Piece> ordered(pieces.size());
    std::ranges::transform(order, ordered.begin(), [&](int piece) { return pieces[piece]; });
    pieces = std::move(ordered);
    return true;
}

/// Each pallet goes in as one, and keeps the order of its own pieces.
bool sequenceWholes(const Problem& problem, PackedBin& bin) {
    std::vector<UnitLoad> units = unitLoadsOf(bin);
    const BinType& type = problem.bin(bin.type);
    if (!reorder(units, wayInto(type), [&](const UnitLoad& unit) {
            Parcel whole = parcelOf(problem, {bin.placements[unit.steps[0]].item, unit.box});
            whole.round &= !unit.deck;
            return whole;
        }))
        return false;
    std::vector<Placement> ordered;
    for (const UnitLoad& unit : units)
        std::ranges::copy(piecesOf(bin, unit), std::back_inserter(ordered));
    bin.placements = std::move(ordered);
    return true;
}

} // namespace

bool sequence(const Instance& instance, GridBin& bin) {
    const GridBinType& type = instance.binTypes()[bin.type];
    return reorder(
        bin.placements, {type.hasDoor, type.wayOut, type.size[1]}, [&](const GridPlacement& placement) {
            return Parcel{placement.item, instance.items()[placement.item].stop,
                          instance.withoutClearance(placement.box), instance.items()[placement.item].round};
        });
}

bool sequence(const Problem& problem, PackedBin& bin) {
    if (hasPallets(bin))
        return sequenceWholes(problem, bin);
    const BinType& type = problem.bin(bin.type);
    return reorder(bin.placements, wayInto(type),
                   [&](const Placement& placement) { return parcelOf(problem, placement); });
}

void sequenceAll(const Instance& instance, GridPlan& plan) {
    for (GridBin& bin : plan)
        if (!sequence(instance, bin))
            throw SolverFault("a solver made a load with no loading order");
}

} // namespace estiva
