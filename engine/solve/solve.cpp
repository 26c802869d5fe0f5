#include "engine/solve/solve.h"

#include "engine/bounds/bounds.h"
#include "engine/check/checker.h"
#include "engine/finish/finish.h"
#include "engine/heuristics/by_algorithm.h"
#include "engine/heuristics/groups.h"
#include "engine/heuristics/hv.h"
#include "engine/rules/sequence.h"
#include "engine/score/score.h"
#include "engine/search/best.h"
#include "engine/search/fill_around.h"
#include "engine/solve/preparation.h"
#include "engine/solve/presenter.h"
#include "engine/solve/two_stages.h"

#include <cmath>
#include <numeric>

namespace estiva {
namespace {

GridPlan planToBuildOn(const Instance& instance, const Plan& plan) {
    GridPlan onGrid = toGridPlan(instance, plan);
    const auto negative = [](int count) { return count < 0; };
    const auto misfit = [](const GridBin& bin) {
        return std::ranges::any_of(bin.placements,
                                   [](const GridPlacement& placement) { return placement.item < 0; });
    };
    if (std::ranges::any_of(onGrid, misfit) || std::ranges::any_of(remaining(instance, onGrid), negative) ||
        std::ranges::any_of(spareBins(instance, onGrid), negative) || std::ssize(onGrid) > instance.maxBins())
        throw std::invalid_argument("the plan to build on has more pieces or bins than there are");
    return onGrid;
}

struct Answer {
    GridPlan plan;
    int lowerBound = 0;
    std::optional<GridPlan> decisions;
};

/// Whether the last bin holds so little that it deserves more search to do without it.
bool endsInDribble(const Instance& instance, const GridPlan& plan) {
    constexpr double little = 0.04;
    return plan.size() > 1 && std::ranges::any_of(plan, [&](const GridBin& bin) {
               return 4 * bin.placements.size() * plan.size() <=
                          static_cast<std::size_t>(instance.pieces()) &&
                      (bin.placements.size() == 1 || fillOf(instance, bin) < little);
           });
}

/// Packs into empty bins.
Answer packOnce(Algorithm algorithm, const Instance& instance, const Control& control,
                const GridPlan& earlier) {
    Answer answer{.lowerBound = control.lowerBound};
    if (algorithm == Algorithm::Best) {
        search::SearchResult result =
            search::searchBest(instance, beforeFinishing(instance, control), earlier);
        if (instance.problem().rules().aim != Aim::None && std::ssize(result.plan) > result.lowerBound &&
            endsInDribble(instance, result.plan) && !control.expired()) {
            Control again = beforeFinishing(instance, control);
            again.lowerBound = result.lowerBound;
            ++again.seed;
            result = search::searchBest(instance, again, result.plan);
        }
        answer = {std::move(result.plan), result.lowerBound};
    } else {
        if (algorithm == Algorithm::Hv)
            answer.decisions = instance.hasGroups() ? packByHeuristic(algorithm, instance, control)
                                                    : packHv(instance, control, earlier);
        answer.plan = answer.decisions ? *answer.decisions : packByHeuristic(algorithm, instance, control);
    }
    chooseBins(instance, answer.plan, algorithm, control);
    return answer;
}

GridPlan joined(GridPlan first, const GridPlan& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

/// Moving a load into a cheaper bin may free a scarce one, and pieces that were left out then get it.
Answer packAfresh(Algorithm algorithm, const Instance& instance, Control control, const GridPlan& earlier) {
    Answer answer = packOnce(algorithm, instance, control, earlier);
    control.report = Control().report;
    while (!control.stopped() && !instance.hasGroups() &&
           nextBinType(instance, answer.plan, remaining(instance, answer.plan))) {
        const Instance rest = restOf(instance, answer.plan);
        control.lowerBound = lowerBound(rest, BoundEffort::Quick);
        const GridPlan more = adopt(instance, rest, packOnce(algorithm, rest, control, {}).plan);
        if (more.empty())
            break;
        answer.plan = joined(std::move(answer.plan), more);
    }
    return answer;
}

/// `plan` with the bins that hold pins first, in the order that a plan of its pinned part has them.
Plan pinsFirst(Plan plan) {
    std::stable_partition(plan.bins.begin(), plan.bins.end(), [](const PackedBin& bin) {
        return !bin.placements.empty() &&
               (bin.pinned || std::ranges::any_of(bin.placements, &Placement::pinned));
    });
    return plan;
}

/// `earlier` is a plan to improve on, with the kept bins first, or else empty.
Answer packAround(Algorithm algorithm, const Instance& instance, Control control, const Plan& keep,
                  const GridPlan& earlier, Presenter& presenter) {
    GridPlan kept = planToBuildOn(instance, keep);
    std::vector<bool> open;
    for (const PackedBin& bin : keep.bins)
        open.push_back(!bin.pinned);
    const int bound = control.lowerBound;
    std::vector<int> left = remaining(instance, kept);
    search::fillAround(instance, kept, open, left, control);
    sequenceAll(instance, kept);

    const Instance rest = instance.part(withoutBegunGroups(instance, kept), spareBins(instance, kept),
                                        instance.maxBins() - static_cast<int>(kept.size()));
    control.lowerBound = lowerBound(rest, BoundEffort::Quick);
    control.report = [&](double done, const std::function<GridPlan()>& plan) {
        presenter.report(done, bound, [&] {
            GridPlan news = plan();
            return news.empty() ? news : joined(kept, adopt(instance, rest, std::move(news)));
        });
    };
    // The earlier plan's other bins are a start for the rest if they draw on the same pieces.
    GridPlan start;
    if (const auto others = earlier.begin() + std::min(std::ssize(earlier), std::ssize(kept));
        remaining(instance, {earlier.begin(), others}) == left &&
        rest.pieces() == std::reduce(left.begin(), left.end()))
        start = adopt(rest, instance, {others, earlier.end()});
    GridPlan plan = joined(kept, adopt(instance, rest, packAfresh(algorithm, rest, control, start).plan));
    if (!earlier.empty() && !scoreOf(instance, plan).beats(scoreOf(instance, earlier)))
        plan = earlier;
    return {std::move(plan), bound};
}

/// Whether `plan` loads more than `other` or needs fewer or cheaper bins.
bool savesOn(const Instance& instance, const GridPlan& plan, const GridPlan& other) {
    Score score = scoreOf(instance, plan);
    const Score theirs = scoreOf(instance, other);
    score.lightest = theirs.lightest;
    return score.beats(theirs);
}

/// The finishing stage, on a grid of its own where each row is a kind. `earlier` is a plan to be no worse
/// than.
Solution finished(const Problem& problem, const Plan& counted, int bound, const Start& start,
                  const Plan* earlier, Control control, const Listener& listener, double done,
                  Control::Clock::time_point started) {
    Plan onGrid = counted;
    if (earlier)
        onGrid.bins.insert(onGrid.bins.end(), earlier->bins.begin(), earlier->bins.end());
    if (start.pattern)
        onGrid.bins.push_back(*start.pattern);
    const Instance instance(problem, Instance::Rows::Apart, onGrid, Instance::Use::Finish);
    Presenter presenter(instance, start, Algorithm::Best, listener, started);
    control.report = [&](double share, const std::function<GridPlan()>& plan) {
        presenter.report(std::lerp(done, 1.0, share), bound, plan);
    };
    Draft draft{instance, toGridPlan(instance, counted)};
    const GridPlan before = earlier ? toGridPlan(instance, *earlier) : GridPlan();
    if (earlier && !savesOn(instance, draft.plan, before))
        draft.plan = before;
    draft.kept = toGridPlan(instance, start.keep);
    if (start.pattern)
        draft.pattern = toGridPlan(instance, {{*start.pattern}})[0];

    const std::vector<int> left = remaining(instance, draft.plan);
    finish(draft, control);
    if (earlier && fullScoreOf(instance, before).beats(fullScoreOf(instance, draft.plan)))
        draft.plan = before;
    const bool shedSome = !std::ranges::equal(remaining(instance, draft.plan), left, std::less_equal<>());
    const bool cutShort =
        control.stopped() && nextBinType(instance, draft.plan, remaining(instance, draft.plan));
    return presenter.present(draft.plan, bound,
                             cutShort   ? LeftOutReason::Stopped
                             : shedSome ? LeftOutReason::AxleLimit
                                        : LeftOutReason::NoBinLeft);
}

} // namespace

Solution solve(const Problem& problem, const SolveOptions& options, const std::stop_token& stop,
               const Listener& listener, const Start& start) {
    if (problem.pallet())
        return solveInTwoStages(problem, options, stop, listener, start);
    const auto started = Control::Clock::now();
    const bool keeps = !start.keep.bins.empty();
    const bool best = options.algorithm == Algorithm::Best;
    const bool resumes = options.algorithm == Algorithm::Hv && !keeps;
    const bool improves = best && start.improve;
    const bool finishes = best && problem.rules().aim != Aim::None;
    const Plan given = improves ? pinsFirst(*start.improve) : resumes ? start.decided : start.keep;
    requireValidBins(problem, start.keep);
    requireValidBins(problem, given);
    requireValidPattern(problem, start.pattern);
    // Merged rows are dealt out anew, which would rename kept boxes.
    const Instance instance(problem, best && !keeps ? Instance::Rows::MergeEqual : Instance::Rows::Apart,
                            given, best ? Instance::Use::Search : Instance::Use::Plain);
    Presenter presenter(instance, start, options.algorithm, listener, started);

    Control control = controlFor(options, stop, started, instance.pieces());
    control.lowerBound = lowerBound(instance, BoundEffort::Quick);
    control.report = [&, bound = control.lowerBound](double done, const std::function<GridPlan()>& plan) {
        presenter.report(finishes ? countingShare * done : done, bound, plan);
    };

    const GridPlan earlier = planToBuildOn(instance, given);
    const Answer answer = keeps ? packAround(options.algorithm, instance, control, start.keep,
                                             improves ? earlier : GridPlan(), presenter)
                                : packAfresh(options.algorithm, instance, control, earlier);

    const bool cutShort =
        control.stopped() && nextBinType(instance, answer.plan, remaining(instance, answer.plan));
    const auto reason = cutShort ? LeftOutReason::Stopped : LeftOutReason::NoBinLeft;
    Solution solution =
        finishes ? finished(problem, toPlan(instance, answer.plan), answer.lowerBound, start,
                            improves ? &given : nullptr, control, listener, presenter.done(), started)
                 : presenter.present(answer.plan, answer.lowerBound, reason);
    solution.stopped = control.stopped();
    if (answer.decisions)
        solution.decisions = presenter.present(*answer.decisions, answer.lowerBound, reason).plan;
    solution.seconds = Control::Clock::now() - started;
    return solution;
}

} // namespace estiva
