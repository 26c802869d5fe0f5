#include "engine/finish/imbalance.h"

#include <cmath>

namespace estiva {

double imbalance(const BinType& type, const Balance& balance) {
    constexpr double comfortable = 0.8 * balanceBand;
    constexpr double axleFactor = 10;
    double excess = std::max(0.0, std::abs(balance.lengthwise) - comfortable) +
                    std::max(0.0, std::abs(balance.across) - comfortable);
    if (balance.axles) {
        excess +=
            axleFactor * std::max(0.0, balance.axles->front.real() / type.axles->front.limit.real() - 0.99);
        excess +=
            axleFactor * std::max(0.0, balance.axles->rear.real() / type.axles->rear.limit.real() - 0.99);
    }
    return excess;
}

Moment momentOf(const Instance& instance, const Put& put) {
    const double weight = instance.kinds()[put.kind].weight.real();
    const Box body = instance.withoutClearance(put.box);
    const auto middle = [&](int axis) { return static_cast<double>(body.lo[axis] + body.hi[axis]) / 2; };
    return {weight, weight * middle(0), weight * middle(1)};
}

Moment momentOf(const Instance& instance, const Filling& filling) {
    Moment moment;
    for (const Put& put : filling.puts)
        moment = moment + momentOf(instance, put);
    return moment;
}

double imbalance(const Instance& instance, int hold, const Moment& moment) {
    if (moment.weight <= 0)
        return 0;
    const auto centre = [&](double sum) {
        return Length(std::llround(sum / moment.weight * instance.unit().real()));
    };
    const BinType& type = instance.problem().bin(instance.holds()[hold].type);
    return imbalance(
        type, balanceAt(type, Weight(std::llround(moment.weight)), {centre(moment.x), centre(moment.y), {}}));
}

} // namespace estiva
