#include "ui/workbench/status_line.h"

#include "ui/jobs/job_runner.h"
#include "ui/workbench/icons.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QToolButton>

namespace estiva {

StatusLine::StatusLine(QWidget* parent) : QWidget(parent), row_(new QHBoxLayout(this)), note_(new QLabel) {
    setAttribute(Qt::WA_StyledBackground);
    setFixedHeight(fontMetrics().height() + 10);
    row_->setContentsMargins(12, 1, 8, 0);
    note_->setObjectName("statusNote");
    note_->setTextFormat(Qt::PlainText);
    note_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    row_->addWidget(note_, 1);
    noteTimer_.setSingleShot(true);
    connect(&noteTimer_, &QTimer::timeout, note_, &QLabel::clear);
}

void StatusLine::showNote(const QString& text) {
    note_->setText(text);
    noteTimer_.start(std::chrono::seconds(12));
}

void StatusLine::watch(JobRunner& runner, const QString& text) {
    if (QLabel* known = jobLabels_.value(&runner)) {
        known->setText(text);
        return;
    }
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    auto* bar = new QProgressBar;
    bar->setFixedSize(140, 6);
    bar->setTextVisible(false);
    bar->setAccessibleName(text);
    auto* cancel = new QToolButton;
    cancel->setIcon(icon("close"));
    cancel->setIconSize({12, 12});
    cancel->setAutoRaise(true);
    cancel->setToolTip(tr("Cancel"));
    cancel->setAccessibleName(tr("Cancel"));

    auto* group = new QWidget;
    auto* layout = new QHBoxLayout(group);
    layout->setContentsMargins({});
    layout->addWidget(label);
    layout->addWidget(bar);
    layout->addWidget(cancel);
    row_->addWidget(group);

    const auto showRunning = [group, bar](bool running) {
        bar->setRange(0, 0);
        group->setVisible(running);
    };
    showRunning(runner.isRunning());
    connect(&runner, &JobRunner::runningChanged, group, showRunning);
    connect(&runner, &JobRunner::progressed, bar, [bar](double done) {
        bar->setRange(0, 1000);
        bar->setValue(qRound(done * 1000));
    });
    connect(cancel, &QToolButton::clicked, &runner, &JobRunner::cancel);
    connect(&runner, &QObject::destroyed, group, [this, group](const QObject* gone) {
        jobLabels_.remove(gone);
        group->deleteLater();
    });
    jobLabels_.insert(&runner, label);
}

} // namespace estiva
