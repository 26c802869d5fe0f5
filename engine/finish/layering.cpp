#include "engine/finish/layering.h"

#include "engine/pallets/layered_plan.h"
#include "engine/search/pack_part.h"

#include <map>

namespace estiva {
namespace {

constexpr struct LayeringParams {
    double leastShare = 0.5; ///< of the cargo's volume, in layers
    double restEffort = 200; ///< iterations
} layeringParams;

bool takesLayers(const Draft& draft, int bin) {
    const Aim aim = draft.aimIn(bin);
    return draft.instance.modelOf(draft.plan[bin].type).deck && (aim == Aim::Low || aim == Aim::Steady);
}

/// The pieces of `loads`, in layers on at most `most` pallets of their type.
std::optional<pallets::LayeredPlan> relaid(const Draft& draft, const GridPlan& loads, int most, bool follows,
                                           const Control& control) {
    const Instance& instance = draft.instance;
    const int type = loads[0].type;
    std::vector<int> pieces = remaining(instance, {});
    std::ranges::transform(pieces, remaining(instance, loads), pieces.begin(), std::minus<>());
    std::vector<int> bins(instance.binTypes().size());
    bins[type] = most;
    const Instance part = instance.part(pieces, bins, most).ungrouped();

    pallets::LayerHints hints{adopt(part, instance, loads)};
    if (follows && pieces[draft.pattern->placements[0].item] > 0)
        hints.pattern = adopt(part, instance, {*draft.pattern})[0];
    Spent spent = 0;
    const Budget budget(control, control.stop, spent);
    const pallets::LayeredPlan built =
        pallets::buildInLayers(part, type, hints, control, [&](const Instance& rest) {
            return packPart(rest, control.seed, budget.capped(layeringParams.restEffort));
        });
    const auto volume = [&](const GridPlan& plan) {
        double sum = 0;
        for (const GridBin& bin : plan)
            sum += volumeOf(part, bin);
        return sum;
    };
    if (!scoreOf(part, built.plan).complete() ||
        (!follows && volume(built.layers) < layeringParams.leastShare * volume(built.plan)))
        return std::nullopt;
    return pallets::LayeredPlan{adopt(instance, part, built.plan), adopt(instance, part, built.layers)};
}

} // namespace

void layAllPallets(Draft& draft, const Control& control) {
    if (!draft.kept.empty() || draft.plan.empty() || draft.instance.hasGroups() || control.stopped())
        return;
    const int type = draft.plan[0].type;
    const bool follows = draft.pattern && draft.pattern->type == type;
    const bool ofOneType = std::ranges::count(draft.plan, type, &GridBin::type) == draft.bins();
    const auto aim = draft.instance.problem().rules().aim;
    if (!ofOneType || !takesLayers(draft, 0) ||
        (!follows && (draft.bins() == 1 || aim == Aim::Even || aim == Aim::Short)))
        return;
    const int most = follows ? draft.instance.binTypes()[type].count : draft.bins();
    if (auto built = relaid(draft, draft.plan, most, follows, control)) {
        draft.plan = std::move(built->plan);
        draft.kept = std::move(built->layers);
    }
}

void layEachPallet(Draft& draft, const Control& control) {
    std::map<std::pair<int, stowing::Cargo>, std::optional<pallets::LayeredPlan>> known;
    for (int bin = static_cast<int>(draft.kept.size()); bin < draft.bins() && !control.stopped(); ++bin) {
        if (!takesLayers(draft, bin))
            continue;
        const auto [entry, isNew] =
            known.try_emplace({draft.plan[bin].type, stowing::cargoOf(draft.plan[bin])});
        if (isNew && (known.size() == 1 || !control.expired()))
            entry->second = relaid(draft, {draft.plan[bin]}, 1, false, control);
        if (const auto& built = entry->second) {
            draft.plan[bin] = built->plan[0];
            std::rotate(draft.plan.begin() + std::ssize(draft.kept), draft.plan.begin() + bin,
                        draft.plan.begin() + bin + 1);
            draft.kept.push_back(built->layers[0]);
        }
    }
}

} // namespace estiva
