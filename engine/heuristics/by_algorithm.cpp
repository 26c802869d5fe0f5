#include "engine/heuristics/by_algorithm.h"

#include "engine/heuristics/groups.h"
#include "engine/heuristics/h1.h"
#include "engine/heuristics/hl.h"
#include "engine/heuristics/hv.h"
#include "engine/heuristics/sa.h"

namespace estiva {

namespace {

/// SA has many small lists to anneal here, and gets a few moves for each. HV adds the pieces of no group.
GridPlan packGroupsBy(Algorithm algorithm, const Instance& instance, const Control& control) {
    constexpr std::int64_t moves = 20;
    const Control brief{.stop = control.stop, .iterations = moves, .seed = control.seed};
    const auto pack = [&](const Instance& part) { return packByHeuristic(algorithm, part, brief); };
    Control untimed = control;
    untimed.deadline = algorithm == Algorithm::Sa ? control.deadline : Control::Clock::time_point::max();
    return GroupPacker(
               instance, untimed,
               {pack, [&](const Instance& part, double) { return pack(part); },
                [&](const Instance& part, const GridBin& start) { return packHv(part, brief, {start})[0]; }})
        .pack();
}

} // namespace

GridPlan packByHeuristic(Algorithm algorithm, const Instance& instance, const Control& control) {
    if (instance.hasGroups())
        return packGroupsBy(algorithm, instance, control);
    switch (algorithm) {
    case Algorithm::H1:
        return packH1(instance, control);
    case Algorithm::Hl:
        return packHl(instance, control);
    case Algorithm::Sa:
        return packSa(instance, control);
    default:
        return packHv(instance, control);
    }
}

} // namespace estiva
