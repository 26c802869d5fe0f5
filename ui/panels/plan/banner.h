#pragma once

#include <QFrame>
#include <QTimer>

#include "ui/workbench/tone.h"

class QLabel;
class QPushButton;

namespace estiva {

class Workbench;

/// The line above the view that says what to do next: give sizes a unit, pack, or pack again.
class Banner : public QFrame {
    Q_OBJECT

public:
    explicit Banner(Workbench& bench);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void advise();
    void say(Tone tone, const QString& text, const QString& remedy, std::function<void()> act);

    Workbench& bench_;
    Tone tone_ = Tone::Info;
    QLabel* text_;
    QPushButton *remedy_, *fit_;
    std::function<void()> act_;
    QTimer refresh_;
};

} // namespace estiva
