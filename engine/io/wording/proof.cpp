#include "engine/io/bin_words.h"
#include "engine/io/tr.h"
#include "engine/io/wording.h"

#include <algorithm>
#include <functional>

namespace estiva {

QString proofText(const Problem& problem, const Plan& plan) {
    const auto lacksRoom = [](const LeftOut& left) {
        return left.reason == LeftOutReason::NoBinLeft || left.reason == LeftOutReason::AxleLimit;
    };
    if (std::ranges::any_of(plan.leftOut, lacksRoom))
        return Io::tr("Most cargo possible");

    // The least cost is the fewest bins only if each costs the same.
    const BinType& first = problem.bins().front();
    const auto allShare = [&](auto property) {
        return std::ranges::all_of(problem.bins(), [&](const BinType& bin) {
            return std::invoke(property, bin) == std::invoke(property, first);
        });
    };
    if (!allShare(&BinType::effectiveCost) || first.effectiveCost() == Cost())
        return Io::tr("Lowest cost possible");

    return BinWords(problem).fewest();
}

} // namespace estiva
