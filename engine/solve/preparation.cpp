#include "engine/solve/preparation.h"

#include "engine/check/checker.h"

#include <thread>

namespace estiva {

Control controlFor(const SolveOptions& options, const std::stop_token& stop,
                   Control::Clock::time_point started, int pieces) {
    // Ordering, balancing and checking the final plan come out of the time limit too.
    const Seconds finishing = std::min(options.time / 4, Seconds(4e-6 * pieces));
    constexpr Seconds longest{1e7};
    Control control{.stop = stop, .iterations = options.iterations, .seed = options.seed};
    control.deadline = started + std::chrono::duration_cast<Control::Clock::duration>(
                                     std::min(options.time - finishing, longest));
    control.threads = options.threads > 0
                          ? options.threads
                          : std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
    return control;
}

void requireValidBins(const Problem& problem, const Plan& plan) {
    for (const PackedBin& bin : plan.bins)
        if (!checkBin(problem, bin).empty())
            throw std::invalid_argument("the plan to build on breaks a rule");
    if (!checkGroups(problem, plan).empty())
        throw std::invalid_argument("the plan to build on splits a group");
}

void requireValidPattern(const Problem& problem, const std::optional<PackedBin>& pattern) {
    if (!pattern)
        return;
    const std::vector<Placement>& pieces = pattern->placements;
    if (pieces.empty() || pieces[0].box.at.z != Length() ||
        std::ranges::count(pieces, pieces[0].item, &Placement::item) != std::ssize(pieces))
        throw std::invalid_argument("a pattern must be a pallet of one kind");
    requireValidBins(problem, {{*pattern}});
}

} // namespace estiva
