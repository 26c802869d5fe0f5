#pragma once

#include "ui/timeline/step_director.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLayout;
class QPushButton;
class QTextBrowser;

namespace estiva {

class PieceList;

/// The Steps tab: HV's candidates and reasons at the step on show, or the list of a loading order.
class StepPanel : public QWidget {
    Q_OBJECT

public:
    /// The workbench must have the timeline's actions.
    StepPanel(Workbench& workbench, TracePlayer& player, StepDirector& director, QWidget* parent = nullptr);

    /// Whether the list of steps has the keyboard.
    bool isBrowsingSteps() const;

signals:
    void whatIfRequested(const estiva::TraceMoment& moment, const estiva::Candidate& candidate);

private:
    QLayout* makeCornerKey();
    void connectControls();
    void showTrace();
    void showFrame();
    void showCorners(const StepFrame& frame);
    void markStep();
    void pickCandidate(int row);

    Workbench& workbench_;
    TracePlayer& player_;
    StepDirector& director_;
    StepFramePtr frame_;
    std::optional<Candidate> picked_;
    QComboBox* order_;
    QLabel* title_;
    QTextBrowser* story_;
    QComboBox* corners_;
    PieceList* candidates_;
    PieceList* steps_;
    QPushButton* whatIf_;
    QPushButton* watch_;
    QWidget* key_;
};

} // namespace estiva
