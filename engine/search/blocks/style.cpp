#include "engine/search/blocks/style.h"

#include <cmath>

namespace estiva::search {

constexpr struct StyleParams {
    double fromFrontChance = 0.3, leastNearness = 0.02, nearnessSpan = 0.04, mostFewPieces = 0.4;
    int leastPower = 2, powers = 4, floatingPower = 3;
    double stopsPull = 4; ///< toward the front wall, in a load with stops
    double stopShare = 0.88;
    float mostSpoilt = 0.15F;
} styleParams;

BlockStyle styleFor(const Instance& instance, int attempt, Random& random) {
    BlockStyle style{.fromFront = instance.hasStops()};
    if (attempt > 0) {
        style.fromFront |= random.chance(styleParams.fromFrontChance);
        for (double& pull : style.pull)
            pull *= std::exp2(2 * random.unit() - 1);
        style.contactPower = styleParams.leastPower + random.below(styleParams.powers);
        style.nearness =
            static_cast<float>(styleParams.leastNearness + styleParams.nearnessSpan * random.unit());
        style.fewPieces = styleParams.mostFewPieces * random.unit();
    }
    if (instance.hasStops())
        style.pull[0] *= styleParams.stopsPull;
    return style;
}

BlockStyle choosy(BlockStyle style, const Instance& instance) {
    if (instance.hasStops()) {
        style.stopShare = styleParams.stopShare;
        style.fewPieces = 0;
    }
    if (instance.hasTenderTops())
        style.mostSpoilt = styleParams.mostSpoilt;
    // A supported block always touches below, so contact says less about it.
    style.contactPower = instance.support() > 0 ? styleParams.leastPower : styleParams.floatingPower;
    return style;
}

} // namespace estiva::search
