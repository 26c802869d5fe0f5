#pragma once

#include "app/cli/console.h"
#include "engine/instances/generator.h"
#include "engine/model/options.h"

#include <map>

namespace estiva::cli {

/// In the order of the paper's tables.
inline constexpr std::array paperAlgorithms{Algorithm::H1, Algorithm::Sa, Algorithm::Hv, Algorithm::Hl};

/// Means over the instances of one class and size.
struct PaperCell {
    double gap = 0;          ///< (bins - L2) / L2
    double milliseconds = 0; ///< CPU time of the heuristic, without the bound and the checker
};

/// By class, by number of items, by place in `paperAlgorithms`.
using PaperResults = std::map<int, std::map<int, std::array<PaperCell, paperAlgorithms.size()>>>;

/// Checks every plan. Throws `SolverFault`, and `ReadCancelled` after Ctrl-C.
PaperResults runPaperExperiment(const std::vector<BenchmarkId>& suite, std::int64_t saIterations,
                                std::uint64_t seed, Console& console);

} // namespace estiva::cli
