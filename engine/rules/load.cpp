#include "engine/rules/load.h"

#include "engine/geometry/support.h"

#include <utility>

namespace estiva {

Load::Load(const Instance& instance, int type)
    : instance_(&instance), columns_(2, {}), lanes_(0, {}), classes_(instance.classes()) {
    reset(type);
}

void Load::reset(int type) {
    bin_.type = type;
    bin_.placements.clear();
    weight_ = {};
    volume_ = 0;
    columns_.reset(this->type().size);
    if (lanes_.axis() != this->type().wayOut)
        lanes_ = {this->type().wayOut, {}};
    lanes_.reset(this->type().size);
    tiers_.clear();
    firstTiers_.assign(1, 0);
    classes_.clear();
    bearings_.clear();
    firstBearing_.assign(1, 0);
    carried_.clear();
    stopEnds_.clear();
}

Refusal Load::refusal(const GridPlacement& placement) const {
    Refusal refusal = refusalAlone(placement);
    if (refusal == Refusal::None && overlapsAny(placement))
        refusal = Refusal::Overlap;
    if (refusal == Refusal::None)
        refusal = refusalFromBelow(placement);
    return refusal == Refusal::None ? refusalFromAround(placement) : refusal;
}

Refusal Load::refusalAtCorner(const GridPlacement& placement) const {
    Refusal refusal = refusalAlone(placement);
    if (refusal == Refusal::None && instance_->hasDrums() && overlapsAny(placement))
        refusal = Refusal::Overlap;
    if (refusal == Refusal::None)
        refusal = refusalFromBelow(placement);
    return refusal == Refusal::None && breaksStops(placement) ? Refusal::Stop : refusal;
}

void Load::add(const GridPlacement& placement) {
    const GridItem& item = instance_->items()[placement.item];
    if (instance_->hasLoadLimits() || instance_->hasTierLimits())
        findBearings(placement);
    if (instance_->hasTierLimits()) {
        countTiers(placement.item);
        tiers_.insert(tiers_.end(), newTiers_.begin(), newTiers_.end());
        firstTiers_.push_back(static_cast<int>(tiers_.size()));
    }
    if (instance_->hasLoadLimits()) {
        passDown(item.weight.real());
        for (const int piece : reached_)
            carried_[piece] += extra_[piece];
        bearings_.insert(bearings_.end(), newBearings_.begin(), newBearings_.end());
        firstBearing_.push_back(static_cast<int>(bearings_.size()));
        carried_.push_back(0);
    }
    bin_.placements.push_back(placement);
    weight_ += item.weight;
    volume_ += item.volume;
    classes_.add(item.cargoClass, item.tally);
    columns_.add(placement.box);
    if (type().hasDoor || instance_->hasStops())
        lanes_.add(placement.box);
    if (item.stop != Stop()) {
        auto entry = std::ranges::find(stopEnds_, item.stop, &StopEnd::stop);
        if (entry == stopEnds_.end())
            entry = stopEnds_.insert(entry, {item.stop, 0});
        entry->end = std::max(entry->end, placement.box.hi[type().wayOut]);
    }
}

std::vector<GridPlacement> Load::remove(std::vector<bool> goes) {
    std::vector<GridPlacement> kept, removed;
    for (std::size_t piece = 0; const GridPlacement& placement : placements()) {
        findBearings(placement);
        goes[piece] = goes[piece] || std::ranges::any_of(newBearings_, [&](const Bearing& bearing) {
                          return goes[bearing.below];
                      });
        (goes[piece++] ? removed : kept).push_back(placement);
    }
    reset(bin_.type);
    for (const GridPlacement& placement : kept)
        add(placement);
    return removed;
}

void Load::findTops(const Box& space, std::vector<Box>& tops) const {
    tops.clear();
    columns_.each(space, [&](int, const Box& other) {
        if (other.hi[2] == space.lo[2])
            tops.push_back(other);
    });
    for (const Fixtures::Part& part : type().fixtures.parts())
        if (part.bearing && part.body.hi[2] == space.lo[2] && inLine(part.body, space, 2))
            tops.push_back(part.body);
}

bool Load::overlapsAny(const GridPlacement& placement) const {
    const Outline own = outlineOf(placement);
    return columns_.any(placement.box, [&](int piece, const Box& other) {
        if (shared(placement.box, other, 2) <= 0)
            return false;
        const Outline theirs = outlineOf(placements()[piece]);
        return !(own.round || theirs.round) || roundsMeet(own, theirs, instance_->clearance());
    });
}

Refusal Load::refusalAlone(const GridPlacement& placement) const {
    const GridItem& item = instance_->items()[placement.item];
    if (!Box{{}, type().size}.contains(placement.box))
        return Refusal::Outside;
    if (!fitsIn(placement.box.size(), type().opening))
        return Refusal::Door;
    if (item.floorOnly && placement.box.lo[2] > 0)
        return Refusal::FloorOnly;
    if (weight_ + item.weight > type().payload)
        return Refusal::Payload;
    if (const Refusal refusal =
            item.cargoClass > 0 ? classes_.refusal(item.cargoClass, item.tally) : Refusal::None;
        refusal != Refusal::None)
        return refusal;
    return type().fixtures.empty() ? Refusal::None : instance_->refusalByFixtures(type(), placement.box);
}

Refusal Load::refusalFromBelow(const GridPlacement& placement) const {
    if (instance_->isPlain())
        return Refusal::None;
    if (placement.box.lo[2] == 0)
        return instance_->standsOnFloor(type(), placement.box) ? Refusal::None : Refusal::Support;
    findBearings(placement);
    if (instance_->support() > 0 && !isBorne(placement))
        return Refusal::Support;
    if (!instance_->hasTenderTops())
        return Refusal::None;
    if (std::ranges::any_of(newBearings_,
                            [&](const Bearing& bearing) { return !itemOf(bearing.below).stackable; }))
        return Refusal::NotStackable;
    if (std::ranges::any_of(newBearings_, [&](const Bearing& bearing) {
            return !itemOf(bearing.below).carriesOthers && placements()[bearing.below].item != placement.item;
        }))
        return Refusal::OtherKind;
    if (instance_->hasTierLimits() && !countTiers(placement.item))
        return Refusal::Tiers;
    if (instance_->hasLoadLimits() && !passDown(instance_->items()[placement.item].weight.real()))
        return Refusal::MaxLoad;
    return Refusal::None;
}

Refusal Load::refusalFromAround(const GridPlacement& placement) const {
    if (instance_->isPlain())
        return Refusal::None;
    // A box slid in under another would take over part of its load. With limits on loads or tiers that is
    // refused rather than worked out, since no solver gains much by it.
    const GridItem& item = instance_->items()[placement.item];
    const Refusal ifCovered = !item.stackable              ? Refusal::NotStackable
                              : instance_->hasLoadLimits() ? Refusal::MaxLoad
                              : instance_->hasTierLimits() ? Refusal::Tiers
                              : !item.carriesOthers        ? Refusal::OtherKind
                                                           : Refusal::None;
    if (ifCovered != Refusal::None && columns_.any(placement.box, [&](int piece, const Box& other) {
            return other.lo[2] == placement.box.hi[2] &&
                   (ifCovered != Refusal::OtherKind || placements()[piece].item != placement.item) &&
                   meet(outlineOf(placement), outlineOf(placements()[piece]));
        }))
        return ifCovered;
    if (breaksStops(placement))
        return Refusal::Stop;
    return type().hasDoor && closesCycle(placement) ? Refusal::Order : Refusal::None;
}

/// Of two pieces in line, whether the first is the higher or the nearer to the door. The boxes around drums
/// may overlap, so their middles decide.
bool Load::comesAfter(const Outline& a, const Outline& b, int axis) {
    return a.box.lo[axis] + a.box.hi[axis] > b.box.lo[axis] + b.box.hi[axis];
}

template <class Visit>
bool Load::anyInLine(const GridPlacement& placement, Visit&& visit) const {
    const Outline own = outlineOf(placement);
    const auto along = [&](const BoxIndex& index) {
        const int axis = index.axis();
        return index.any(own.box, [&](int piece, const Box&) {
            const Outline other = outlineOf(placements()[piece]);
            return (axis == 2 ? meet(own, other) : inLine(own.box, other.box, axis)) &&
                   visit(piece, comesAfter(other, own, axis));
        });
    };
    return along(columns_) || along(lanes_);
}

bool Load::breaksStops(const GridPlacement& placement) const {
    const Stop stop = instance_->items()[placement.item].stop;
    const auto mayClash = [&](const StopEnd& other) {
        return other.stop < stop || (other.stop > stop && other.end > placement.box.lo[type().wayOut]);
    };
    return stop != Stop() && std::ranges::any_of(stopEnds_, mayClash) &&
           anyInLine(placement, [&](int piece, bool inTheWay) {
               const Stop other = itemOf(piece).stop;
               return other != Stop() && (inTheWay ? other > stop : other < stop);
           });
}

void Load::findBearings(const GridPlacement& placement) const {
    contacts_.clear();
    newBearings_.clear();
    contactArea_ = 0;
    roundContacts_ = false;
    if (placement.box.lo[2] == 0)
        return;
    const Outline own = outlineOf(placement);
    const auto touch = [&](const Outline& other) {
        const bool round = own.round || other.round;
        roundContacts_ |= round;
        contacts_.push_back(intersection(own.box, other.box));
        const double area = round ? roundsShare(own, other) : baseArea(contacts_.back());
        contactArea_ += area;
        return area;
    };
    columns_.each(own.box, [&](int piece, const Box& box) {
        if (box.hi[2] != own.box.lo[2])
            return;
        if (const Outline other = outlineOf(placements()[piece]); meet(own, other))
            newBearings_.push_back({piece, touch(other)});
    });
    for (const Fixtures::Part& part : type().fixtures.parts())
        if (part.body.hi[2] == own.box.lo[2] && meet(own, {part.body}))
            touch({part.body});
    for (Bearing& bearing : newBearings_)
        bearing.share /= contactArea_;
}

/// Where drums touch, more than half of the base is asked for, which spares the test of the centre.
bool Load::isBorne(const GridPlacement& placement) const {
    const Outline own = outlineOf(placement);
    if (!roundContacts_)
        return isSupported(own.box, contacts_, instance_->support());
    return contactArea_ >= std::max(instance_->support(), 0.501) * areaOf(own) * (1 - 1e-11);
}

bool Load::countTiers(int item) const {
    newTiers_.clear();
    const auto entryOf = [&](int kind) -> Tiers& {
        const auto entry = std::ranges::find(newTiers_, kind, &Tiers::item);
        return entry == newTiers_.end() ? newTiers_.emplace_back(Tiers{kind, 0}) : *entry;
    };
    for (const Bearing& bearing : newBearings_)
        for (int at = firstTiers_[bearing.below]; at < firstTiers_[bearing.below + 1]; ++at) {
            int& count = entryOf(tiers_[at].item).count;
            count = std::max(count, tiers_[at].count);
        }
    const int most = instance_->items()[item].maxTiers;
    return most == anyTiers || ++entryOf(item).count <= most;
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
        holds &= carried_[piece] + extra_[piece] <= itemOf(piece).maxLoad.real() * (1 + 1e-12);
        for (int at = firstBearing_[piece]; at < firstBearing_[piece + 1]; ++at)
            press(bearings_[at], extra_[piece]);
    }
    return holds;
}

bool Load::closesCycle(const GridPlacement& placement) const {
    // Follows "must be loaded before" from the new box, looking for one that must precede it.
    const Outline own = outlineOf(placement);
    const int way = type().wayOut;
    seen_.resize(placements().size());
    reached_.clear();
    const auto follow = [&](const GridPlacement& from) {
        return anyInLine(from, [&](int piece, bool later) {
            if (!later || std::exchange(seen_[piece], true))
                return false;
            reached_.push_back(piece);
            const Outline other = outlineOf(placements()[piece]);
            return (comesAfter(own, other, 2) && meet(own, other)) ||
                   (comesAfter(own, other, way) && inLine(other.box, own.box, way));
        });
    };
    bool cycle = follow(placement);
    for (std::size_t next = 0; next < reached_.size() && !cycle; ++next)
        cycle = follow(placements()[reached_[next]]);
    for (const int piece : reached_)
        seen_[piece] = false;
    return cycle;
}

bool obeysRules(const Instance& instance, const GridBin& bin) {
    Load load(instance, bin.type);
    for (const GridPlacement& placement : bin.placements) {
        if (load.refusalAtCorner(placement) != Refusal::None)
            return false;
        load.add(placement);
    }
    return true;
}

} // namespace estiva
