#include "engine/bounds/arrangement.h"

#include <bit>

namespace estiva::bounding {
namespace {

using PieceSet = std::uint16_t;
static_assert(mostExactPieces <= std::numeric_limits<PieceSet>::digits);

constexpr PieceSet only(int piece) {
    return static_cast<PieceSet>(1U << piece);
}

template <class Visit>
void forEachOf(unsigned set, Visit visit) {
    for (; set != 0; set &= set - 1)
        visit(std::countr_zero(set));
}

/// Which pieces lie wholly before which along one axis, and the room that this takes.
struct AxisOrder {
    template <class Value>
    using ByPiece = std::array<Value, mostExactPieces>;

    ByPiece<Coord> size{};
    ByPiece<Coord> head{}, tail{};       ///< the longest chain before a piece, and after it
    ByPiece<PieceSet> after{}, before{}; ///< transitive
    ByPiece<PieceSet> notAfter{};        ///< ruled out by symmetry or by a branch that failed

    Coord slack(int first, int second, Coord room) const {
        if ((notAfter[first] | before[first]) & only(second))
            return -1;
        return room - (head[first] + size[first] + size[second] + tail[second]);
    }

    /// False if it would imply an order that is ruled out.
    bool putBefore(int first, int second) {
        const auto earlier = static_cast<PieceSet>(before[first] | only(first));
        const auto later = static_cast<PieceSet>(after[second] | only(second));
        bool allowed = true;
        forEachOf(earlier, [&](int piece) {
            after[piece] |= later;
            allowed &= (notAfter[piece] & later) == 0;
        });
        forEachOf(later, [&](int piece) { before[piece] |= earlier; });
        lengthen(head, after, second, head[first] + size[first]);
        lengthen(tail, before, first, tail[second] + size[second]);
        return allowed;
    }

    void lengthen(ByPiece<Coord>& chain, const ByPiece<PieceSet>& beyond, int piece, Coord length) const {
        if (chain[piece] >= length)
            return;
        chain[piece] = length;
        forEachOf(beyond[piece], [&](int next) { lengthen(chain, beyond, next, length + size[piece]); });
    }
};

/// Branches on relative positions (Martello, Pisinger, Vigo, den Boef and Korst 2007). Pieces join one by
/// one, each as near the origin as its orders allow; two that then overlap are parted in each possible way.
class Arranger {
public:
    Arranger(const Relaxation& relaxation, std::span<const int> articles, Work& work, const LayoutSink& sink)
        : relaxation_(relaxation), articles_(articles), work_(work), sink_(sink) {}

    Fit run() { return join(0) ? Fit::Yes : undecided_ ? Fit::Unknown : Fit::No; }

private:
    struct Parting {
        int axis, first, second;
    };
    struct Partings {
        std::array<Parting, 6> ways;
        int count = 0;
    };

    std::span<const Vec> shapesOf(int piece) const { return relaxation_.articles[articles_[piece]].shapes; }
    Vec sizeOf(int piece) const { return {axes_[0].size[piece], axes_[1].size[piece], axes_[2].size[piece]}; }
    bool hasTwin(int piece) const { return std::ranges::count(articles_, articles_[piece]) > 1; }

    bool join(int piece) {
        if (piece == std::ssize(articles_))
            return offerLayout();
        const bool followsTwin = piece > 0 && articles_[piece] == articles_[piece - 1];
        const std::span<const Vec> shapes = shapesOf(piece);
        for (int shape = followsTwin ? shapeTaken_[piece - 1] : 0; shape < std::ssize(shapes); ++shape) {
            shapeTaken_[piece] = shape;
            for (int axis = 0; axis < 3; ++axis)
                axes_[axis].size[piece] = shapes[shape][axis];
            breakSymmetry(piece);
            if (leavesRoomForEach(piece + 1) && part(piece + 1))
                return true;
        }
        return false;
    }

    /// Equal boxes are numbered along x, and mirroring puts the second piece not before the first. Mirrored
    /// layouts stand differently, so a sink is offered those that are upside down too.
    void breakSymmetry(int piece) {
        for (AxisOrder& axis : axes_)
            axis.notAfter[piece] = 0;
        for (int twin = 0; twin < piece; ++twin)
            if (articles_[twin] == articles_[piece] && shapeTaken_[twin] == shapeTaken_[piece])
                axes_[0].notAfter[piece] |= only(twin);
        if (piece != 1)
            return;
        axes_[1].notAfter[1] = only(0);
        if (!hasTwin(0) && !hasTwin(1))
            axes_[0].notAfter[1] = only(0);
        if (!sink_)
            axes_[2].notAfter[1] = only(0);
    }

    /// Whether each piece still to come has a shape that can share the room with each of those present.
    bool leavesRoomForEach(int present) {
        work_.spend(4 * present * (std::ssize(articles_) - present));
        for (int piece = present; piece < std::ssize(articles_); ++piece) {
            const auto suitsAll = [&](const Vec& shape) {
                for (int other = 0; other < present; ++other)
                    if (!canShare(shape, sizeOf(other), relaxation_.room))
                        return false;
                return true;
            };
            if (std::ranges::none_of(shapesOf(piece), suitsAll))
                return false;
        }
        return true;
    }

    bool overlapNow(int a, int b) const {
        return std::ranges::all_of(axes_, [&](const AxisOrder& axis) {
            return axis.head[a] < axis.head[b] + axis.size[b] && axis.head[b] < axis.head[a] + axis.size[a];
        });
    }

    /// Across first and upward last, so that the first layouts found spread over the floor.
    Partings partingsOf(int a, int b) const {
        Partings partings;
        for (const int axis : {1, 0, 2})
            for (const Parting way : {Parting{axis, a, b}, Parting{axis, b, a}})
                if (axes_[axis].slack(way.first, way.second, relaxation_.room[axis]) >= 0)
                    partings.ways[partings.count++] = way;
        return partings;
    }

    /// Of the pairs that overlap, the one with the fewest ways left.
    std::optional<Partings> tightestOverlap(int present) const {
        std::optional<Partings> tightest;
        for (int b = present - 1; b > 0; --b) {
            for (int a = 0; a < b; ++a) {
                if (!overlapNow(a, b))
                    continue;
                if (const Partings partings = partingsOf(a, b); !tightest || partings.count < tightest->count)
                    tightest = partings;
                if (tightest->count == 0)
                    return tightest;
            }
        }
        return tightest;
    }

    bool part(int present) {
        work_.spend(60 + 3 * present * present);
        if (work_.exhausted()) {
            undecided_ = true;
            return false;
        }
        const std::optional<Partings> partings = tightestOverlap(present);
        if (!partings)
            return join(present);
        const std::span ways(partings->ways.data(), partings->count);
        for (const Parting& way : ways) {
            AxisOrder& axis = axes_[way.axis];
            const AxisOrder saved = axis;
            if (axis.putBefore(way.first, way.second) && part(present))
                return true;
            axis = saved;
            axis.notAfter[way.first] |= only(way.second);
        }
        for (const Parting& way : ways)
            axes_[way.axis].notAfter[way.first] &= static_cast<PieceSet>(~only(way.second));
        return false;
    }

    bool offerLayout() {
        if (!sink_)
            return true;
        std::vector<Box> boxes;
        boxes.reserve(articles_.size());
        for (int piece = 0; piece < std::ssize(articles_); ++piece)
            boxes.push_back(
                Box::at({axes_[0].head[piece], axes_[1].head[piece], axes_[2].head[piece]}, sizeOf(piece)));
        work_.spend(1000 * std::ssize(boxes));
        undecided_ = true;
        return sink_(boxes);
    }

    const Relaxation& relaxation_;
    std::span<const int> articles_;
    Work& work_;
    const LayoutSink& sink_;
    std::array<AxisOrder, 3> axes_;
    std::array<int, mostExactPieces> shapeTaken_{};
    bool undecided_ = false;
};

} // namespace

Fit arrange(const Relaxation& relaxation, std::span<const int> articles, Work& work, const LayoutSink& sink) {
    return std::ssize(articles) > mostExactPieces ? Fit::Unknown
                                                  : Arranger(relaxation, articles, work, sink).run();
}

} // namespace estiva::bounding
