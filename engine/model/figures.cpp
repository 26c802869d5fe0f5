#include "engine/model/figures.h"

#include "engine/model/carrier.h"
#include "engine/model/extent.h"
#include "engine/model/pallet.h"

#include <cmath>

namespace estiva {
namespace {

Size outerSize(const BinType& type, const PackedBin& bin) {
    if (!type.deck)
        return bin.placements.empty() ? Size() : extentOf(bin.placements).size;
    const Cuboid deck{{type.overhang(), type.overhang(), -type.deckHeight()},
                      {type.size.length, type.size.width, type.deckHeight()}};
    return bin.placements.empty() ? deck.size : around(deck, extentOf(bin.placements)).size;
}

/// What a carrier would measure: a carton, a loaded pallet, or the packages in its own container or vehicle.
double chargedVolume(const Problem& problem, const PackedBin& bin) {
    const BinType& type = problem.bin(bin.type);
    if (type.deck)
        return outerSize(type, bin).cubicMetres();
    if (!travels(type)) {
        const Aim aim = problem.rules().aimIn(type);
        const Size used = bin.placements.empty() ? type.size : extentOf(bin.placements).size;
        return (aim == Aim::Small   ? used
                : aim == Aim::Short ? Size{used.length, type.size.width, type.size.height}
                                    : type.size)
            .cubicMetres();
    }
    double volume = 0;
    const auto add = [&](const PackedBin& packages) {
        for (const Placement& package : packages.placements)
            volume += package.box.size.cubicMetres();
    };
    hasPallets(bin) ? add(asWholes(bin)) : add(bin);
    return volume;
}

} // namespace

Freight freightOf(const Problem& problem) {
    const Carrier carrier = carrierOf(problem.bins().front());
    return problem.rules().freight.value_or(carrier == Carrier::Carton      ? Freight::Courier
                                            : carrier == Carrier::Container ? Freight::Sea
                                                                            : Freight::Road);
}

Weight volumeWeightBy(Freight freight) {
    constexpr std::array weights{kilograms(167), kilograms(200), kilograms(333), kilograms(1000)};
    return weights[static_cast<std::size_t>(freight)];
}

BinFigures figuresOf(const Problem& problem, const PackedBin& bin) {
    const BinType& type = problem.bin(bin.type);
    BinFigures figures{.pieces = static_cast<int>(bin.placements.size()), .pallets = palletsIn(bin)};
    for (const Placement& placement : bin.placements) {
        figures.cubicMetres += placement.box.size.cubicMetres() * problem.item(placement.item).solidity();
        figures.weight += problem.item(placement.item).weight;
        figures.usedLength = std::max({figures.usedLength, placement.box.farCorner().x,
                                       placement.deck ? placement.deck->farCorner().x : Length()});
    }
    figures.carried = figures.weight;
    addCapped(figures.carried, problem.pallet() ? problem.pallet()->tare : Weight(), figures.pallets);
    figures.grossWeight = figures.carried;
    addCapped(figures.grossWeight, type.tare);
    figures.fill = std::min(1.0, figures.cubicMetres / type.space().cubicMetres());
    figures.loadingLength = figures.usedLength;
    figures.outerSize = outerSize(type, bin);
    if (type.deck) {
        constexpr Length trailerWidth = millimetres(2400);
        const Size& outer = figures.outerSize;
        figures.pallets = std::max(1, figures.pallets);
        figures.loadingLength = Length(std::llround(
            std::min(limits::length.real(), outer.length.real() * outer.width.real() / trailerWidth.real())));
    }
    return figures;
}

PlanFigures figuresOf(const Problem& problem, const Plan& plan) {
    PlanFigures figures{.bins = static_cast<int>(plan.bins.size())};
    double room = 0;
    double charged = 0;
    Weight handedOver;
    for (const PackedBin& bin : plan.bins) {
        const BinFigures one = figuresOf(problem, bin);
        const BinType& type = problem.bin(bin.type);
        figures.packed += one.pieces;
        figures.cubicMetres += one.cubicMetres;
        figures.weight += one.weight;
        figures.pallets += one.pallets;
        addCapped(figures.cost, type.effectiveCost());
        if (problem.pallet())
            addCapped(figures.cost, problem.pallet()->cost.value_or(Cost()), palletsIn(bin));
        addCapped(figures.grossWeight, one.grossWeight);
        addCapped(figures.loadingLength, std::max(Length(), one.loadingLength));
        addCapped(handedOver, travels(type) ? one.carried : one.grossWeight);
        room += type.space().cubicMetres();
        charged += chargedVolume(problem, bin);
    }
    for (const LeftOut& left : plan.leftOut)
        figures.leftOut += left.quantity;
    figures.fill = room > 0 ? std::min(1.0, figures.cubicMetres / room) : 0;
    const double byVolume =
        std::clamp(charged * volumeWeightBy(freightOf(problem)).real(), 0.0, limits::totalWeight.real());
    figures.chargeableWeight = std::max(handedOver, Weight(std::llround(byVolume)));
    return figures;
}

} // namespace estiva
