#include "engine/heuristics/h1.h"

#include "engine/heuristics/hl.h"
#include "engine/heuristics/layers.h"
#include "engine/rules/load.h"
#include "engine/rules/score.h"

namespace estiva {

namespace {

/// Sets layers one behind another. A layer that was sound by itself may break a rule there (it may lack
/// support, say); the pieces that do are left for the next round.
Filling assemble(Load& load, const std::vector<H1Layer>& layers, const std::vector<int>& chosen, int axis,
                 const Control& control) {
    Coord offset = 0;
    for (const int index : chosen) {
        Coord depth = 0;
        for (Put put : layers[index].puts) {
            put.box.lo[axis] += offset;
            put.box.hi[axis] += offset;
            if (control.stopped() || load.refusal(put) != Refusal::None)
                continue;
            load.add(put);
            depth = std::max(depth, put.box.extent(axis));
        }
        offset += depth;
    }
    return load.filling();
}

Packing packAlong(const Instance& instance, const Precedence& precedence, int axis, const Control& control) {
    Packing packing;
    std::vector<int> left = remaining(instance, packing);
    int packed = 0;
    const std::function<Packing()> soFar = [&] { return packing; };
    while (const std::optional<int> hold =
               control.stopped() ? std::nullopt : nextHold(instance, packing, left)) {
        const std::size_t binsBefore = packing.size();
        const std::vector<H1Layer> layers = buildLayers(instance, precedence, *hold, axis, left, control);
        Load load(instance, *hold);
        for (const std::vector<int>& chosen :
             stackLayers(layers, layerRoom(load.hold()).extent(axis), load.hold().payload, control)) {
            if (nextHold(instance, packing, left) != hold)
                break;
            load.reset(*hold);
            Filling filling = assemble(load, layers, chosen, axis, control);
            if (filling.puts.empty())
                break;
            for (const Put& put : filling.puts)
                --left[put.kind];
            packed += static_cast<int>(filling.puts.size());
            packing.push_back(std::move(filling));
            control.report(static_cast<double>(packed) / instance.pieces(), soFar);
        }
        // What is left makes no layer: it needs a pallet's overhang.
        if (packing.size() == binsBefore)
            return packHl(instance, control, std::move(packing));
    }
    return packing;
}

} // namespace

Packing packH1(const Instance& instance, const Control& control) {
    const Precedence precedence(instance);
    Packing best;
    const std::function<Packing()> bestSoFar = [&] { return best; };
    for (int axis = 0; axis < 3 && !control.stopped(); ++axis) {
        Control third = control;
        third.report = [&](double done, const std::function<Packing()>& packing) {
            control.report((axis + done) / 3, axis == 0 ? packing : bestSoFar);
        };
        Packing packing = packAlong(instance, precedence, axis, third);
        if (axis == 0 || scoreOf(instance, packing).beats(scoreOf(instance, best)))
            best = std::move(packing);
    }
    return best;
}

Packing packH1AlongLength(const Instance& instance, const Control& control) {
    return packAlong(instance, Precedence(instance), 0, control);
}

} // namespace estiva
