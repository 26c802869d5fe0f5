#pragma once

#include "engine/model/plan.h"
#include "engine/rules/refusal.h"

#include <map>

namespace estiva {

/// A time in a run: the bins before `bin` are closed, and it holds its first `placed` pieces.
struct TraceMoment {
    int bin = 0;
    int placed = 0;

    bool operator==(const TraceMoment&) const = default;
};

/// An item, in one orientation, at one corner point.
struct Candidate {
    Placement placement;
    Position corner;
    double addedWaste = 0; ///< cubic metres; 0 if it is refused
    Refusal refusal = Refusal::None;
    bool chosen = false; ///< the plan has it next
};

/// What set the chosen candidate apart from the next best.
enum class Verdict {
    None,        ///< nothing was chosen
    Only,        ///< the rules allowed no other
    Priority,    ///< the others have a lower priority
    Stop,        ///< the others unload earlier
    Waste,       ///< the others leave more waste
    Volume,      ///< equal waste: the larger piece
    DeepCorner,  ///< equal waste and volume: the corner nearest the front wall
    LowCorner,   ///< equal waste and volume: the lowest corner
    Item,        ///< equal at one corner: the first item in a fixed order
    Orientation, ///< equal but for the orientation: the one of which the bin holds most
    Overruled,   ///< HV would have taken another
};

/// What HV has to choose from at a moment.
struct Choice {
    static constexpr std::size_t mostAllowed = 100;
    static constexpr int mostRefusedPerRule = 10;

    TraceMoment moment;
    /// The best `mostAllowed` in HV's order, followed by the chosen one if it is not among them.
    std::vector<Candidate> allowed;
    /// Examples for each rule, larger pieces first.
    std::vector<Candidate> refused;
    std::int64_t allowedCount = 0;
    std::map<Refusal, std::int64_t> refusedCounts;
    std::int64_t ties = 0; ///< other candidates of the best one's tier that leave as little waste
    Verdict verdict = Verdict::None;
    int piecesLeft = 0;
};

} // namespace estiva
