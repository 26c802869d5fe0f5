// pack_list LIST PLAN.csv: packs a cargo list into 20 ft containers.
#include "engine/io/exports.h"
#include "engine/io/files.h"
#include "engine/io/input.h"
#include "engine/model/presets.h"
#include "engine/solve/solve.h"

#include <iostream>

using namespace estiva;

int main(int argc, char** argv) try {
    if (argc != 3)
        throw std::invalid_argument("usage: pack_list LIST PLAN.csv");
    ProblemSpec spec =
        openInput(QString::fromLocal8Bit(argv[1]), {.unit = LengthUnit::Millimetre}).project.spec;
    spec.bins = {*findPreset("20ft")};
    const Problem problem(spec);
    const Solution solution = solve(problem, {.algorithm = Algorithm::Hv});
    writeAtomically(QString::fromLocal8Bit(argv[2]), planCsv(problem, solution.plan));
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
