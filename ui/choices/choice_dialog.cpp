#include "ui/choices/choice_dialog.h"

#include "engine/model/carrier.h"
#include "engine/model/figures.h"
#include "ui/choices/choice_board.h"
#include "ui/choices/choice_card.h"
#include "ui/choices/choice_layout.h"
#include "ui/choices/equipment_ticks.h"
#include "ui/panels/plan/aim_box.h"
#include "ui/workbench/parts.h"
#include "ui/workbench/workbench.h"

#include <QTabBar>

namespace estiva {
namespace {

/// The plan on show, if it is what packing would give.
OutcomePtr planToCompare(const Document& document) {
    OutcomePtr outcome = document.settledOutcome();
    const bool fair = outcome && !document.isStale() && outcome->solution.algorithm == Algorithm::Best &&
                      !outcome->solution.stopped && !outcome->solution.edited;
    return fair ? outcome : nullptr;
}

/// With one kind of equipment, its cost has no say in the plan.
ProblemSpec withoutSoleCost(ProblemSpec spec) {
    if (spec.bins.size() == 1)
        spec.bins.front().cost.reset();
    return spec;
}

/// Packs only what it has no plan for yet. A board's jobs run one at a time, so they may share the plans.
ChoiceMaker packerWith(const SolveOptions& options, const OutcomePtr& first) {
    const auto known = std::make_shared<std::vector<OutcomePtr>>(first ? 1 : 0, first);
    return [options, known](const Problem& problem, const std::stop_token& stop) {
        for (const OutcomePtr& outcome : *known)
            if (withoutSoleCost(outcome->problem.spec()) == withoutSoleCost(problem.spec()))
                return choiceOf(std::make_shared<const Outcome>(
                    Outcome{problem, outcome->solution, outcome->violations, outcome->securing}));
        TriedChoice choice = packedChoice(problem, options, stop);
        if (choice.outcome)
            known->push_back(choice.outcome);
        return choice;
    };
}

} // namespace

ChoiceDialog::ChoiceDialog(Workbench& bench, ProblemSpec spec)
    : QDialog(&bench), bench_(bench), spec_(std::move(spec)), tabs_(new QTabBar),
      ticks_(new EquipmentTicks(spec_.bins, spec_.unit)), side_(scrolling(ticks_)),
      equipment_(new ChoiceBoard(packerWith(bench.document().options(), planToCompare(bench.document())),
                                 tr("Use this"))),
      aims_(new ChoiceBoard(packerWith(bench.document().options(), {}), tr("Use this"))) {
    setWindowTitle(tr("Compare before choosing"));
    constexpr int likeKinds = 4;
    // Sizes with no unit mean nothing to real equipment.
    if (spec_.unit != LengthUnit::None)
        ticks_->tick([&](const BinType& bin) { return carrierOf(bin) == carrierOf(spec_.bins.front()); },
                     likeKinds);
    equipment_->setObjectName("byEquipment");
    aims_->setObjectName("byAim");
    tabs_->setAccessibleName(tr("What to compare"));
    tabs_->setDrawBase(false);
    tabs_->setExpanding(false);
    tabs_->addTab(tr("&Equipment"));
    tabs_->addTab(tr("&What to pack for"));
    layOutChoices(*this, tabs_, side_, {equipment_, aims_});

    connect(tabs_, &QTabBar::currentChanged, this, &ChoiceDialog::compare);
    connect(ticks_, &EquipmentTicks::changed, this, &ChoiceDialog::compare);
    connect(equipment_, &ChoiceBoard::changed, this, &ChoiceDialog::markTheBest);
    for (const ChoiceBoard* board : {equipment_, aims_})
        connect(board, &ChoiceBoard::chosen, this, &ChoiceDialog::adopt);
    compare();
}

std::vector<Alternative> ChoiceDialog::ofEquipment() const {
    std::vector<Alternative> all;
    ProblemSpec mix = spec_;
    mix.bins.clear();
    for (const BinType& bin : ticks_->ticked()) {
        all.push_back({titleOf(bin), spec_, sizeText(bin.size, spec_.unit)});
        all.back().spec.bins = {bin};
        if (bin.deck)
            all.back().spec.pallet.reset();
        if (bin.cost && !(bin.deck && spec_.pallet))
            mix.bins.push_back(bin);
    }
    if (mix.bins.size() > 1)
        all.insert(all.begin(),
                   {tr("Cheapest mix"), mix, tr("Any of the ticked equipment that has a cost.")});
    return all;
}

std::vector<Alternative> ChoiceDialog::ofAims() const {
    std::vector<Alternative> all;
    for (const AimInfo& info : aims()) {
        if (info.aim == Aim::None)
            continue;
        const AimBox::Words words = AimBox::wordsFor(info.aim);
        all.push_back({locale().toUpper(words.title.left(1)) + words.title.mid(1), spec_, words.tip});
        // An aim that the equipment has by itself goes on following the equipment.
        const auto byItself = [&](const BinType& bin) { return Rules().aimIn(bin) == info.aim; };
        all.back().spec.rules.aim =
            std::ranges::all_of(spec_.bins, byItself) ? std::nullopt : std::optional(info.aim);
    }
    return all;
}

void ChoiceDialog::compare() {
    const bool byEquipment = tabs_->currentIndex() == 0;
    side_->setVisible(byEquipment);
    equipment_->setVisible(byEquipment);
    aims_->setVisible(!byEquipment);
    (byEquipment ? aims_ : equipment_)->stop();
    if (!byEquipment)
        return aims_->setAlternatives(ofAims(), tr("Each plan uses the equipment that the list has now."));
    const std::vector<Alternative> all = ofEquipment();
    equipment_->setAlternatives(
        all, all.empty() ? tr("Tick the equipment to compare.")
                         : tr("Give two or more a cost, and their cheapest mix is tried too."));
}

void ChoiceDialog::markTheBest() {
    struct Complete {
        ChoiceCard* card;
        PlanFigures figures;
    };
    std::vector<Complete> complete, priced;
    bool finished = true;
    for (ChoiceCard* card : equipment_->cards()) {
        card->setBadge({});
        finished = finished && card->choice() != nullptr;
        const OutcomePtr outcome = card->choice() ? card->choice()->outcome : nullptr;
        if (!outcome || !outcome->plan().leftOut.empty())
            continue;
        complete.push_back({card, figuresOf(outcome->problem, outcome->plan())});
        if (outcome->problem.bins().front().cost)
            priced.push_back(complete.back());
    }
    const auto cost = [](const Complete& one) { return one.figures.cost; };
    const auto room = [](const Complete& one) { return std::pair(one.figures.bins, -one.figures.fill); };
    if (finished && priced.size() > 1)
        std::ranges::min(priced, {}, cost).card->setBadge(tr("Lowest cost"));
    else if (finished && complete.size() > 1)
        std::ranges::min(complete, {}, room).card->setBadge(tr("Fewest and fullest"));
}

void ChoiceDialog::adopt(const OutcomePtr& outcome) {
    Document& document = bench_.document();
    // A run that is still going would put its plan over this one.
    bench_.packer().runner().cancel();
    document.setLive(nullptr);
    const ProblemSpec& spec = outcome->problem.spec();
    document.undoStack().beginMacro(tr("Choose from the comparison"));
    document.setBins(spec.bins, {});
    document.setPallet(spec.pallet, {});
    document.setRules(spec.rules, {});
    document.setOutcome(outcome, {});
    document.undoStack().endMacro();
    bench_.showStatus(tr("This is the plan that you chose. Undo brings back the one before."));
    accept();
}

} // namespace estiva
