#include "engine/search/repack/slack_bin.h"

#include <utility>

#if defined(__SSE2__) || defined(_M_X64)
#include <emmintrin.h>
#define ESTIVA_SSE2
#endif

namespace estiva::search {
namespace {

constexpr struct SlackBinParams {
    double emptyChance = 0.94;  ///< that a ruin takes all pieces
    double makeWayChance = 0.2; ///< that another takes those in the way of a wanted piece
    double mostBesides = 0.2;   ///< the share of the other pieces that then go too
    int wayTries = 4;           ///< places that are tried for the wanted piece
} slackBinParams;

std::array<int, 3> anyAxisOrder(Random& random) {
    static constexpr std::array<std::array<int, 3>, 6> orders{
        {{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}}};
    return orders[random.below(std::ssize(orders))];
}

constexpr std::uint32_t only(int member) {
    return std::uint32_t{1} << member;
}

template <class Visit>
void eachMember(std::uint32_t set, Visit&& visit) {
    for (; set != 0; set &= set - 1)
        visit(std::countr_zero(set));
}

/// The members of `among`, all below `Width`, whose value is less than `limit`.
template <int Width = SlackBin::capacity>
inline std::uint32_t lessThan(const std::array<std::int16_t, SlackBin::capacity>& values, int limit,
                              std::uint32_t among) {
    std::uint32_t set = 0;
#ifdef ESTIVA_SSE2
    const __m128i limits = _mm_set1_epi16(static_cast<std::int16_t>(limit));
    const auto eight = [&](int from) {
        return _mm_cmplt_epi16(_mm_loadu_si128(reinterpret_cast<const __m128i*>(&values[from])), limits);
    };
    for (int first = 0; first < Width; first += 16)
        set |= static_cast<std::uint32_t>(_mm_movemask_epi8(_mm_packs_epi16(eight(first), eight(first + 8))))
               << first;
#else
    eachMember(among, [&](int member) { set |= values[member] < limit ? only(member) : 0; });
#endif
    return set & among;
}

} // namespace

bool SlackBin::suits(const Instance& instance) {
    constexpr Coord longest = 16'000;
    return instance.isPlain() && std::ranges::all_of(instance.binTypes(), [](const GridBinType& type) {
               return std::ranges::max(type.size) <= longest;
           });
}

void SlackBin::clear(int type) {
    type_ = type;
    used_ = 0;
    volume_ = 0;
    weight_ = {};
    for (int axis = 0; axis < 3; ++axis)
        tracks_[axis].room = static_cast<Short>(instance_->binTypes()[type].size[axis]);
}

int SlackBin::occupy(int item, const Vec& shape) {
    const int piece = std::countr_one(used_);
    used_ |= only(piece);
    items_[piece] = item;
    volume_ += instance_->items()[item].volume;
    weight_ += instance_->items()[item].weight;
    for (int axis = 0; axis < 3; ++axis) {
        Track& track = tracks_[axis];
        track.end[piece] = track.size[piece] = static_cast<Short>(shape[axis]);
        track.latest[piece] = static_cast<Short>(track.room - shape[axis]);
        track.before[piece] = track.after[piece] = 0;
    }
    return piece;
}

void SlackBin::assign(const GridBin& bin, std::vector<int>& removed) {
    clear(bin.type);
    std::array<Lanes, 3> starts{};
    for (const GridPlacement& placement : bin.placements) {
        if (std::popcount(used_) == capacity) {
            removed.push_back(placement.item);
            continue;
        }
        const int piece = occupy(placement.item, placement.box.size());
        for (int axis = 0; axis < 3; ++axis)
            starts[axis][piece] = static_cast<Short>(placement.box.lo[axis]);
    }
    Random random(used_);
    relateAll(starts, random);
    settle();
}

void SlackBin::assignPartOf(const SlackBin& source, int wanted, Random& random, std::vector<int>& removed) {
    Set leaving = 0;
    if (random.chance(slackBinParams.emptyChance)) {
        leaving = source.used_;
    } else {
        if (wanted >= 0 && random.chance(slackBinParams.makeWayChance))
            leaving = source.inTheWayOf(wanted, random);
        const double share = random.unit() * (leaving != 0 ? slackBinParams.mostBesides : 1);
        const auto limit = static_cast<std::uint64_t>(share * 0x1p64);
        eachMember(source.used_, [&](int piece) { leaving |= random.next() < limit ? only(piece) : 0; });
    }
    eachMember(leaving, [&](int piece) { removed.push_back(source.items_[piece]); });
    clear(source.type_);
    if (leaving == source.used_)
        return;
    // Those that stay are related anew, so two that are apart along two axes may swap one for the other.
    const Spot lateness{random.below(3), random.below(3), random.below(3)};
    std::array<Lanes, 3> starts{};
    eachMember(source.used_ & ~leaving, [&](int old) {
        Vec shape{};
        for (int axis = 0; axis < 3; ++axis)
            shape[axis] = source.tracks_[axis].size[old];
        const int piece = occupy(source.items_[old], shape);
        for (int axis = 0; axis < 3; ++axis) {
            const Track& track = source.tracks_[axis];
            const int earliest = track.end[old] - track.size[old];
            starts[axis][piece] =
                static_cast<Short>(earliest + lateness[axis] * (track.latest[old] - earliest) / 2);
        }
    });
    relateAll(starts, random);
    settle();
}

/// Chooses every relation anew, to agree with pieces that start at `starts`.
void SlackBin::relateAll(const std::array<Lanes, 3>& starts, Random& random) {
    std::array<Lanes, 3> ends{};
    for (int axis = 0; axis < 3; ++axis)
        for (int piece = 0; piece < capacity; ++piece)
            ends[axis][piece] = static_cast<Short>(starts[axis][piece] + tracks_[axis].size[piece]);
    const auto axes = anyAxisOrder(random);
    eachMember(used_, [&](int piece) {
        Set open = used_ & ~only(piece);
        for (const int axis : axes) {
            Track& track = tracks_[axis];
            track.before[piece] = lessThan(ends[axis], starts[axis][piece] + 1, open);
            track.after[piece] = open & ~lessThan(starts[axis], ends[axis][piece], open);
            open &= ~(track.before[piece] | track.after[piece]);
        }
    });
}

/// Works out every earliest and latest place from the relations.
void SlackBin::settle() {
    for (Track& track : tracks_) {
        std::array<int, capacity> order;
        int count = 0;
        for (Set waiting = used_; waiting != 0;)
            eachMember(waiting, [&](int piece) {
                const bool ready = (track.before[piece] & waiting) == 0;
                order[count & (capacity - 1)] = ready ? piece : order[count & (capacity - 1)];
                count += ready ? 1 : 0;
                waiting &= ~(ready ? only(piece) : 0);
            });
        for (int step = 0; step < count; ++step) {
            const int early = order[step];
            Short start = 0;
            eachMember(track.before[early], [&](int other) { start = std::max(start, track.end[other]); });
            track.end[early] = static_cast<Short>(start + track.size[early]);
            const int late = order[count - 1 - step];
            Short end = track.room;
            eachMember(track.after[late], [&](int other) { end = std::min(end, track.latest[other]); });
            track.latest[late] = static_cast<Short>(end - track.size[late]);
        }
    }
}

void SlackBin::pushLater(Track& track, int piece) {
    eachMember(track.after[piece], [&](int other) {
        if (const int end = track.end[piece] + track.size[other]; end > track.end[other]) {
            track.end[other] = static_cast<Short>(end);
            pushLater(track, other);
        }
    });
}

void SlackBin::pushEarlier(Track& track, int piece) {
    eachMember(track.before[piece], [&](int other) {
        if (const int start = track.latest[piece] - track.size[other]; start < track.latest[other]) {
            track.latest[other] = static_cast<Short>(start);
            pushEarlier(track, other);
        }
    });
}

/// Looks for a place where no piece is in a new one's way. It starts at the origin, and passes one piece that
/// is in the way at a time, along each axis that has the room.
template <int Width>
class SlackBin::SpotSearch {
public:
    SpotSearch(const SlackBin& bin, const Vec& shape, Random& random)
        : bin_(bin), shape_(shape), axes_(anyAxisOrder(random)) {}

    bool run() {
        Sets level{};
        Sets passable{};
        for (int turn = 0; turn < 3; ++turn) {
            const Track& track = bin_.tracks_[axes_[turn]];
            const auto size = static_cast<int>(shape_[axes_[turn]]);
            level[turn] = lessThan<Width>(track.latest, size, bin_.used_);
            passable[turn] = lessThan<Width>(track.end, track.room - size + 1, bin_.used_);
        }
        return search(level, passable);
    }
    const Spot& spot() const { return spot_; }

private:
    using Sets = std::array<Set, 3>; ///< in the order of `axes_`

    /// A piece is `level` with the new one along an axis if it can be neither before it nor after it.
    bool search(const Sets& level, Sets passable) {
        const Set blockers = level[0] & level[1] & level[2];
        if (blockers == 0)
            return true;
        if ((blockers & ~(passable[0] | passable[1] | passable[2])) != 0)
            return false;
        const Set forced =
            blockers & ~((passable[0] & passable[1]) | (passable[2] & (passable[0] | passable[1])));
        const int piece = std::countr_zero(forced != 0 ? forced : blockers);
        const Set ways =
            (passable[0] >> piece & 1) | (passable[1] >> piece & 1) << 1 | (passable[2] >> piece & 1) << 2;
        for (Set left = ways; left != 0; left &= left - 1) {
            const int turn = std::countr_zero(left);
            const int axis = axes_[turn];
            const Track& track = bin_.tracks_[axis];
            const int start = track.end[piece];
            Sets next = level;
            next[turn] = lessThan<Width>(track.latest, start + static_cast<int>(shape_[axis]), bin_.used_) &
                         ~lessThan<Width>(track.end, start + 1, bin_.used_);
            const int before = std::exchange(spot_[axis], start);
            if (search(next, passable))
                return true;
            spot_[axis] = before;
            // Every place from there on has been tried.
            passable[turn] = lessThan<Width>(track.end, start, passable[turn]);
        }
        return false;
    }

    const SlackBin& bin_;
    const Vec& shape_;
    std::array<int, 3> axes_;
    Spot spot_{};
};

SlackBin::Set SlackBin::inTheWayOf(int item, Random& random) const {
    const auto& shapes = instance_->items()[item].shapes;
    const Vec& shape = shapes[random.below(std::ssize(shapes))];
    if (!fitsIn(shape, instance_->binTypes()[type_].size))
        return 0;
    Set best = used_;
    double least = volume_;
    for (int tries = slackBinParams.wayTries; tries > 0; --tries) {
        Set blockers = used_;
        for (int axis = 0; axis < 3; ++axis) {
            const Track& track = tracks_[axis];
            const auto size = static_cast<int>(shape[axis]);
            const int ahead = random.below(std::ssize(items()) + 1) - 1;
            const int start = ahead < 0 ? 0 : std::min<int>(track.end[ahead], track.room - size);
            blockers =
                lessThan(track.latest, start + size, blockers) & ~lessThan(track.end, start + 1, blockers);
        }
        double volume = 0;
        eachMember(blockers, [&](int piece) { volume += instance_->items()[items_[piece]].volume; });
        if (volume < least) {
            least = volume;
            best = blockers;
        }
    }
    return best;
}

template <int Width>
bool SlackBin::insertAs(int item, const Vec& shape, Random& random) {
    SpotSearch<Width> search(*this, shape, random);
    if (!search.run())
        return false;
    // All lanes are read before any is written, since a vector waits for the single writes into it.
    std::array<std::pair<Set, Set>, 3> sides{};
    Set open = used_;
    for (const int axis : anyAxisOrder(random)) {
        const Track& track = tracks_[axis];
        const int start = search.spot()[axis];
        auto& [before, after] = sides[axis];
        before = lessThan<Width>(track.end, start + 1, open);
        after = open & ~before & ~lessThan<Width>(track.latest, start + static_cast<int>(shape[axis]), open);
        open &= ~(before | after);
    }
    const int piece = occupy(item, shape);
    for (int axis = 0; axis < 3; ++axis) {
        const auto [before, after] = sides[axis];
        if ((before | after) == 0)
            continue;
        Track& track = tracks_[axis];
        const int size = track.size[piece];
        track.before[piece] = before;
        track.after[piece] = after;
        Short start = 0;
        Short end = track.room;
        eachMember(before, [&](int other) {
            track.after[other] |= only(piece);
            start = std::max(start, track.end[other]);
        });
        eachMember(after, [&](int other) {
            track.before[other] |= only(piece);
            end = std::min(end, track.latest[other]);
        });
        track.end[piece] = static_cast<Short>(start + size);
        track.latest[piece] = static_cast<Short>(end - size);
        pushLater(track, piece);
        pushEarlier(track, piece);
    }
    return true;
}

bool SlackBin::insert(int item, Random& random) {
    const GridItem& newcomer = instance_->items()[item];
    const GridBinType& type = instance_->binTypes()[type_];
    if (volume_ + newcomer.volume > type.volume * (1 + 1e-9) || weight_ + newcomer.weight > type.payload ||
        used_ == ~Set{0})
        return false;
    const int shapes = static_cast<int>(newcomer.shapes.size());
    const int firstShape = shapes > 1 ? random.below(shapes) : 0;
    for (int turn = 0; turn < shapes; ++turn) {
        const Vec& shape = newcomer.shapes[firstShape + turn - (firstShape + turn < shapes ? 0 : shapes)];
        if (!fitsIn(shape, type.size))
            continue;
        if (used_ == 0) {
            occupy(item, shape);
            return true;
        }
        if (used_ >> 16 == 0 ? insertAs<16>(item, shape, random) : insertAs<capacity>(item, shape, random))
            return true;
    }
    return false;
}

GridBin SlackBin::bin() const {
    GridBin bin{type_};
    eachMember(used_, [&](int piece) {
        Box box;
        for (int axis = 0; axis < 3; ++axis) {
            box.hi[axis] = tracks_[axis].end[piece];
            box.lo[axis] = box.hi[axis] - tracks_[axis].size[piece];
        }
        bin.placements.push_back({items_[piece], box});
    });
    std::ranges::stable_sort(bin.placements, {},
                             [](const GridPlacement& placement) { return placement.box.lo[2]; });
    return bin;
}

} // namespace estiva::search
