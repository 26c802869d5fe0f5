#include "ui/timeline/timeline.h"

#include "ui/timeline/step_panel.h"
#include "ui/timeline/timeline_bar.h"
#include "ui/timeline/trace_exporter.h"
#include "ui/timeline/what_if.h"
#include "ui/workbench/icons.h"
#include "ui/workbench/workbench.h"

#include <QCoreApplication>

namespace estiva {
namespace {

struct TimelineText {
    Q_DECLARE_TR_FUNCTIONS(Timeline)
};

constexpr int watchSection = 10, transportSection = 20, stepExportSection = 70;

/// Adds an action that is enabled while there is a plan to play.
template <class Call>
QAction* addPlayerAction(Workbench& workbench, TracePlayer& player, const ActionInfo& info, Call call) {
    QAction* action = workbench.commands().add(info, &player, std::move(call));
    const auto enable = [action, &player] { action->setEnabled(player.outcome() != nullptr); };
    QObject::connect(&player, &TracePlayer::traceChanged, action, enable);
    enable();
    return action;
}

void addTransportActions(Workbench& workbench, TracePlayer& player) {
    const auto add = [&](const char* id, const QString& text, const QString& tip, const char* iconName,
                         const QKeySequence& keys, const std::function<void()>& call) {
        return addPlayerAction(workbench, player,
                               {id, text, tip, iconName, keys, Menu::Study, transportSection}, call);
    };
    QAction* open = add("timeline.open", TimelineText::tr("Step &through"),
                        TimelineText::tr("Show the plan step by step, or go back to the finished plan."), "",
                        Qt::Key_F7, [&player] { player.setOpen(!player.isOpen()); });
    open->setCheckable(true);
    QObject::connect(&player, &TracePlayer::openChanged, open, &QAction::setChecked);

    QAction* play =
        add("timeline.play", TimelineText::tr("&Play"), TimelineText::tr("Play or pause the steps."), "play",
            Qt::Key_F8, [&player] { player.setPlaying(!player.isPlaying()); });
    QObject::connect(&player, &TracePlayer::playingChanged, play, [play](bool playing) {
        play->setText(playing ? TimelineText::tr("&Pause") : TimelineText::tr("&Play"));
        play->setIcon(icon(playing ? "pause" : "play"));
    });

    add("timeline.forward", TimelineText::tr("&Next step"), TimelineText::tr("Place the next box."),
        "step-forward", Qt::ALT | Qt::Key_Right, [&player] { player.stepBy(1); });
    add("timeline.back", TimelineText::tr("Step &back"), TimelineText::tr("Take the last box back."),
        "step-back", Qt::ALT | Qt::Key_Left, [&player] { player.stepBy(-1); });
    add("timeline.nextBin", TimelineText::tr("Ne&xt bin"),
        TimelineText::tr("Jump to the start of the next bin."), "", Qt::ALT | Qt::Key_PageDown,
        [&player] { player.stepBinsBy(1); });
    add("timeline.previousBin", TimelineText::tr("Pre&vious bin"),
        TimelineText::tr("Jump to the start of the bin before."), "", Qt::ALT | Qt::Key_PageUp,
        [&player] { player.stepBinsBy(-1); });
    add("timeline.first", TimelineText::tr("&Start"),
        TimelineText::tr("Go to the start, with nothing loaded."), "first", Qt::ALT | Qt::Key_Home,
        [&player] { player.seek(0); });
    add("timeline.last", TimelineText::tr("&End"), TimelineText::tr("Go to the last step."), "last",
        Qt::ALT | Qt::Key_End, [&player] { player.seek(limits::pieces); });
}

void addStepExports(Workbench& workbench, TracePlayer& player, TraceExporter& exporter) {
    const auto add = [&](const char* id, const QString& text, const QString& tip,
                         const std::function<void()>& call) {
        addPlayerAction(workbench, player, {id, text, tip, {}, {}, Menu::Export, stepExportSection}, call);
    };
    add("timeline.exportBinImages", TimelineText::tr("This load's steps as pictures…"),
        TimelineText::tr("A numbered picture of each step in this load, from where the view looks."),
        [&exporter] { exporter.askForImages(TraceExporter::Bins::Current); });
    add("timeline.exportImages", TimelineText::tr("All steps as pictures…"),
        TimelineText::tr("A numbered picture of every step."),
        [&exporter] { exporter.askForImages(TraceExporter::Bins::All); });
    add("timeline.exportCsv", TimelineText::tr("Steps as CSV…"),
        TimelineText::tr("A row for each step, with the figures of the Steps tab."),
        [&exporter] { exporter.askForCsv(); });
}

void watchHv(Workbench& workbench, TracePlayer& player) {
    player.setOrder(Trace::Order::Decisions);
    Document& document = workbench.document();
    if (player.hasDecisions() && !document.isStale()) {
        player.seek(0);
        return;
    }
    const std::optional<Problem> problem = document.problem();
    if (!problem) {
        workbench.showError(
            TimelineText::tr("Watch HV"),
            TimelineText::tr("HV needs a cargo list with no marked cells, and a bin to pack it into."));
        return;
    }
    if (problem->pallet())
        return workbench.showError(TimelineText::tr("Watch HV"),
                                   TimelineText::tr("HV's decisions are shown for one stage. Remove the "
                                                    "pallet under Equipment, or make it the bin."));
    const bool replaces = document.settledOutcome() != nullptr;
    Packer& packer = workbench.packer();
    packer.pack(*problem, {.algorithm = Algorithm::Hv}, {}, TimelineText::tr("Pack with HV"));
    // Queued, to come after the run's plan has become the document's. Another run may have replaced it.
    QObject::connect(
        &packer.runner(), &JobRunner::runningChanged, &player,
        [&workbench, &player, replaces] {
            if (!player.hasDecisions())
                return;
            player.seek(0);
            if (replaces)
                workbench.showStatus(TimelineText::tr("This is HV's plan. Undo brings back the one before."));
        },
        static_cast<Qt::ConnectionType>(Qt::QueuedConnection | Qt::SingleShotConnection));
}

} // namespace

void installTimeline(Workbench& workbench) {
    auto* player = new TracePlayer(workbench);
    auto* director = new StepDirector(workbench, *player);
    workbench.commands().add(
        {"timeline.watchHv",
         TimelineText::tr("&Watch HV pack this list"),
         TimelineText::tr("Pack with HV and go through its decisions. Undo brings back the plan before."),
         "envelope",
         {},
         Menu::Study,
         watchSection},
        player, [&workbench, player] { watchHv(workbench, *player); });
    addTransportActions(workbench, *player);
    addStepExports(workbench, *player, *new TraceExporter(workbench, *player, *director));

    auto* bar = new TimelineBar(*player, *director, workbench.commands());
    workbench.addUnderView(bar);
    auto* panel = new StepPanel(workbench, *player, *director);
    workbench.addSideTab(panel, TimelineText::tr("Steps"));
    QObject::connect(panel, &StepPanel::whatIfRequested, new WhatIf(workbench, *player), &WhatIf::explore);
    QObject::connect(player, &TracePlayer::openChanged, panel, [&workbench, panel, bar](bool open) {
        if (!open)
            return;
        workbench.showSideTab(panel);
        if (!panel->isBrowsingSteps())
            bar->setFocus();
    });
}

} // namespace estiva
