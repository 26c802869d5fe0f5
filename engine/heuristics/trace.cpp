#include "engine/heuristics/trace.h"

#include "engine/heuristics/shape_tree.h"
#include "engine/heuristics/weighing.h"

#include <cmath>

namespace estiva {

namespace {

/// Volumes in base units are rounded; what should be nothing must not show as a speck.
double withoutNoise(double volume, double scale) {
    return std::abs(volume) < scale * 1e-12 ? 0 : volume;
}

} // namespace

struct Trace::Replay {
    CornerBin bin;
    std::vector<int> left;
};

Trace::Trace(Problem problem, Plan plan, Order order, const std::stop_token& stop)
    : problem_(std::move(problem)), plan_(std::move(plan)) {
    constexpr double cubicMetresPerUnit = Size{Length(1), Length(1), Length(1)}.cubicMetres();
    for (int index = 0; const PackedBin& bin : plan_.bins) {
        firstSteps_.push_back(steps());
        Envelope envelope = envelopeAfter(problem_, bin, 0);
        StepRecord record{.piece = {index++, 0}};
        for (const Placement& placement : bin.placements) {
            if (stop.stop_requested())
                return;
            const Box box = withClearance(problem_, placement.box);
            const double volume = volumeOf(box.size()) * cubicMetresPerUnit;
            const double growth = envelope.growth(box.hi) * cubicMetresPerUnit;
            envelope.add(box.hi);
            record.packed += volume;
            record.envelope += growth;
            record.addedWaste = withoutNoise(growth - volume, volume);
            record.waste = std::max(0.0, withoutNoise(record.waste + record.addedWaste, record.envelope));
            record.corners = static_cast<int>(envelope.corners().size());
            records_.push_back(record);
            ++record.piece.step;
        }
    }
    if (order == Order::Decisions) {
        Instance instance(problem_, Instance::Rows::Apart, plan_);
        Precedence precedence(instance);
        GridPlan onGrid = toGridPlan(instance, plan_);
        solver_ = Solver{std::move(instance), std::move(precedence), std::move(onGrid)};
    }
}

TraceMoment Trace::momentAt(int position) const {
    if (position == 0)
        return {};
    const PieceRef piece = records_[position - 1].piece;
    return {piece.bin, piece.step + 1};
}

bool Trace::closes(const TraceMoment& moment) const {
    return moment.placed == std::ssize(plan_.bins[moment.bin].placements);
}

std::vector<TracedCorner> Trace::cornersAt(const TraceMoment& moment, const std::stop_token& stop) const {
    const PackedBin& bin = plan_.bins[moment.bin];
    Envelope envelope = envelopeAfter(problem_, bin, std::max(0, moment.placed - 1));
    const std::vector<Vec> before = envelope.corners();
    std::vector<TracedCorner> corners;
    if (moment.placed > 0) {
        const Box last = withClearance(problem_, bin.placements[moment.placed - 1].box);
        envelope.add(last.hi);
        const auto used =
            std::ranges::find_if(before, [&](const Vec& corner) { return fitsIn(corner, last.lo); });
        if (used != before.end() && (solver_ || *used == last.lo))
            corners.push_back({.at = positionAt(*used), .isUsed = true});
    }
    for (const Vec& corner : envelope.corners())
        corners.push_back(
            {.at = positionAt(corner), .isNew = !std::ranges::binary_search(before, corner, cornerBefore)});

    if (solver_) {
        const Instance& instance = solver_->instance;
        const Replay now = replay(moment);
        ShapeTree tree(instance, solver_->precedence, now.bin.load().bin().type, now.left, stop);
        for (TracedCorner& corner : corners)
            corner.takesNothing = !corner.isUsed && !tree.bestAt(now.bin, instance.toBox({corner.at, {}}).lo);
    }
    return corners;
}

Choice Trace::choiceAt(const TraceMoment& moment, const std::optional<Position>& corner,
                       const std::stop_token& stop) const {
    const Solver& solver = solver_.value();
    const Replay now = replay(moment);
    const std::vector<Vec> corners =
        corner ? std::vector<Vec>{solver.instance.toBox({*corner, {}}).lo} : now.bin.envelope().corners();
    std::optional<GridPlacement> chosen;
    if (!closes(moment))
        chosen = solver.plan[moment.bin].placements[moment.placed];
    Choice choice = weighAll(now.bin, solver.precedence, now.left, corners, chosen, stop);
    choice.moment = moment;
    return choice;
}

Plan Trace::branch(const TraceMoment& moment, const Candidate& candidate) const {
    Plan decided{.bins = {plan_.bins.begin(), plan_.bins.begin() + moment.bin + 1}};
    decided.bins.back().placements.resize(moment.placed);
    decided.bins.back().placements.push_back(candidate.placement);
    return decided;
}

Trace::Replay Trace::replay(const TraceMoment& moment) const {
    GridPlan soFar(solver_->plan.begin(), solver_->plan.begin() + moment.bin + 1);
    soFar.back().placements.resize(moment.placed);
    Replay now{CornerBin(solver_->instance, soFar.back().type), remaining(solver_->instance, soFar)};
    for (const GridPlacement& placement : soFar.back().placements)
        now.bin.add(placement);
    // The groups are chosen first, and HV then has only their pieces to weigh.
    if (const Instance& instance = solver_->instance; instance.hasGroups()) {
        const GridBin& whole = solver_->plan[moment.bin];
        const std::vector<int> chosen = groupsIn(instance, whole);
        const auto isGrouped = [&](const GridPlacement& piece) {
            return instance.items()[piece.item].group > 0;
        };
        const bool groupsLeft =
            std::any_of(whole.placements.begin() + moment.placed, whole.placements.end(), isGrouped);
        for (std::size_t item = 0; item < now.left.size(); ++item)
            if (const int group = instance.items()[item].group;
                group > 0 ? !std::ranges::binary_search(chosen, group) : groupsLeft)
                now.left[item] = 0;
    }
    return now;
}

} // namespace estiva
