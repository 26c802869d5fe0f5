#include "ui/study/compare_dialog.h"

#include "ui/study/compare_chart.h"
#include "ui/workbench/workbench.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QTableView>

namespace estiva {

CompareDialog::CompareDialog(Workbench& workbench)
    : QDialog(&workbench), workbench_(workbench), note_(new QLabel), table_(makeTable()),
      chart_(new CompareChart(comparison_)), progress_(new QProgressBar), run_(new QPushButton) {
    setWindowTitle(tr("Compare methods"));
    note_->setWordWrap(true);
    progress_->setAccessibleName(tr("Progress"));
    progress_->setTextVisible(false);
    run_->setObjectName("compare.run");
    run_->setToolTip(tr("Run all methods again, or stop them and keep the results so far."));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->addButton(run_, QDialogButtonBox::ActionRole);

    auto* foot = new QHBoxLayout;
    foot->addWidget(progress_, 1);
    foot->addWidget(buttons);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(note_);
    layout->addWidget(table_);
    layout->addWidget(chart_, 1);
    layout->addLayout(foot);
    resize(640, sizeHint().height());

    JobRunner& runner = comparison_.runner();
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::finished, &runner, &JobRunner::stop);
    connect(run_, &QPushButton::clicked, this,
            [this, &runner] { runner.isRunning() ? runner.stop() : run(); });
    connect(&runner, &JobRunner::progressed, this,
            [this](double done) { progress_->setValue(qRound(100 * done)); });
    connect(&runner, &JobRunner::failed, this,
            [this](const QString& what) { workbench_.showError(windowTitle(), what); });
    connect(&comparison_, &Comparison::dataChanged, this, &CompareDialog::refresh);
    connect(chart_, &CompareChart::rowClicked, table_, &QTableView::selectRow);
    connect(table_, &QTableView::clicked, this,
            [this](const QModelIndex& index) { showPlanOf(index.row()); });
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& now) {
                if (!now.isEmpty())
                    showPlanOf(now.front().top());
            });

    connect(&workbench.document(), &Document::wasReset, this, [this] {
        comparison_.clear();
        hide();
    });
    connect(&workbench.document(), &Document::specChanged, this, [this] {
        current_ = false;
        if (isVisible())
            refresh();
    });
}

QTableView* CompareDialog::makeTable() {
    auto* table = new QTableView;
    table->setObjectName("compare.table");
    table->setAccessibleName(tr("Results by method"));
    table->setToolTip(tr("Pick a row to see its plan in the main window."));
    table->setModel(&comparison_);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setTabKeyNavigation(false);
    table->setShowGrid(false);
    table->setAlternatingRowColors(true);
    table->verticalHeader()->hide();
    table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table->horizontalHeader()->setHighlightSections(false);
    table->setFixedHeight(table->horizontalHeader()->sizeHint().height() + table->verticalHeader()->length() +
                          2 * table->frameWidth());
    return table;
}

void CompareDialog::present() {
    show();
    raise();
    activateWindow();
    const OutcomePtr& last = comparison_.entries().back().outcome;
    if (!current_ || (!comparison_.runner().isRunning() && (!last || last->solution.stopped)))
        run();
}

void CompareDialog::run() {
    const std::optional<Problem> problem = workbench_.document().problem();
    current_ = problem.has_value();
    progress_->setValue(0);
    if (problem)
        comparison_.run(*problem, workbench_.document().options());
    else
        comparison_.clear();
    refresh();
}

void CompareDialog::showPlanOf(int row) {
    chart_->setCurrentRow(row);
    const OutcomePtr& outcome = comparison_.entries().at(row).outcome;
    if (outcome && outcome != workbench_.document().settledOutcome())
        workbench_.document().setOutcome(
            outcome, tr("Show the plan by %1").arg(comparison_.text(row, Comparison::Name)));
}

void CompareDialog::refresh() {
    const bool running = comparison_.runner().isRunning();
    const bool hasResults = comparison_.entries().front().outcome != nullptr;
    progress_->setVisible(running);
    run_->setText(running ? tr("&Stop") : tr("&Run again"));
    if (current_ && hasResults)
        note_->setText(tr(
            "No plan can do with fewer than %Ln bin(s). Pick a row to see its plan; Undo brings yours back.",
            nullptr, comparison_.lowerBound()));
    else if (current_)
        note_->setText(tr("The methods run one after another."));
    else if (hasResults || running)
        note_->setText(tr("The list has changed since this comparison. Run it again."));
    else
        note_->setText(
            tr("A comparison needs a cargo list with no marked cells, and a bin to pack it into."));
}

} // namespace estiva
