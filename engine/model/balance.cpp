#include "engine/model/balance.h"

#include <cmath>

namespace estiva {

std::optional<Balance> balanceOf(const Problem& problem, const PackedBin& bin) {
    Weight total;
    std::array<double, 3> centre{};
    for (const Placement& placement : bin.placements) {
        const Weight weight = problem.item(placement.item).weight;
        total += weight;
        for (int axis = 0; axis < 3; ++axis)
            centre[axis] +=
                weight.real() * (placement.box.at[axis].real() + placement.box.size[axis].real() / 2);
    }
    if (total == Weight())
        return std::nullopt;
    for (double& moment : centre)
        moment /= total.real();

    const BinType& type = problem.bin(bin.type);
    const auto offset = [&](int axis) {
        return (centre[axis] - type.space()[axis].real() / 2) / type.size[axis].real();
    };
    Balance balance{
        {Length(std::llround(centre[0])), Length(std::llround(centre[1])), Length(std::llround(centre[2]))},
        offset(0),
        offset(1)};
    constexpr double edge = balanceBand + 1e-9;
    if (std::abs(balance.lengthwise) > edge)
        balance.warnings.push_back(BalanceWarning::Lengthwise);
    if (std::abs(balance.across) > edge)
        balance.warnings.push_back(BalanceWarning::Across);

    if (type.axles) {
        const Axle& front = type.axles->front;
        const Axle& rear = type.axles->rear;
        const double lever = (centre[0] - front.position.real()) / (rear.position - front.position).real();
        const double most = limits::totalWeight.real();
        const Weight onRear(std::llround(std::fmin(most, std::fmax(-most, total.real() * lever))));
        balance.axles = AxleLoads{front.empty + total - onRear, rear.empty + onRear};
        if (balance.axles->front > front.limit)
            balance.warnings.push_back(BalanceWarning::FrontAxle);
        if (balance.axles->rear > rear.limit)
            balance.warnings.push_back(BalanceWarning::RearAxle);
    }
    return balance;
}

} // namespace estiva
