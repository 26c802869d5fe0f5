#include "engine/model/options.h"

#include <array>

namespace estiva {

std::span<const AlgorithmInfo> algorithms() {
    static constexpr std::array<AlgorithmInfo, 5> table{{{Algorithm::Best, "best", "Best", true},
                                                         {Algorithm::Hv, "hv", "HV", false},
                                                         {Algorithm::Hl, "hl", "HL", false},
                                                         {Algorithm::H1, "h1", "H1", false},
                                                         {Algorithm::Sa, "sa", "SA", true}}};
    return table;
}

const AlgorithmInfo& infoOf(Algorithm algorithm) {
    return algorithms()[static_cast<std::size_t>(algorithm)];
}

std::optional<Algorithm> algorithmFromId(std::string_view id) {
    for (const AlgorithmInfo& info : algorithms())
        if (info.id == id)
            return info.algorithm;
    return std::nullopt;
}

} // namespace estiva
