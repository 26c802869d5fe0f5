#include "ui/editor/pin_actions.h"

#include "engine/editing/carry_over.h"
#include "engine/editing/pins.h"
#include "ui/editor/reminder.h"

namespace estiva {
namespace {

bool allPinned(const Outcome& outcome, const std::vector<PieceRef>& pieces) {
    return std::ranges::all_of(pieces, [&](PieceRef piece) {
        return outcome.bin(piece.bin).pinned || outcome.bin(piece.bin).placements[piece.step].pinned;
    });
}

} // namespace

PinActions::PinActions(PlanEditor& editor) : QObject(&editor), editor_(editor) {
    Workbench& bench = editor.bench();
    Actions& commands = bench.commands();
    pin_ = editor.addViewAction(
        {"arrange.pin", tr("&Pin"),
         tr("Keep the selection, and what it stands on, in place when the rest is repacked"), "pin",
         QKeySequence(Qt::Key_P), Menu::Arrange, 30},
        this, [this] { togglePieces(); });
    pinBin_ = editor.addViewAction({"arrange.pinBin", tr("P&in load"),
                                    tr("Keep this load just as it is when the rest is repacked"), "pin",
                                    QKeySequence(Qt::SHIFT | Qt::Key_P), Menu::Arrange, 30},
                                   this, [this] { toggleBin(); });
    unpinAll_ = commands.add(
        {"arrange.unpinAll", tr("&Unpin all"), tr("Remove every pin"), {}, {}, Menu::Arrange, 30}, this,
        [this] {
            editor_.submit(tr("Unpin all"), [](const Outcome& outcome, const auto&) {
                return Edit{withoutPins(outcome.plan())};
            });
        });
    repack_ = commands.add({"plan.repack", tr("&Repack the rest"),
                            tr("Pack all that is not pinned again, around what is"), "pack",
                            QKeySequence(Qt::CTRL | Qt::Key_R), Menu::Arrange, 30},
                           this, [this] { packAround(Keep::Pinned, tr("Repack the rest")); });
    fitDifference_ = commands.add(
        {"plan.fitDifference", tr("&Fit the difference"),
         tr("Leave the plan as it is where it still holds, and pack only what is new or left out"), "add",
         QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_R), Menu::Plan, 20},
        this, [this] { packAround(Keep::All, tr("Fit the difference")); });
    pin_->setCheckable(true);
    pinBin_->setCheckable(true);
    reminder_ = new Reminder({repack_, unpinAll_});
    bench.addAboveView(reminder_);
    bench.showProgressOf(runner_, tr("Finding what can stay"));

    connect(&editor, &PlanEditor::stateChanged, this, &PinActions::refresh);
    connect(&bench.document(), &Document::staleChanged, this, &PinActions::refresh);
    for (const auto signal : {&Document::specChanged, &Document::outcomeChanged})
        connect(&bench.document(), signal, &runner_, &JobRunner::cancel);
    refresh();
}

void PinActions::togglePieces() {
    editor_.submitForSelection(pin_->isChecked() ? tr("Pin") : tr("Unpin"),
                               [](const Outcome& outcome, const std::vector<PieceRef>& pieces) {
                                   return Edit{allPinned(outcome, pieces) ? unpinned(outcome.plan(), pieces)
                                                                          : pinned(outcome.plan(), pieces)};
                               });
}

void PinActions::toggleBin() {
    const bool pin = pinBin_->isChecked();
    editor_.submit(
        pin ? tr("Pin load") : tr("Unpin load"),
        [pin, bin = editor_.bench().selection().currentBin()](const Outcome& outcome, const auto&) {
            Edit edit{outcome.plan()};
            if (bin < outcome.binCount())
                edit.plan.bins[bin].pinned = pin;
            return edit;
        });
}

void PinActions::packAround(Keep keep, const QString& undoText) {
    Workbench& bench = editor_.bench();
    const std::optional<Problem> problem = bench.document().problem();
    if (!problem) {
        bench.showStatus(tr("Correct the marked cells of the list and the equipment first."));
        return;
    }
    // Pins too are carried over: the list may have changed, or a forced edit may have broken a rule.
    runner_.start(
        [keep, to = *problem, from = editor_.editable()](const Job&) {
            const Plan& plan = from->plan();
            return Start{.keep = carryOver(from->problem, keep == Keep::Pinned ? pinnedPart(plan) : plan, to),
                         .numbering = numberingOf(from->problem, plan, to)};
        },
        [&bench, to = *problem, undoText](Start start) {
            bench.packer().pack(to, bench.document().options(), std::move(start), undoText);
        });
}

void PinActions::refresh() {
    const OutcomePtr outcome = editor_.editable();
    const std::vector<PieceRef> pieces = editor_.selected();
    const int bin = editor_.bench().selection().currentBin();
    const bool pins = outcome && hasPins(outcome->plan());
    pin_->setEnabled(!pieces.empty());
    pin_->setChecked(!pieces.empty() && allPinned(*outcome, pieces));
    pinBin_->setEnabled(outcome && bin < outcome->binCount());
    pinBin_->setChecked(pinBin_->isEnabled() && outcome->bin(bin).pinned);
    unpinAll_->setEnabled(pins);
    repack_->setEnabled(pins);
    fitDifference_->setEnabled(outcome &&
                               (editor_.bench().document().isStale() || !outcome->plan().leftOut.empty()));
    reminder_->setText(pins ? tr("Some boxes are pinned. Pack ignores pins.") : QString());
}

} // namespace estiva
