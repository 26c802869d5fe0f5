#include "ui/choices/capacity_dialog.h"

#include "ui/choices/carton_form.h"
#include "ui/choices/choice_board.h"
#include "ui/choices/choice_layout.h"
#include "ui/choices/equipment_ticks.h"
#include "ui/workbench/parts.h"
#include "ui/workbench/workbench.h"

namespace estiva {
namespace {

std::vector<BinType> realEquipmentOf(const ProblemSpec& spec) {
    return spec.unit == LengthUnit::None ? std::vector<BinType>() : spec.bins;
}

} // namespace

CapacityDialog::CapacityDialog(Workbench& bench)
    : QDialog(&bench), form_(new CartonForm(bench.document().spec())),
      ticks_(new EquipmentTicks(realEquipmentOf(bench.document().spec()), bench.document().spec().unit)),
      board_(new ChoiceBoard(
          [options = bench.document().options()](const Problem& problem, const std::stop_token& stop) {
              return filledChoice(problem, options, stop);
          },
          tr("Open as a plan"))) {
    setWindowTitle(tr("How many fit?"));
    const LengthUnit unit = bench.document().spec().unit;
    const bool imperial = unit == LengthUnit::Inch || unit == LengthUnit::Foot;
    const std::vector<std::string> usual{"20ft", "40ft", "40hc", imperial ? "pallet-gma" : "pallet-eur"};
    ticks_->tick([&](const BinType& bin) { return std::ranges::count(usual, bin.name) > 0; },
                 static_cast<int>(usual.size()));
    layOutChoices(*this, form_, scrolling(ticks_), {board_});
    form_->setFocus();

    // A side of 4 is on its way to 400, and would be long in counting.
    typing_.setSingleShot(true);
    typing_.setInterval(500);
    typing_.callOnTimeout(this, &CapacityDialog::count);
    connect(form_, &CartonForm::changed, &typing_, qOverload<>(&QTimer::start));
    connect(ticks_, &EquipmentTicks::changed, this, &CapacityDialog::count);
    connect(board_, &ChoiceBoard::chosen, this, [this, &bench](const OutcomePtr& outcome) {
        const Problem& problem = outcome->problem;
        accept();
        emit bench.openRequested(problem.spec(), sizeText(problem.items().front().size, problem.unit()),
                                 outcome);
    });
    count();
}

void CapacityDialog::count() {
    const std::optional<ProblemSpec>& list = form_->list();
    if (!list)
        return board_->setAlternatives({}, tr("Type the length, width and height of one carton."));
    std::vector<Alternative> all;
    for (const BinType& bin : ticks_->ticked()) {
        all.push_back({titleOf(bin), *list, sizeText(bin.size, list->unit)});
        all.back().spec.bins = {bin};
        if (bin.deck)
            all.back().spec.pallet.reset();
    }
    board_->setAlternatives(
        all, all.empty()
                 ? tr("Tick the equipment to compare.")
                 : tr("Each count is that of a real plan. Real cartons may bulge, so allow for that."));
}

} // namespace estiva
