#pragma once

#include "engine/model/problem.h"

namespace estiva {

/// One instance of the nine benchmark classes of Martello, Pisinger and Vigo (2000).
struct BenchmarkId {
    static constexpr int classes = 9;
    static constexpr int cutClass = 9; ///< three bins cut to pieces, so the optimum is known
    static constexpr int cutBins = 3;
    static constexpr int mostInstances = 1'000'000;

    int instanceClass = 1; ///< from 1
    int items = 50;        ///< from `fewestItems()` to `limits::rows`
    int instance = 1;      ///< from 1

    int fewestItems() const { return instanceClass == cutClass ? cutBins : 1; }
};

/// The same problem as its MPV text reads as: unitless, unrotated, no support, items named from 1.
/// Throws `std::invalid_argument` if a field of `id` is out of range.
ProblemSpec generate(const BenchmarkId& id);

/// The standard 320: classes 1 to 8 with 50, 100, 150 and 200 items, ten instances each.
std::vector<BenchmarkId> standardSuite();
/// The 1,170 of Silva, Soma and Maculan: nine classes, 10 to 90 items, ten instances each.
std::vector<BenchmarkId> paperSuite();

} // namespace estiva
