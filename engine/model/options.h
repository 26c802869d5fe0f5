#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

namespace estiva {

using Seconds = std::chrono::duration<double>;

enum class Algorithm { Best, Hv, Hl, H1, Sa };

struct AlgorithmInfo {
    Algorithm algorithm;
    std::string_view id;    ///< on the command line and in files
    std::string_view title; ///< short, as in the paper's tables
    bool usesTime;          ///< whether more time or iterations can give a better plan
};

/// The one table of algorithms.
std::span<const AlgorithmInfo> algorithms();
const AlgorithmInfo& infoOf(Algorithm algorithm);
std::optional<Algorithm> algorithmFromId(std::string_view id);

inline constexpr int mostThreads = 256;

struct SolveOptions {
    Algorithm algorithm = Algorithm::Best;
    Seconds time{5};
    std::optional<std::int64_t> iterations; ///< if set, replaces `time`, and the plan is repeatable
    int threads = 0;                        ///< 0 is one for each core
    std::uint64_t seed = 1;

    bool operator==(const SolveOptions&) const = default;
};

} // namespace estiva
