#include "engine/heuristics/corner_bin.h"

namespace estiva {

CornerBin::CornerBin(const Instance& instance, int type)
    : instance_(&instance), load_(instance, type), envelope_(instance.binTypes()[type].size) {}

void CornerBin::reset(int type) {
    load_.reset(type);
    envelope_.reset(load_.type().size);
    tops_.clear();
}

void CornerBin::add(const GridPlacement& placement) {
    load_.add(placement);
    envelope_.add(placement.box.hi);
    if (instance_->support() > 0)
        tops_[placement.box.hi[2]].push_back(placement.box);
}

Attempt CornerBin::attempt(const Vec& corner, int item, const Vec& shape) const {
    const GridBinType& type = load_.type();
    const GridPlacement placement{item, Box::at(corner, shape)};
    if (!fitsIn(placement.box.hi, type.size))
        return {placement, Refusal::Outside};
    const Refusal refusal = load_.refusalAtCorner(placement);
    // Any point beyond a corner point is outside the envelope too.
    if (refusal == Refusal::Obstacle || refusal == Refusal::WayIn)
        for (const Vec& past : type.fixtures.cornersFrom(corner))
            if (const GridPlacement moved{item, Box::at(past, shape)};
                load_.refusalAtCorner(moved) == Refusal::None)
                return {moved, Refusal::None};
    if (refusal != Refusal::Support || !type.deck)
        return {placement, refusal};

    for (const Vec& inward : {type.deck->lo, instance_->firstPosition(type, shape)}) {
        const Vec at{std::max(corner[0], inward[0]), std::max(corner[1], inward[1]), corner[2]};
        const GridPlacement moved{item, Box::at(at, shape)};
        if (at != corner && fitsIn(moved.box.hi, type.size) && load_.refusalAtCorner(moved) == Refusal::None)
            return {moved, Refusal::None};
    }
    return {placement, refusal};
}

std::span<const Box> CornerBin::topsAt(Coord z) const {
    const auto found = tops_.find(z);
    return found == tops_.end() ? std::span<const Box>() : found->second;
}

void CornerSite::moveTo(const CornerBin& bin, const Vec& corner, const Vec& reach) {
    const GridBinType& type = bin.load().type();
    bin_ = &bin;
    corner_ = corner;
    room_ = Box{corner, type.size}.size();
    const Box around = type.hasCatches() ? Box{corner, type.size} : Box::at(corner, reach);

    near_.clear();
    for (const Vec& other : bin.envelope().corners())
        if (strictlyBelow(other, around.hi))
            near_.push_back(other);

    needsTops_ = corner[2] > 0 && bin.instance().support() > 0 && !type.hasCatches();
    tops_.clear();
    if (needsTops_)
        for (const Box& top : bin.topsAt(corner[2]))
            if (inLine(top, around, 2))
                tops_.push_back(top);
}

bool CornerSite::maySupport(const Vec& least, const Vec& most) const {
    if (!needsTops_)
        return true;
    const Box base = Box::at(corner_, most);
    double contact = 0;
    for (const Box& top : tops_)
        if (inLine(top, base, 2))
            contact += volumeOf({shared(top, base, 0), shared(top, base, 1), 1});
    // The margin leaves every close call to the rules.
    constexpr double margin = 0.999;
    const Coord gap = bin_->instance().clearance();
    return contact >= margin * bin_->instance().support() * volumeOf({least[0] - gap, least[1] - gap, 1});
}

} // namespace estiva
