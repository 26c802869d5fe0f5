#include "engine/solve/two_stages.h"

#include "engine/bounds/bounds.h"
#include "engine/check/checker.h"
#include "engine/model/balance.h"
#include "engine/model/extent.h"
#include "engine/model/figures.h"
#include "engine/model/pallet.h"
#include "engine/model/proof.h"
#include "engine/solve/numbering.h"
#include "engine/solve/palletiser.h"
#include "engine/solve/preparation.h"

#include <cmath>

namespace estiva {
namespace {

/// Each step's share of the time that is left when it begins.
constexpr struct TwoStageParams {
    double heights = 0.25;
    double pallets = 0.35;
} twoStageParams;

/// No plan has fewer bins, since the pieces would need as many with no pallet and no rule.
int boundWithoutPallets(const Problem& problem) {
    ProblemSpec spec{
        {}, problem.bins(), {.support = {}, .axleLimits = problem.rules().axleLimits}, problem.unit()};
    for (const ItemType& item : problem.items())
        spec.items.push_back({.size = item.size,
                              .quantity = item.quantity,
                              .weight = item.weight,
                              .orientations = item.orientations,
                              .form = item.form});
    return lowerBound(
        Instance(Problem(std::move(spec)), Instance::Rows::MergeEqual, {}, Instance::Use::Search),
        BoundEffort::Quick);
}

/// How far a load is over its axles' limits, and then how many warnings it has.
std::pair<Weight, std::size_t> troubleOf(const Problem& problem, const PackedBin& bin) {
    const auto balance = balanceOf(problem, bin);
    if (!balance || !balance->axles)
        return {Weight(), balance ? balance->warnings.size() : 0};
    const Axles& axles = problem.bin(bin.type).axles.value();
    const auto over = [](Weight load, const Axle& axle) { return std::max(Weight(), load - axle.limit); };
    Weight excess = over(balance->axles->front, axles.front) + over(balance->axles->rear, axles.rear);
    if (const auto& loads = balance->axles->tractor; loads && axles.tractor)
        excess += over(loads->steering, axles.tractor->steering) + over(loads->drive, axles.tractor->drive);
    return {excess, balance->warnings.size()};
}

/// The second stage takes each pallet to weigh at its middle. Where the true centres tip the scale, half a
/// turn of some pallets tips it back.
void turnForBalance(const Problem& problem, PackedBin& bin) {
    auto trouble = troubleOf(problem, bin);
    if (trouble.second == 0 || bin.pinned)
        return;
    for (const UnitLoad& unit : unitLoadsOf(bin)) {
        if (!unit.deck || trouble.second == 0 || bin.placements[unit.steps[0]].pinned)
            continue;
        PackedBin other = bin;
        std::ranges::copy(turned(turned(piecesOf(bin, unit))), other.placements.begin() + unit.steps[0]);
        if (const auto less = troubleOf(problem, other); less < trouble) {
            trouble = less;
            bin = std::move(other);
        }
    }
}

class TwoStages {
public:
    TwoStages(const Problem& problem, const SolveOptions& options, const std::stop_token& stop,
              const Listener& listener, const Start& start)
        : problem_(problem), options_(options), listener_(listener), start_(start),
          improves_(options.algorithm == Algorithm::Best && start.improve),
          given_(improves_ ? *start.improve : start.keep),
          control_(controlFor(options, stop, started_, problem.pieces())),
          bound_(boundWithoutPallets(problem)) {}

    Solution run() {
        requireValidBins(problem_, start_.keep);
        requireValidBins(problem_, given_);
        if (start_.pattern)
            requireValidPattern(onPallets(problem_), start_.pattern);
        Palletiser pallets = bestHeight();
        pallets.improve(partOf(control_, twoStageParams.pallets));
        Solution solution = load(pallets, control_, false);
        solution.stopped = control_.stopped();
        return solution;
    }

private:
    /// Taller pallets are fewer, but lower ones may stand on each other and save a bin.
    Palletiser bestHeight() const {
        const std::vector<PalletRoom> rooms = palletRoomsOf(problem_);
        const Control all = partOf(control_, twoStageParams.heights);
        std::optional<Palletiser> best;
        std::tuple<double, Cost, int> least;
        for (auto toGo = static_cast<double>(rooms.size()); const PalletRoom& room : rooms) {
            Palletiser pallets(problem_, given_, room, start_.pattern, control_);
            if (rooms.size() == 1)
                return pallets;
            const Solution trial = load(pallets, partOf(all, 1 / toGo--), true);
            const PlanFigures figures = figuresOf(problem_, trial.plan);
            const std::tuple own(figures.leftOut > 0 ? -figures.cubicMetres : -HUGE_VAL, figures.cost,
                                 figures.pallets);
            if (!best || own < least) {
                best = std::move(pallets);
                least = own;
                if (listener_.plan)
                    listener_.plan(trial);
            }
            if (trial.optimal || control_.expired())
                break;
        }
        return std::move(best.value());
    }

    /// A trial only counts the bins.
    Solution load(const Palletiser& pallets, const Control& control, bool trial) const {
        pallets::Shipment shipment(problem_);
        Start start;
        (improves_ ? start.improve.emplace() : start.keep) = shipment.add(given_);
        start.keep = shipment.add(start_.keep, 0);
        pallets.addTo(shipment);
        const std::vector<LeftOut> unbuilt =
            pallets.leftOut(control.stopped() ? LeftOutReason::Stopped : LeftOutReason::NoBinLeft);
        if (shipment.empty())
            return unpacked(shipment, {}, unbuilt);

        ProblemSpec spec = shipment.problem().spec();
        spec.rules.aim = trial ? Aim::None : spec.rules.aim;
        SolveOptions options = options_;
        options.time = std::max(Seconds(), Seconds(control.deadline - Control::Clock::now()));
        Listener listener;
        constexpr double before = 1 - (1 - twoStageParams.heights) * (1 - twoStageParams.pallets);
        if (listener_.progress && !trial)
            listener.progress = [&](double done) { listener_.progress(std::lerp(before, 1.0, done)); };
        if (listener_.plan && !trial)
            listener.plan = [&](const Solution& soFar) {
                listener_.plan(unpacked(shipment, soFar.plan, unbuilt));
            };
        return unpacked(
            shipment, solve(Problem(std::move(spec)), options, control.stop, listener, start).plan, unbuilt);
    }

    Solution unpacked(const pallets::Shipment& shipment, const Plan& wholes,
                      const std::vector<LeftOut>& unbuilt) const {
        Solution solution{.plan = shipment.unpacked(wholes), .algorithm = options_.algorithm};
        Plan& plan = solution.plan;
        plan.leftOut.insert(plan.leftOut.end(), unbuilt.begin(), unbuilt.end());
        for (PackedBin& bin : plan.bins)
            turnForBalance(problem_, bin);
        if (!start_.numbering.bins.empty())
            numberLike(plan, start_.numbering);
        if (const auto violations = check(problem_, plan); !violations.empty())
            throw SolverFault("the checker refused a plan of pallets, for violation " +
                              std::to_string(static_cast<int>(violations[0].kind)));
        if (plan.leftOut.empty() && bound_ <= std::ssize(plan.bins)) {
            solution.lowerBound = bound_;
            solution.optimal = bound_ == std::ssize(plan.bins) && problem_.bins().size() == 1 &&
                               !problem_.pallet()->cost && mayBeOptimal(plan);
        }
        solution.seconds = Control::Clock::now() - started_;
        return solution;
    }

    Control::Clock::time_point started_ = Control::Clock::now();
    const Problem& problem_;
    const SolveOptions& options_;
    const Listener& listener_;
    const Start& start_;
    bool improves_;
    const Plan& given_;
    Control control_;
    int bound_;
};

} // namespace

Solution solveInTwoStages(const Problem& problem, const SolveOptions& options, const std::stop_token& stop,
                          const Listener& listener, const Start& start) {
    return TwoStages(problem, options, stop, listener, start).run();
}

} // namespace estiva
