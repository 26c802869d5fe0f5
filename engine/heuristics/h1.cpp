#include "engine/heuristics/h1.h"

#include "engine/heuristics/hl.h"
#include "engine/heuristics/layers.h"
#include "engine/rules/load.h"
#include "engine/score/score.h"

namespace estiva {

namespace {

/// Sets layers one behind another. A layer that was sound by itself may break a rule there (it may lack
/// support, say); the pieces that do are left for the next round.
GridBin assemble(Load& load, const std::vector<H1Layer>& layers, const std::vector<int>& chosen, int axis,
                 const Control& control) {
    Coord offset = 0;
    for (const int index : chosen) {
        Coord depth = 0;
        for (GridPlacement placement : layers[index].placements) {
            placement.box.lo[axis] += offset;
            placement.box.hi[axis] += offset;
            if (control.stopped() || load.refusal(placement) != Refusal::None)
                continue;
            load.add(placement);
            depth = std::max(depth, placement.box.extent(axis));
        }
        offset += depth;
    }
    return load.bin();
}

GridPlan packAlong(const Instance& instance, const Precedence& precedence, int axis, const Control& control) {
    GridPlan plan;
    std::vector<int> left = remaining(instance, plan);
    int packed = 0;
    const std::function<GridPlan()> soFar = [&] { return plan; };
    while (const std::optional<int> type =
               control.stopped() ? std::nullopt : nextBinType(instance, plan, left)) {
        const std::size_t binsBefore = plan.size();
        const std::vector<H1Layer> layers = buildLayers(instance, precedence, *type, axis, left, control);
        Load load(instance, *type);
        for (const std::vector<int>& chosen :
             stackLayers(layers, layerRoom(load.type()).extent(axis), load.type().payload, control)) {
            if (nextBinType(instance, plan, left) != type)
                break;
            load.reset(*type);
            GridBin bin = assemble(load, layers, chosen, axis, control);
            if (bin.placements.empty())
                break;
            for (const GridPlacement& placement : bin.placements)
                --left[placement.item];
            packed += static_cast<int>(bin.placements.size());
            plan.push_back(std::move(bin));
            control.report(static_cast<double>(packed) / instance.pieces(), soFar);
        }
        // What is left makes no layer: it needs a pallet's overhang, or the room beside an obstacle.
        if (plan.size() == binsBefore)
            return packHl(instance, control, std::move(plan));
    }
    return plan;
}

} // namespace

GridPlan packH1(const Instance& instance, const Control& control) {
    const Precedence precedence(instance);
    GridPlan best;
    const std::function<GridPlan()> bestSoFar = [&] { return best; };
    for (int axis = 0; axis < 3 && !control.stopped(); ++axis) {
        Control third = control;
        third.report = [&](double done, const std::function<GridPlan()>& plan) {
            control.report((axis + done) / 3, axis == 0 ? plan : bestSoFar);
        };
        GridPlan plan = packAlong(instance, precedence, axis, third);
        if (axis == 0 || scoreOf(instance, plan).beats(scoreOf(instance, best)))
            best = std::move(plan);
    }
    return best;
}

GridPlan packH1AlongLength(const Instance& instance, const Control& control) {
    return packAlong(instance, Precedence(instance), 0, control);
}

} // namespace estiva
