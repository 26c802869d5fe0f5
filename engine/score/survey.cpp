#include "engine/score/survey.h"

#include "engine/model/carrier.h"

#include <utility>

namespace estiva {
namespace {

template <class Value>
int keepDistinct(std::vector<Value>& values) {
    std::ranges::sort(values);
    values.erase(std::unique(values.begin(), values.end()), values.end());
    return static_cast<int>(values.size());
}

} // namespace

Box extentOf(const GridBin& bin) {
    Box extent = bin.placements.front().box;
    for (const GridPlacement& placement : bin.placements)
        for (int axis = 0; axis < 3; ++axis) {
            extent.lo[axis] = std::min(extent.lo[axis], placement.box.lo[axis]);
            extent.hi[axis] = std::max(extent.hi[axis], placement.box.hi[axis]);
        }
    return extent;
}

void Survey::lookAt(const GridBin& bin, Aim aim) {
    bin_ = &bin;
    aim_ = aim;
    rides_ = aim == Aim::Steady || travels(instance_.modelOf(bin.type));
    ridden_ = false;
    extent_ = instance_.withoutClearance(extentOf(bin));
    moment_ = momentOf(instance_, bin);
    trim_ = trimOf(instance_, bin.type, moment_);
    blames_.assign(bin.placements.size(), 0);
}

const Ride& Survey::ride() {
    if (std::exchange(ridden_, true))
        return ride_;
    const double metres = instance_.unit().real() / millimetres(1000).real();
    const auto toBody = [&](const Box& box) {
        Body body;
        for (int axis = 0; axis < 3; ++axis) {
            body.lo[axis] = static_cast<float>(static_cast<double>(box.lo[axis]) * metres);
            body.hi[axis] = static_cast<float>(static_cast<double>(box.hi[axis]) * metres);
        }
        return body;
    };
    bodies_.resize(bin_->placements.size());
    std::ranges::transform(bin_->placements, bodies_.begin(), [&](const GridPlacement& placement) {
        return toBody(instance_.withoutClearance(placement.box));
    });
    for (const Fixtures::Part& part : type().fixtures.parts())
        bodies_.push_back(toBody(part.body));
    // A net closes the load at its rearmost face, and a pallet's wrapping all round.
    Box room = instance_.withoutClearance({{}, type().size});
    room.hi[0] = extent_.hi[0];
    ride_.judge(bodies_, toBody(instance_.modelOf(bin_->type).deck ? extent_ : room),
                type().fixtures.parts().size());
    return ride_;
}

std::pair<int, int> Survey::kindsAndStops() {
    kinds_.clear();
    for (const GridPlacement& placement : bin_->placements)
        if (kinds_.empty() || kinds_.back() != placement.item)
            kinds_.push_back(placement.item);
    const int kinds = keepDistinct(kinds_);
    for (int& kind : kinds_)
        kind = static_cast<int>(instance_.items()[kind].stop.raw());
    return {kinds, keepDistinct(kinds_)};
}

int Survey::lanes() {
    constexpr std::size_t recent = 8;
    lanes_.clear();
    for (const GridPlacement& placement : bin_->placements) {
        const std::pair lane(placement.box.lo[1], placement.box.hi[1]);
        const auto last = lanes_.rbegin() + static_cast<std::ptrdiff_t>(std::min(recent, lanes_.size()));
        if (std::find(lanes_.rbegin(), last, lane) == last)
            lanes_.push_back(lane);
    }
    return keepDistinct(lanes_);
}

} // namespace estiva
