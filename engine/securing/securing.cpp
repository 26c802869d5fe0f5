#include "engine/securing/securing.h"

#include "engine/model/carrier.h"
#include "engine/model/extent.h"
#include "engine/model/pallet.h"
#include "engine/securing/gaps.h"

#include <utility>

namespace estiva {
namespace {

/// A piece that slides so far, so high up, is named even if the statics find it a ledge all the way.
constexpr float farSlide = 0.45F;
constexpr float highUp = 0.9F;

Body bodyOf(const Cuboid& box) {
    constexpr double metre = millimetres(1000).real();
    Body body;
    for (int axis = 0; axis < 3; ++axis) {
        body.lo[axis] = static_cast<float>(box.at[axis].real() / metre);
        body.hi[axis] = static_cast<float>(box.farCorner()[axis].real() / metre);
    }
    return body;
}

Risk riskOf(const Body& body, const Ride::Fate& fate) {
    if (fate.peril() > 0)
        return fate.tilt > fate.drop ? Risk::Tips : Risk::Slides;
    return body.lo[2] > highUp && fate.travel >= farSlide ? Risk::Slides : Risk::None;
}

std::vector<Risk> risksOf(std::span<const Body> bodies, const Ride& ride) {
    std::vector<Risk> risks(bodies.size());
    std::ranges::transform(bodies, ride.fates(), risks.begin(), riskOf);
    // What stands on a piece that falls goes with it.
    for (const auto [upper, lower] : ride.rests())
        if (risks[upper] == Risk::None)
            risks[upper] = risks[lower];
    return risks;
}

/// A pallet is taken to be wrapped, and so stands or falls as one.
Securing securingOfWholes(const Problem& problem, const PackedBin& bin) {
    const std::vector<UnitLoad> units = unitLoadsOf(bin);
    Securing securing = securingOf(problem, asWholes(bin));
    std::vector<Risk> risks(bin.placements.size());
    for (std::size_t unit = 0; unit < units.size(); ++unit)
        for (const int step : units[unit].steps)
            risks[step] = securing.risks[unit];
    securing.risks = std::move(risks);
    for (Gap& gap : securing.gaps) {
        gap.step = units[gap.step].steps.back();
        for (const int unit : std::exchange(gap.beside, {}))
            gap.beside.insert(gap.beside.end(), units[unit].steps.begin(), units[unit].steps.end());
    }
    return securing;
}

} // namespace

Securing securingOf(const Problem& problem, const PackedBin& bin) {
    const BinType& type = problem.bin(bin.type);
    if (bin.placements.empty() || !travels(type) || problem.rules().aim == Aim::None)
        return {.risks = std::vector(bin.placements.size(), Risk::None)};
    if (hasPallets(bin))
        return securingOfWholes(problem, bin);

    const Position end = extentOf(bin.placements).farCorner();
    const Cuboid room{{}, {end.x, type.space().width, type.space().height}};
    std::vector<Body> bodies;
    for (const Placement& placement : bin.placements)
        bodies.push_back(bodyOf(placement.box));
    for (const Obstacle& obstacle : type.obstacles)
        bodies.push_back(bodyOf(obstacle.box));
    Ride ride;
    ride.judge(bodies, bodyOf(room), type.obstacles.size());
    bodies.resize(bin.placements.size());

    Securing securing{risksOf(bodies, ride), gapsOf(bin, ride, room, type.obstacles)};
    if (type.space().length - end.x > widestVoid)
        securing.barrier = {end.x, end.z};
    return securing;
}

} // namespace estiva
