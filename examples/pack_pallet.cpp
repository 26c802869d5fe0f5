// Packs cartons onto Euro pallets, and prints where each one goes.
#include "engine/model/figures.h"
#include "engine/model/presets.h"
#include "engine/solve/solve.h"

#include <iostream>

using namespace estiva;

int main() {
    const ItemType carton{.name = "Carton",
                          .size = {millimetres(600), millimetres(400), millimetres(400)},
                          .quantity = 20,
                          .weight = kilograms(12)};
    const Problem problem({.items = {carton}, .bins = {*findPreset("pallet-eur")}});
    const Solution solution = solve(problem, {.time = Seconds(1)});

    const auto mm = [](Length length) { return formatLength(length, LengthUnit::Millimetre); };
    for (const PackedBin& bin : solution.plan.bins) {
        std::cout << problem.bin(bin.type).name << '\n';
        for (const Placement& piece : bin.placements) {
            const Position& at = piece.box.at;
            std::cout << "  " << problem.item(piece.item).name << " at " << mm(at.x) << ", " << mm(at.y)
                      << ", " << mm(at.z) << '\n';
        }
    }
    const PlanFigures figures = figuresOf(problem, solution.plan);
    std::cout << figures.packed << " cartons on " << figures.bins << " pallets\n";
}
