#pragma once

#include <QWidget>

class QComboBox;
class QLabel;
class QLayout;
class QSlider;
class QSpinBox;

namespace estiva {

class Actions;
class StepDirector;
class TracePlayer;

/// The controls under the view. The plot and the layers show only while the timeline is open.
class TimelineBar : public QWidget {
    Q_OBJECT

public:
    /// `commands` must have the timeline's actions.
    TimelineBar(TracePlayer& player, StepDirector& director, const Actions& commands,
                QWidget* parent = nullptr);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QLayout* makeTransport(const Actions& commands);
    QComboBox* makeSpeeds();
    QLayout* makeLayers(StepDirector& director);
    void refresh();

    TracePlayer& player_;
    QSlider* slider_;
    QLabel* counter_;
    QSpinBox* bin_;
    QWidget* details_;
};

} // namespace estiva
