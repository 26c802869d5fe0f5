#pragma once

#include "ui/timeline/step_director.h"

namespace estiva {

/// Writes the player's trace in the background. Pictures look as the view does.
class TraceExporter : public QObject {
    Q_OBJECT

public:
    TraceExporter(Workbench& workbench, TracePlayer& player, const StepDirector& director);

    void askForCsv();
    /// Of the current bin, or of all.
    void askForImages(bool allBins);

private:
    Workbench& workbench_;
    TracePlayer& player_;
    const StepDirector& director_;
    JobRunner csvRunner_, imageRunner_;
};

} // namespace estiva
