#include "engine/check/piece_index.h"

#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>
#include <boost/iterator/function_output_iterator.hpp>

namespace estiva::checking {
namespace {

namespace bgi = boost::geometry::index;

// Besides x, y and z, the two ranks are coordinates, so a query skips every node that holds no piece of a
// higher rank. They are scaled to under a nanometre, so the tree never splits along them.
using RankedPoint = boost::geometry::model::point<double, 5, boost::geometry::cs::cartesian>;
using RankedBox = boost::geometry::model::box<RankedPoint>;
using Entry = std::pair<RankedBox, const Piece*>;

constexpr double rankScale = 0x1p-32;
constexpr double farAway = 0x1p60;

int rankAxis(Precedence precedence) {
    return precedence == Precedence::LaterStep ? 3 : 4;
}

double rankCoordinate(std::int64_t rank) {
    return static_cast<double>(rank) * rankScale;
}

/// Boost's boxes are closed, and meet when they only touch. A region therefore names the first and the
/// last nanometre that it takes up. Doubles hold these exactly.
struct Region {
    std::array<double, 5> first{}, last{0, 0, 0, farAway, farAway};

    Region(const Piece& piece, std::int64_t clearance) {
        for (const int axis : {alongX, alongY, alongZ}) {
            first[axis] = static_cast<double>(piece.low[axis]);
            last[axis] = static_cast<double>(piece.high[axis] - 1 + (axis == alongZ ? 0 : clearance));
        }
    }
    RankedBox box() const { return {pointAt(first), pointAt(last)}; }

    static RankedPoint pointAt(const std::array<double, 5>& at) {
        RankedPoint point{};
        point.set<0>(at[0]);
        point.set<1>(at[1]);
        point.set<2>(at[2]);
        point.set<3>(at[3]);
        point.set<4>(at[4]);
        return point;
    }
};

} // namespace

struct PieceIndex::Tree {
    bgi::rtree<Entry, bgi::linear<8>> entries;

    template <class Visit>
    void forEachIn(const Region& region, Visit visit) const {
        entries.query(bgi::intersects(region.box()), boost::make_function_output_iterator(
                                                         [&](const Entry& entry) { visit(*entry.second); }));
    }
};

std::int64_t rankOf(const Piece& piece, Precedence precedence) {
    if (precedence == Precedence::LaterStep)
        return std::int64_t{piece.step} + 1;
    return piece.item->stop ? limits::pieces + 1 - piece.item->stop->raw() : 0;
}

PieceIndex::PieceIndex(std::span<const Piece> pieces, Length clearance)
    : clearance_(clearance.raw()), hasDrums_(std::ranges::any_of(pieces, &Piece::isRound)) {
    std::vector<Entry> entries;
    entries.reserve(pieces.size());
    for (const Piece& piece : pieces) {
        Region region(piece, clearance_);
        for (const Precedence precedence : {Precedence::LaterStep, Precedence::EarlierStop}) {
            const int axis = rankAxis(precedence);
            region.first[axis] = region.last[axis] = rankCoordinate(rankOf(piece, precedence));
        }
        entries.emplace_back(region.box(), &piece);
    }
    tree_ = std::make_unique<Tree>(Tree{{entries.begin(), entries.end()}});
}

PieceIndex::~PieceIndex() = default;

void PieceIndex::findNeighbours(const Piece& piece, std::vector<const Piece*>& found) const {
    Region region(piece, clearance_);
    --region.first[alongX];
    --region.first[alongY];
    --region.first[alongZ];
    found.clear();
    tree_->forEachIn(region, [&](const Piece& other) {
        if (&other != &piece)
            found.push_back(&other);
    });
}

const Piece* PieceIndex::findBuried(const Piece& piece, int axis, Precedence precedence) const {
    Region region(piece, 0);
    if (!hasDrums_)
        region.last[axis] = region.first[axis] - 1;
    region.first[axis] = -farAway;
    region.first[rankAxis(precedence)] = rankCoordinate(rankOf(piece, precedence) + 1);
    const Piece* nearest = nullptr;
    tree_->forEachIn(region, [&](const Piece& other) {
        if (liesBehind(other, piece, axis) && (!nearest || other.high[axis] > nearest->high[axis]))
            nearest = &other;
    });
    return nearest;
}

} // namespace estiva::checking
