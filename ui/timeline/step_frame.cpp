#include "ui/timeline/step_frame.h"

namespace estiva {
namespace {

TraceMoment justBefore(const TraceMoment& moment) {
    return {moment.bin, std::max(0, moment.placed - 1)};
}

StepFrame freshFrame(const TracePtr& trace, int position, const std::stop_token& stop) {
    const TraceMoment moment = trace->momentAt(position);
    StepFrame frame{trace, position, moment, trace->cornersAt(moment, stop)};
    if (trace->order() != Trace::Order::Decisions)
        return frame;
    frame.decision = trace->choiceAt(justBefore(moment), {}, stop);
    if (trace->closes(moment))
        frame.closing = trace->choiceAt(moment, {}, stop);
    else if (moment.placed == 1 && position > 1)
        frame.closing = trace->choiceAt(trace->momentAt(position - 1), {}, stop);
    return frame;
}

} // namespace

StepFramePtr stepFrameAt(const TracePtr& trace, int position, std::optional<int> corner,
                         const StepFramePtr& earlier, const std::stop_token& stop) {
    const bool sameStep = earlier && earlier->trace == trace && earlier->position == position;
    if (sameStep && earlier->corner == corner)
        return earlier;
    StepFrame frame = sameStep ? *earlier : freshFrame(trace, position, stop);
    frame.corner = corner;
    frame.atCorner.reset();
    if (corner && frame.decision) {
        const TracedCorner& asked = frame.corners.at(*corner);
        frame.atCorner =
            trace->choiceAt(asked.isUsed ? justBefore(frame.moment) : frame.moment, asked.at, stop);
    }
    return std::make_shared<const StepFrame>(std::move(frame));
}

} // namespace estiva
