#include "engine/check/bin_check.h"
#include "engine/check/obstacles.h"

#include <cmath>
#include <map>

namespace estiva::checking {
namespace {

/// Above any payload, and far from overflow: a faulty plan may place one piece any number of times.
constexpr Weight heaviestSum = limits::totalWeight * 2;

bool isInside(const Cuboid& box, const BinType& bin) {
    const Position end = box.farCorner();
    return std::min({box.at.x, box.at.y, box.at.z}) >= Length() &&
           Size{end.x, end.y, end.z}.fitsIn(bin.space());
}

} // namespace

bool isMeasurable(const Cuboid& box) {
    for (const int axis : {alongX, alongY, alongZ})
        if (box.size[axis] <= Length() || box.size[axis] > limits::length || box.at[axis] < -limits::length ||
            box.at[axis] > limits::length * 3)
            return false;
    return true;
}

bool passesDoor(const Size& size, const BinType& bin) {
    const auto door = bin.doorInUse();
    return !door || (size.width <= door->width && size.height <= door->height);
}

BinCheck::BinCheck(const Conditions& given, const PackedBin& bin, int index, Findings& findings)
    : given_(given), bin_(bin), type_(given.type), index_(index), findings_(findings),
      loads_(bin.placements.size()) {}

void BinCheck::run() {
    checkPayload();
    pieces_.reserve(bin_.placements.size());
    for (int step = 0; step < std::ssize(bin_.placements); ++step)
        checkAlone(step);

    if (given_.onTop > 0 && !pieces_.empty())
        spreadTopLoad();

    // From the top down, so that a piece has received all its load when it passes it on.
    std::ranges::stable_sort(pieces_, std::greater(), [](const Piece& piece) { return piece.low[alongZ]; });
    tree_.emplace(pieces_, given_.clearance);
    for (const Obstacle& obstacle : type_.obstacles)
        if (obstacle.bearing)
            ledges_.push_back(Piece::of(obstacle.box, -1));
    if (std::ranges::any_of(pieces_, [](const Piece& piece) { return piece.item->maxTiers.has_value(); }))
        beneath_.resize(bin_.placements.size());
    for (const Piece& piece : pieces_) {
        if (findings_.full())
            return;
        tree_->findNeighbours(piece, neighbours_);
        checkObstacles(piece);
        checkSpacing(piece);
        checkFooting(piece);
        passLoadDown(piece);
        checkPrecedence(piece, alongZ, Precedence::LaterStep, Kind::OrderAbove);
        if (type_.isEntered())
            checkPrecedence(piece, type_.wayOut(), Precedence::LaterStep, Kind::OrderInFront);
        if (piece.item->stop) {
            checkPrecedence(piece, alongZ, Precedence::EarlierStop, Kind::StopAbove);
            checkPrecedence(piece, type_.wayOut(), Precedence::EarlierStop, Kind::StopInFront);
        }
    }
    if (!beneath_.empty())
        checkTiers();
}

void BinCheck::checkPayload() {
    Weight total;
    for (const Placement& placement : bin_.placements)
        if (indexOf(placement.item) < given_.items.size())
            total = std::min(heaviestSum, total + given_.items[indexOf(placement.item)].weight);
    if (type_.payload && total > *type_.payload)
        findings_.add({.kind = Kind::Payload,
                       .bin = index_,
                       .type = bin_.type,
                       .reading = Reading<Weight>{total, *type_.payload}});
}

void BinCheck::checkAlone(int step) {
    const Placement& placement = bin_.placements[step];
    if (indexOf(placement.item) >= given_.items.size()) {
        findings_.add({.kind = Kind::UnknownItem, .bin = index_, .step = step});
        return;
    }
    const ItemType& item = given_.items[indexOf(placement.item)];
    const Cuboid& box = placement.box;
    if (!canTurnInto(item.size, item.turns(), box.size))
        report(canTurnInto(item.size, Orientations::any(), box.size) ? Kind::Orientation : Kind::WrongSize,
               step);
    if (!isMeasurable(box) || !isInside(box, type_))
        report(Kind::Outside, step);
    if (!passesDoor(box.size, type_))
        report(Kind::Door, step);
    if (item.floorOnly && box.at.z != Length())
        report(Kind::FloorOnly, step);
    if (isMeasurable(box))
        pieces_.push_back(Piece::of(box, step, &item));
}

void BinCheck::spreadTopLoad() {
    const auto topOf = [](const Piece& piece) { return piece.high[alongZ]; };
    const std::int64_t top = topOf(std::ranges::max(pieces_, {}, topOf));
    const auto bearing = [&](const Piece& piece) {
        return topOf(piece) == top ? faceArea(piece, alongZ) : 0;
    };
    double area = 0;
    for (const Piece& piece : pieces_)
        area += bearing(piece);
    for (const Piece& piece : pieces_)
        loads_[piece.step] = given_.onTop * bearing(piece) / area;
}

void BinCheck::checkObstacles(const Piece& piece) {
    const auto& all = type_.obstacles;
    if (std::ranges::any_of(all, [&](const Obstacle& one) { return runsInto(piece, one); }))
        report(Kind::InObstacle, piece.step);
    else if (std::ranges::any_of(all,
                                 [&](const Obstacle& one) { return !one.bearing && restsOn(piece, one); }))
        report(Kind::OnObstacle, piece.step);
    else if (!passesObstacles(piece, type_))
        report(Kind::WayIn, piece.step);
}

void BinCheck::checkTiers() {
    // For each piece, the most of each limited row in any stack that it tops.
    std::vector<std::map<const ItemType*, int>> tiers(beneath_.size());
    std::for_each(pieces_.rbegin(), pieces_.rend(), [&](const Piece& piece) {
        auto& own = tiers[piece.step];
        for (const int below : beneath_[piece.step])
            for (const auto& [item, count] : tiers[below])
                own[item] = std::max(own[item], count);
        if (const auto most = piece.item->maxTiers; most && ++own[piece.item] > *most)
            report(Kind::Tiers, piece.step, -1, Reading<int>{own[piece.item], *most});
    });
}

void BinCheck::checkSpacing(const Piece& piece) {
    const Length clearance = given_.clearance;
    for (const Piece* other : neighbours_) {
        if (other->step > piece.step || gapBetween(piece, *other, alongZ) >= 0)
            continue;
        const Length gap(groundGap(piece, *other));
        if (gap < Length())
            report(Kind::Overlap, piece.step, other->step);
        else if (gap < clearance)
            report(Kind::Clearance, piece.step, other->step, Reading<Length>{gap, clearance});
    }
}

void BinCheck::checkFooting(const Piece& piece) {
    supports_.clear();
    for (const Piece* other : neighbours_) {
        if (other->high[alongZ] != piece.low[alongZ] || !liesBehind(*other, piece, alongZ))
            continue;
        supports_.push_back(other);
        if (!other->item->stackable)
            report(Kind::NotStackable, other->step, piece.step);
        else if (other->item->carries == Carries::Same && other->item != piece.item)
            report(Kind::OtherKind, other->step, piece.step);
        if (!beneath_.empty())
            beneath_[piece.step].push_back(other->step);
    }
    for (const Piece& ledge : ledges_)
        if (ledge.high[alongZ] == piece.low[alongZ] && liesBehind(ledge, piece, alongZ))
            supports_.push_back(&ledge);

    const Share needed = given_.support;
    const bool onFloor = piece.low[alongZ] <= 0;
    if (needed == Share() || (onFloor && type_.overhang() == Length()))
        return;
    const Footing footing = onFloor ? footingOnFloor(piece, type_) : footingOn(piece, supports_);
    if (!footing.hasShare(needed)) {
        const Share found(std::llround(footing.share * percent(100).real()));
        report(Kind::Support, piece.step, -1, Reading<Share>{std::min(found, needed - Share(1)), needed});
    } else if (!footing.centred) {
        report(Kind::OffCentre, piece.step);
    }
}

void BinCheck::passLoadDown(const Piece& piece) {
    const double load = loads_[piece.step];
    if (const auto& limit = piece.item->maxLoad; limit && load > limit->real() * (1 + tolerance)) {
        const Weight found(std::llround(std::min(load, heaviestSum.real())));
        report(Kind::MaxLoad, piece.step, -1, Reading<Weight>{std::max(found, *limit + Weight(1)), *limit});
    }
    double contact = 0;
    for (const Piece* support : supports_)
        contact += commonArea(piece, *support, alongZ);
    const double weight = load + piece.item->weight.real();
    for (const Piece* support : supports_)
        if (support->item)
            loads_[support->step] += weight * (commonArea(piece, *support, alongZ) / contact);
}

void BinCheck::checkPrecedence(const Piece& piece, int axis, Precedence precedence, Kind kind) {
    if (piece.low[axis] <= 0 && !tree_->hasDrums())
        return;
    // Where neighbours of no higher rank cover the whole face, they answer for all that is behind them.
    // That holds for most pieces of a large load, and spares the search through the whole column.
    double covered = 0;
    for (const Piece* other : neighbours_) {
        const std::int64_t rank = rankOf(*other, precedence);
        if (rank > 0 && rank <= rankOf(piece, precedence) && liesBehind(*other, piece, axis))
            covered += commonArea(piece, *other, axis);
    }
    if (covered >= faceArea(piece, axis) && !tree_->hasDrums())
        return;
    if (const Piece* buried = tree_->findBuried(piece, axis, precedence))
        report(kind, buried->step, piece.step);
}

void BinCheck::report(Kind kind, int step, int other, const Figures& figures) {
    findings_.add({kind, index_, step, other, bin_.placements[step].item, bin_.type, figures});
}

} // namespace estiva::checking
