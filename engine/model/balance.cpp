#include "engine/model/balance.h"

#include <algorithm>
#include <cmath>

namespace estiva {

Balance balanceAt(const BinType& type, Weight cargo, const Position& centre) {
    const auto offset = [&](int axis) {
        return (centre[axis].real() - type.space()[axis].real() / 2) / type.size[axis].real();
    };
    Balance balance{centre, offset(0), offset(1)};
    constexpr double edge = balanceBand + 1e-9;
    if (std::abs(balance.lengthwise) > edge)
        balance.warnings.push_back(BalanceWarning::Lengthwise);
    if (std::abs(balance.across) > edge)
        balance.warnings.push_back(BalanceWarning::Across);

    if (type.axles) {
        const Axle& front = type.axles->front;
        const Axle& rear = type.axles->rear;
        const double lever = (centre.x - front.position).real() / (rear.position - front.position).real();
        const double most = limits::totalWeight.real();
        const Weight onRear(std::llround(std::clamp(cargo.real() * lever, -most, most)));
        balance.axles = AxleLoads{front.empty + cargo - onRear, rear.empty + onRear};
        if (balance.axles->front > front.limit)
            balance.warnings.push_back(BalanceWarning::FrontAxle);
        if (balance.axles->rear > rear.limit)
            balance.warnings.push_back(BalanceWarning::RearAxle);
    }
    return balance;
}

std::optional<Balance> balanceOf(const Problem& problem, const PackedBin& bin) {
    Weight total;
    std::array<double, 3> moment{};
    for (const Placement& placement : bin.placements) {
        const Weight weight = problem.item(placement.item).weight;
        total += weight;
        for (int axis = 0; axis < 3; ++axis)
            moment[axis] +=
                weight.real() * (placement.box.at[axis].real() + placement.box.size[axis].real() / 2);
    }
    if (total == Weight())
        return std::nullopt;
    const auto centre = [&](int axis) { return Length(std::llround(moment[axis] / total.real())); };
    return balanceAt(problem.bin(bin.type), total, {centre(0), centre(1), centre(2)});
}

} // namespace estiva
