#include "engine/rules/load.h"

#include "engine/geometry/support.h"

#include <utility>

namespace estiva {

Load::Load(const Instance& instance, int hold) : instance_(&instance), columns_(2, {}), lanes_(0, {}) {
    reset(hold);
}

void Load::reset(int hold) {
    filling_.hold = hold;
    filling_.puts.clear();
    weight_ = {};
    volume_ = 0;
    columns_.reset(this->hold().size);
    lanes_.reset(this->hold().size);
    bearings_.clear();
    firstBearing_.assign(1, 0);
    carried_.clear();
}

Refusal Load::refusal(const Put& put) const {
    Refusal refusal = refusalAlone(put);
    if (refusal == Refusal::None &&
        columns_.any(put.box, [&](int, const Box& other) { return shared(put.box, other, 2) > 0; }))
        refusal = Refusal::Overlap;
    if (refusal == Refusal::None)
        refusal = refusalFromBelow(put);
    return refusal == Refusal::None ? refusalFromAround(put) : refusal;
}

Refusal Load::refusalAtCorner(const Put& put) const {
    Refusal refusal = refusalAlone(put);
    if (refusal == Refusal::None)
        refusal = refusalFromBelow(put);
    return refusal == Refusal::None && breaksStops(put) ? Refusal::Stop : refusal;
}

void Load::add(const Put& put) {
    const Kind& kind = instance_->kinds()[put.kind];
    if (instance_->hasLoadLimits()) {
        findBearings(put.box);
        passDown(kind.weight.real());
        for (const int piece : reached_)
            carried_[piece] += extra_[piece];
        bearings_.insert(bearings_.end(), newBearings_.begin(), newBearings_.end());
        firstBearing_.push_back(static_cast<int>(bearings_.size()));
        carried_.push_back(0);
    }
    filling_.puts.push_back(put);
    weight_ += kind.weight;
    volume_ += kind.volume;
    columns_.add(put.box);
    if (hold().hasDoor || instance_->hasStops())
        lanes_.add(put.box);
}

void Load::findTops(const Box& space, std::vector<Box>& tops) const {
    tops.clear();
    columns_.each(space, [&](int, const Box& other) {
        if (other.hi[2] == space.lo[2])
            tops.push_back(other);
    });
}

Refusal Load::refusalAlone(const Put& put) const {
    const Kind& kind = instance_->kinds()[put.kind];
    if (!Box{{}, hold().size}.contains(put.box))
        return Refusal::Outside;
    if (!fitsIn(put.box.size(), hold().opening))
        return Refusal::Door;
    if (kind.floorOnly && put.box.lo[2] > 0)
        return Refusal::FloorOnly;
    return weight_ + kind.weight > hold().payload ? Refusal::Payload : Refusal::None;
}

Refusal Load::refusalFromBelow(const Put& put) const {
    if (instance_->isPlain())
        return Refusal::None;
    if (put.box.lo[2] == 0)
        return instance_->standsOnFloor(hold(), put.box) ? Refusal::None : Refusal::Support;
    findBearings(put.box);
    if (instance_->support() > 0 &&
        !isSupported(instance_->withoutClearance(put.box), contacts_, instance_->support()))
        return Refusal::Support;
    if (std::ranges::any_of(newBearings_,
                            [&](const Bearing& bearing) { return !kindOf(bearing.below).stackable; }))
        return Refusal::NotStackable;
    if (instance_->hasLoadLimits() && !passDown(instance_->kinds()[put.kind].weight.real()))
        return Refusal::MaxLoad;
    return Refusal::None;
}

Refusal Load::refusalFromAround(const Put& put) const {
    if (instance_->isPlain())
        return Refusal::None;
    // A box slid in under another would take over part of its load. With load limits that is refused
    // rather than worked out, since no solver gains much by it.
    const bool stackable = instance_->kinds()[put.kind].stackable;
    if ((!stackable || instance_->hasLoadLimits()) && columns_.any(put.box, [&](int, const Box& other) {
            return other.lo[2] == put.box.hi[2] &&
                   inLine(instance_->withoutClearance(put.box), instance_->withoutClearance(other), 2);
        }))
        return stackable ? Refusal::MaxLoad : Refusal::NotStackable;
    if (breaksStops(put))
        return Refusal::Stop;
    return hold().hasDoor && closesCycle(put.box) ? Refusal::Order : Refusal::None;
}

template <class Visit>
bool Load::anyInLine(const Box& box, Visit&& visit) const {
    const Box body = instance_->withoutClearance(box);
    const auto along = [&](const BoxIndex& index, int axis) {
        return index.any(body, [&](int piece, const Box& other) {
            return inLine(body, instance_->withoutClearance(other), axis) &&
                   visit(piece, other.lo[axis] > body.lo[axis]);
        });
    };
    return along(columns_, 2) || along(lanes_, 0);
}

bool Load::breaksStops(const Put& put) const {
    const Stop stop = instance_->kinds()[put.kind].stop;
    return stop != Stop() && anyInLine(put.box, [&](int piece, bool inTheWay) {
               const Stop other = kindOf(piece).stop;
               return other != Stop() && (inTheWay ? other > stop : other < stop);
           });
}

void Load::findBearings(const Box& box) const {
    contacts_.clear();
    newBearings_.clear();
    if (box.lo[2] == 0)
        return;
    const Box body = instance_->withoutClearance(box);
    double area = 0;
    columns_.each(body, [&](int piece, const Box& other) {
        if (other.hi[2] != body.lo[2] || !inLine(body, instance_->withoutClearance(other), 2))
            return;
        contacts_.push_back(intersection(body, instance_->withoutClearance(other)));
        newBearings_.push_back({piece, baseArea(contacts_.back())});
        area += newBearings_.back().share;
    });
    for (Bearing& bearing : newBearings_)
        bearing.share /= area;
}

bool Load::passDown(double weight) const {
    extra_.resize(carried_.size());
    seen_.resize(carried_.size());
    open_.clear();
    reached_.clear();
    const auto press = [&](const Bearing& bearing, double load) {
        if (!std::exchange(seen_[bearing.below], true)) {
            extra_[bearing.below] = 0;
            open_.push_back(bearing.below);
            std::ranges::push_heap(open_);
        }
        extra_[bearing.below] += load * bearing.share;
    };
    for (const Bearing& bearing : newBearings_)
        press(bearing, weight);

    // Supports are added before what they carry, so falling numbers visit each box after all that is on it.
    bool holds = true;
    while (!open_.empty()) {
        std::ranges::pop_heap(open_);
        const int piece = open_.back();
        open_.pop_back();
        seen_[piece] = false;
        reached_.push_back(piece);
        holds &= carried_[piece] + extra_[piece] <= kindOf(piece).maxLoad.real() * (1 + 1e-12);
        for (int at = firstBearing_[piece]; at < firstBearing_[piece + 1]; ++at)
            press(bearings_[at], extra_[piece]);
    }
    return holds;
}

bool Load::closesCycle(const Box& box) const {
    // Follows "must be loaded before" from the new box, looking for one that must precede it.
    const Box body = instance_->withoutClearance(box);
    seen_.resize(puts().size());
    reached_.clear();
    const auto follow = [&](const Box& from) {
        return anyInLine(from, [&](int piece, bool later) {
            if (!later || std::exchange(seen_[piece], true))
                return false;
            reached_.push_back(piece);
            const Box other = instance_->withoutClearance(puts()[piece].box);
            return (other.lo[2] < body.lo[2] && inLine(other, body, 2)) ||
                   (other.lo[0] < body.lo[0] && inLine(other, body, 0));
        });
    };
    bool cycle = follow(box);
    for (std::size_t next = 0; next < reached_.size() && !cycle; ++next)
        cycle = follow(puts()[reached_[next]].box);
    for (const int piece : reached_)
        seen_[piece] = false;
    return cycle;
}

bool obeysRules(const Instance& instance, const Filling& filling) {
    Load load(instance, filling.hold);
    for (const Put& put : filling.puts) {
        if (load.refusalAtCorner(put) != Refusal::None)
            return false;
        load.add(put);
    }
    return true;
}

} // namespace estiva
