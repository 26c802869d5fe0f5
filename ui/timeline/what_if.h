#pragma once

#include "ui/timeline/trace_player.h"

namespace estiva {

/// Lets HV finish from another candidate in the background, and shows its bins beside the plan's. If the
/// user keeps the result, that is one step on the undo stack.
class WhatIf : public QObject {
    Q_OBJECT

public:
    WhatIf(Workbench& workbench, TracePlayer& player);

    /// `candidate` is an allowed one of that moment of the player's trace.
    void explore(const TraceMoment& moment, const Candidate& candidate);

private:
    Workbench& workbench_;
    TracePlayer& player_;
    JobRunner runner_;
};

} // namespace estiva
