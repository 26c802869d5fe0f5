#pragma once

#include <QWidget>

class QLabel;

namespace estiva {

/// A low bar above the view that tells of a state which is easy to forget, with buttons for what to do.
class Reminder : public QWidget {
public:
    explicit Reminder(std::initializer_list<QAction*> actions);

    /// Plain text; with none, the bar is hidden.
    void setText(const QString& text);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QLabel* label_;
};

} // namespace estiva
