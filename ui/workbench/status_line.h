#pragma once

#include <QTimer>
#include <QWidget>

class QBoxLayout;
class QLabel;

namespace estiva {

class JobRunner;

/// The line at the foot of the window: a passing note, and the progress of each job that runs.
class StatusLine : public QWidget {
    Q_OBJECT

public:
    explicit StatusLine(QWidget* parent = nullptr);

    void showNote(const QString& text);
    /// Calling it again for the same runner changes the text.
    void watch(JobRunner& runner, const QString& text);

private:
    QBoxLayout* row_;
    QLabel* note_;
    QTimer noteTimer_;
    QHash<const QObject*, QLabel*> jobLabels_;
};

} // namespace estiva
