#include "engine/heuristics/corner_bin.h"

namespace estiva {

CornerBin::CornerBin(const Instance& instance, int hold)
    : instance_(&instance), load_(instance, hold), envelope_(instance.holds()[hold].size) {}

void CornerBin::reset(int hold) {
    load_.reset(hold);
    envelope_.reset(load_.hold().size);
    tops_.clear();
}

void CornerBin::add(const Put& put) {
    load_.add(put);
    envelope_.add(put.box.hi);
    if (instance_->support() > 0)
        tops_[put.box.hi[2]].push_back(put.box);
}

Attempt CornerBin::attempt(const Vec& corner, int kind, const Vec& shape) const {
    const Hold& hold = load_.hold();
    const Put put{kind, Box::at(corner, shape)};
    if (!fitsIn(put.box.hi, hold.size))
        return {put, Refusal::Outside};
    const Refusal refusal = load_.refusalAtCorner(put);
    if (refusal != Refusal::Support || !hold.deck)
        return {put, refusal};

    // Any point beyond a corner point is outside the envelope too.
    for (const Vec& inward : {hold.deck->lo, instance_->firstPosition(hold, shape)}) {
        const Vec at{std::max(corner[0], inward[0]), std::max(corner[1], inward[1]), corner[2]};
        const Put moved{kind, Box::at(at, shape)};
        if (at != corner && fitsIn(moved.box.hi, hold.size) && load_.refusalAtCorner(moved) == Refusal::None)
            return {moved, Refusal::None};
    }
    return {put, refusal};
}

std::span<const Box> CornerBin::topsAt(Coord z) const {
    const auto found = tops_.find(z);
    return found == tops_.end() ? std::span<const Box>() : found->second;
}

void CornerSite::moveTo(const CornerBin& bin, const Vec& corner, const Vec& reach) {
    const Hold& hold = bin.load().hold();
    bin_ = &bin;
    corner_ = corner;
    room_ = Box{corner, hold.size}.size();
    const Box around = hold.deck ? Box{corner, hold.size} : Box::at(corner, reach);

    near_.clear();
    for (const Vec& other : bin.envelope().corners())
        if (strictlyBelow(other, around.hi))
            near_.push_back(other);

    needsTops_ = corner[2] > 0 && bin.instance().support() > 0 && !hold.deck;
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
