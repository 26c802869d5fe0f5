#include "engine/model/pallet.h"

#include "engine/model/extent.h"

#include <map>
#include <tuple>

namespace estiva {
namespace {

/// For each piece, the number of its unit load, from 0.
std::vector<int> unitNumbers(const PackedBin& bin) {
    std::map<Cuboid, int> known;
    std::vector<int> numbers;
    numbers.reserve(bin.placements.size());
    for (int units = 0; const Placement& piece : bin.placements) {
        numbers.push_back(piece.deck ? known.try_emplace(*piece.deck, units).first->second : units);
        units = std::max(units, numbers.back() + 1);
    }
    return numbers;
}

} // namespace

std::optional<BinType> palletIn(const BinType& pallet, const BinType& bin) {
    Size way = bin.space();
    if (const auto door = bin.doorInUse())
        way = {way.length, std::min(way.width, door->width), std::min(way.height, door->height)};
    // Every pallet must pass under a header that spans the doorway.
    for (const auto& [box, bearing] : bin.obstacles)
        if (bin.doorInUse() && box.size.width == bin.size.width && box.at.x * 2 > bin.size.length &&
            box.at.z * 2 > bin.size.height)
            way.height = std::min(way.height, box.at.z);
    BinType cut{pallet.name, pallet.size, pallet.payload, {},         pallet.deck.value_or(Deck()),
                {},          pallet.cost, pallet.count,   pallet.tare};
    cut.size.height = std::min(cut.size.height, way.height - cut.deckHeight());
    if (bin.payload)
        cut.payload = std::min(cut.payload.value_or(*bin.payload), *bin.payload - cut.tare);
    if (cut.size.height <= Length() || (cut.payload && *cut.payload <= Weight()))
        return std::nullopt;
    for (const Length overhang : {cut.overhang(), Length()}) {
        cut.deck->overhang = overhang;
        for (int turn = 0; turn < 2; ++turn, std::swap(cut.size.length, cut.size.width))
            if (cut.space().fitsIn(way))
                return cut;
    }
    return std::nullopt;
}

Problem onPallets(const Problem& problem) {
    std::vector<BinType> cuts;
    for (const BinType& bin : problem.bins())
        if (const auto cut = palletIn(problem.pallet().value(), bin))
            cuts.push_back(*cut);
    ProblemSpec spec = problem.spec();
    spec.bins = {std::ranges::max(
        cuts, {}, [](const BinType& cut) { return std::pair(cut.space().cubicMetres(), cut.payload); })};
    spec.pallet.reset();
    spec.rules.clearance = {};
    spec.rules.maxBins.reset();
    spec.rules.aim.reset();
    return Problem(std::move(spec));
}

bool hasPallets(const PackedBin& bin) {
    return std::ranges::any_of(bin.placements, [](const Placement& piece) { return piece.deck.has_value(); });
}

std::vector<UnitLoad> unitLoadsOf(const PackedBin& bin) {
    std::vector<UnitLoad> units;
    for (int step = 0; const int number : unitNumbers(bin)) {
        const Placement& piece = bin.placements[step];
        if (number == std::ssize(units))
            units.push_back({piece.deck.value_or(piece.box), piece.deck});
        units[number].box = around(units[number].box, piece.box);
        units[number].steps.push_back(step++);
    }
    return units;
}

std::vector<Placement> piecesOf(const PackedBin& bin, const UnitLoad& unit) {
    std::vector<Placement> pieces;
    pieces.reserve(unit.steps.size());
    for (const int step : unit.steps)
        pieces.push_back(bin.placements[step]);
    return pieces;
}

PackedBin asWholes(const PackedBin& bin) {
    if (!hasPallets(bin))
        return bin;
    PackedBin wholes{bin.type, {}, bin.pinned};
    for (const UnitLoad& unit : unitLoadsOf(bin)) {
        const Placement& first = bin.placements[unit.steps.front()];
        wholes.placements.push_back({first.item, unit.box, first.pinned});
    }
    return wholes;
}

std::vector<int> withWholePallets(const PackedBin& bin, const std::vector<int>& steps) {
    const std::vector<int> numbers = unitNumbers(bin);
    std::vector<bool> wanted(numbers.size());
    for (const int step : steps)
        wanted[numbers[step]] = true;
    std::vector<int> whole;
    for (int step = 0; step < std::ssize(numbers); ++step)
        if (wanted[numbers[step]])
            whole.push_back(step);
    return whole;
}

std::vector<PieceRef> withWholePallets(const Plan& plan, std::vector<PieceRef> pieces) {
    std::map<int, std::vector<int>> steps;
    for (const PieceRef piece : pieces)
        steps[piece.bin].push_back(piece.step);
    pieces.clear();
    for (const auto& [bin, some] : steps)
        for (const int step : withWholePallets(plan.bins[bin], some))
            pieces.push_back({bin, step});
    return pieces;
}

int palletsIn(const PackedBin& bin) {
    return hasPallets(bin) ? std::ranges::max(palletNumbers(bin, 0)) : 0;
}

int palletsBefore(const Plan& plan, int bin) {
    int pallets = 0;
    for (int earlier = 0; earlier < bin; ++earlier)
        pallets += palletsIn(plan.bins[earlier]);
    return pallets;
}

std::vector<int> palletNumbers(const PackedBin& bin, int before) {
    std::map<Cuboid, int> known;
    std::vector<int> numbers;
    numbers.reserve(bin.placements.size());
    for (const Placement& piece : bin.placements)
        numbers.push_back(piece.deck ? before + known.try_emplace(*piece.deck, known.size() + 1).first->second
                                     : 0);
    return numbers;
}

PackedBin buildOf(const BinType& pallet, std::vector<Placement> pieces) {
    std::optional<std::pair<bool, std::vector<std::pair<Cuboid, ItemId>>>> least;
    for (int turn = 0; turn < 4; ++turn, pieces = turned(std::move(pieces))) {
        const Cuboid deck = pieces.front().deck.value();
        std::pair view{deck.size.length != pallet.size.length, std::vector<std::pair<Cuboid, ItemId>>()};
        for (const Placement& piece : pieces) {
            const Position& at = piece.box.at;
            view.second.emplace_back(Cuboid{{at.x - deck.at.x + pallet.overhang(),
                                             at.y - deck.at.y + pallet.overhang(), at.z - deck.farCorner().z},
                                            piece.box.size},
                                     piece.item);
        }
        if (!least || view < *least)
            least = std::move(view);
    }
    PackedBin build;
    for (const auto& [box, item] : least->second)
        build.placements.push_back({item, box});
    return build;
}

Plan buildsOf(const BinType& pallet, const Plan& plan) {
    Plan builds;
    for (const PackedBin& bin : plan.bins)
        for (const UnitLoad& unit : unitLoadsOf(bin))
            if (unit.deck)
                builds.bins.push_back(buildOf(pallet, piecesOf(bin, unit)));
    return builds;
}

} // namespace estiva
