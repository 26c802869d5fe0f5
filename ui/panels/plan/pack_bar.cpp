#include "ui/panels/plan/pack_bar.h"

#include "engine/editing/pins.h"
#include "engine/io/bin_words.h"
#include "engine/io/wording.h"
#include "engine/model/figures.h"
#include "engine/model/proof.h"
#include "ui/panels/plan/aim_box.h"
#include "ui/workbench/icons.h"
#include "ui/workbench/parts.h"
#include "ui/workbench/workbench.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QStackedWidget>
#include <QToolButton>

namespace estiva {
namespace {

QString purposeOf(Algorithm algorithm) {
    switch (algorithm) {
    case Algorithm::Best:
        return PackBar::tr("recommended");
    case Algorithm::Hv:
        return PackBar::tr("least waste");
    case Algorithm::Hl:
        return PackBar::tr("by layers");
    case Algorithm::H1:
        return PackBar::tr("by shelves");
    case Algorithm::Sa:
        return PackBar::tr("annealing");
    }
    return {};
}

} // namespace

PackBar::PackBar(Workbench& bench)
    : bench_(bench), method_(new QComboBox), effort_(new QComboBox), progress_(new QProgressBar),
      improveOrProgress_(new QStackedWidget), button_(new QPushButton) {
    pack_ =
        bench.commands().add({"plan.pack", tr("&Pack"), tr("Make a plan, or stop and keep the best so far"),
                              "pack", tr("F5"), Menu::Plan, 10},
                             this, &PackBar::packOrStop);
    pack_->setShortcuts({pack_->shortcut(), tr("Ctrl+Return")});
    pack_->setAutoRepeat(false);
    improve_ = bench.commands().add({"plan.improve", tr("Keep &improving"),
                                     tr("Search on from this plan; the result is never worse"), "improve",
                                     tr("Ctrl+Shift+Return"), Menu::Plan, 10},
                                    this, &PackBar::keepImproving);

    auto* aim = new AimBox(bench.document());
    aim_ = aim;
    method_->setObjectName("method");
    explain(method_, tr("Method"),
            tr("Best gives the tightest plans. The others are classic methods, for study."));
    for (const AlgorithmInfo& info : algorithms())
        method_->addItem(QStringLiteral("%1 (%2)").arg(titleOf(info.algorithm), purposeOf(info.algorithm)),
                         static_cast<int>(info.algorithm));
    effort_->setObjectName("effort");
    effort_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    explain(effort_, tr("Effort"),
            tr("How long to search. It ends early once the plan stops getting better."));
    progress_->setAccessibleName(tr("Packing"));
    progress_->setTextVisible(false);
    progress_->setFixedHeight(6);
    progress_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    button_->setObjectName("packButton");
    button_->setToolTip(pack_->toolTip());
    button_->setIconSize({18, 18});
    improveButton_ = toolButton(improve_);
    // A run's progress takes the place of the one command that it rules out, so nothing moves.
    auto* running = new QWidget;
    (new QHBoxLayout(running))->addWidget(progress_);
    running->layout()->setContentsMargins(2, 0, 2, 0);
    improveOrProgress_->addWidget(improveButton_);
    improveOrProgress_->addWidget(running);
    improveOrProgress_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 4, 0);
    layout->addStretch();
    layout->addWidget(mutedLabel(tr("Pack for")));
    for (QComboBox* box : {aim_, method_, effort_}) {
        box->setMinimumWidth(fontMetrics().averageCharWidth() * 10);
        layout->addWidget(box);
    }
    layout->addWidget(improveOrProgress_);
    layout->addWidget(button_);
    // It makes do with the room that there is, or the toolbar would hide the whole bar.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    const JobRunner& runner = bench.packer().runner();
    connect(button_, &QPushButton::clicked, pack_, &QAction::trigger);
    for (const QComboBox* box : {method_, effort_})
        connect(box, &QComboBox::activated, this, &PackBar::readOptions);
    connect(aim, &AimBox::chosen, this, [this] {
        if (bench_.document().outcome())
            bench_.showStatus(tr("The plan on show was made before this choice. Pack again to follow it."));
    });
    connect(&bench.document(), &Document::optionsChanged, this, &PackBar::showOptions);
    connect(&bench.document(), &Document::outcomeChanged, this, &PackBar::showState);
    connect(&bench.document(), &Document::staleChanged, this, &PackBar::showState);
    connect(&bench.packer(), &Packer::finished, this, &PackBar::announce);
    connect(&runner, &JobRunner::runningChanged, this, &PackBar::showState);
    connect(&runner, &JobRunner::progressed, progress_, [this](double done) {
        progress_->setRange(0, 1000);
        progress_->setValue(qRound(done * 1000));
    });
    connect(&runner, &JobRunner::failed, this,
            [this](const QString& what) { bench_.showError(tr("No plan was made"), what); });
    showOptions();
    showState();
}

void PackBar::resizeEvent(QResizeEvent*) {
    // Keep improving loses its text before the boxes lose theirs.
    for (const Qt::ToolButtonStyle look : {Qt::ToolButtonTextBesideIcon, Qt::ToolButtonIconOnly}) {
        improveButton_->setToolButtonStyle(look);
        improveOrProgress_->setFixedWidth(improveButton_->sizeHint().width());
        if (layout()->sizeHint().width() <= width())
            break;
    }
}

void PackBar::packOrStop() {
    if (bench_.packer().isRunning())
        bench_.packer().stop();
    else if (!bench_.packer().pack())
        emit refused();
}

void PackBar::keepImproving() {
    const OutcomePtr outcome = bench_.document().settledOutcome();
    SolveOptions options = bench_.document().options();
    options.algorithm = Algorithm::Best;
    // With the same seed, the search would tread its own steps again.
    options.seed += static_cast<std::uint64_t>(bench_.document().undoStack().index());
    bench_.packer().pack(
        outcome->problem, options,
        {.keep = pinnedPart(outcome->plan()), .improve = outcome->plan(), .numbering = outcome->plan()},
        improve_->iconText());
}

void PackBar::readOptions() {
    SolveOptions options = bench_.document().options();
    options.algorithm = static_cast<Algorithm>(method_->currentData().toInt());
    if (effort_->currentData().isValid()) {
        options.time = Seconds(effort_->currentData().toDouble());
        options.iterations.reset();
    }
    bench_.document().setOptions(options);
}

void PackBar::showOptions() {
    const SolveOptions& options = bench_.document().options();
    method_->setCurrentIndex(method_->findData(static_cast<int>(options.algorithm)));
    effort_->clear();
    for (const auto& [title, seconds] :
         {std::pair{tr("Quick, %L1 s"), 1.0}, {tr("Normal, %L1 s"), 5.0}, {tr("Thorough, %L1 s"), 30.0}})
        effort_->addItem(title.arg(seconds), seconds);
    // A project from the command line may ask for something else.
    if (options.iterations)
        effort_->addItem(tr("%L1 rounds").arg(*options.iterations));
    else if (effort_->findData(options.time.count()) < 0)
        effort_->addItem(tr("%L1 s").arg(options.time.count()), options.time.count());
    effort_->setCurrentIndex(options.iterations ? effort_->count() - 1
                                                : effort_->findData(options.time.count()));
    effort_->setEnabled(infoOf(options.algorithm).usesTime);
    aim_->setEnabled(options.algorithm == Algorithm::Best);
}

void PackBar::showState() {
    const bool running = bench_.packer().isRunning();
    const OutcomePtr outcome = bench_.document().settledOutcome();
    // The proof is of the bins alone, and leaves room to come nearer to an aim.
    improve_->setEnabled(!running && outcome && !bench_.document().isStale() && outcome->violations.empty() &&
                         (!isProved(outcome->solution) || outcome->problem.rules().aim != Aim::None));
    if (!running)
        progress_->setRange(0, 0);
    improveOrProgress_->setCurrentIndex(running ? 1 : 0);
    pack_->setText(running ? tr("&Stop") : tr("&Pack"));
    pack_->setIcon(icon(running ? "stop" : "pack"));
    button_->setText(pack_->iconText());
    button_->setIcon(icon(running ? "stop" : "pack", Qt::white));
}

void PackBar::announce() {
    const OutcomePtr outcome = bench_.document().settledOutcome();
    const PlanFigures figures = figuresOf(outcome->problem, outcome->plan());
    QString text = tr("Packed: %1, %2 full.")
                       .arg(BinWords(outcome->problem, outcome->plan()).counted(figures.bins),
                            percentText(figures.fill));
    if (figures.leftOut > 0)
        text += u' ' + tr("%Ln piece(s) (is|are) left out: see Problems.", nullptr, figures.leftOut);
    bench_.showStatus(text);
}

} // namespace estiva
