#pragma once

#include "ui/timeline/step_director.h"

namespace estiva {

/// Writes the player's trace in the background. Pictures look as the view does.
class TraceExporter : public QObject {
    Q_OBJECT

public:
    enum class Bins { Current, All };

    TraceExporter(Workbench& workbench, TracePlayer& player, const StepDirector& director);

    void askForCsv();
    void askForImages(Bins bins);

private:
    Workbench& workbench_;
    TracePlayer& player_;
    const StepDirector& director_;
};

} // namespace estiva
