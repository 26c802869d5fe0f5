#pragma once

#include "ui/timeline/trace_player.h"

namespace estiva {

/// All that is told about one position of a trace. It takes work, so make it off the GUI thread.
struct StepFrame {
    TracePtr trace;
    int position = 0;
    TraceMoment moment;
    std::vector<TracedCorner> corners;
    std::optional<int> corner; ///< the one of `corners` that the user asks about

    // For HV's decisions only.
    std::optional<Choice> decision; ///< the one that this step made; at position 0, the first
    std::optional<Choice> closing;  ///< of this bin at its last step, of the one before at its first
    std::optional<Choice> atCorner; ///< for the next piece; at the used corner, for this one

    /// The candidates to list. May be null.
    const Choice* listed() const { return atCorner ? &*atCorner : decision ? &*decision : nullptr; }
};

using StepFramePtr = std::shared_ptr<const StepFrame>;

/// Takes over what it can from `earlier`, which may be null. After a stop request the frame is incomplete.
StepFramePtr stepFrameAt(const TracePtr& trace, int position, std::optional<int> corner,
                         const StepFramePtr& earlier, const std::stop_token& stop);

} // namespace estiva
