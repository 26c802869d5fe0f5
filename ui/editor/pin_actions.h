#pragma once

#include <QObject>

#include "ui/editor/plan_editor.h"

namespace estiva {

class Reminder;

/// The commands that pin boxes and bins, and those that pack around part of the plan.
class PinActions : public QObject {
    Q_OBJECT

public:
    explicit PinActions(PlanEditor& editor);

private:
    enum class Keep { Pinned, All };

    void togglePieces();
    void toggleBin();
    void packAround(Keep keep, const QString& undoText);
    void refresh();

    PlanEditor& editor_;
    QAction *pin_, *pinBin_, *unpinAll_, *repack_, *fitDifference_;
    Reminder* reminder_;
    JobRunner runner_;
};

} // namespace estiva
