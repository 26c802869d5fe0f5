#include "ui/choices/choices.h"

#include "ui/choices/capacity_dialog.h"
#include "ui/choices/choice_dialog.h"
#include "ui/workbench/workbench.h"

namespace estiva {

void installChoices(Workbench& bench) {
    QAction* compare = bench.commands().add(
        {"plan.compare", ChoiceDialog::tr("&Compare before choosing…"),
         ChoiceDialog::tr(
             "Pack the list into several kinds of equipment, or for each aim, and choose from the results"),
         "compare", ChoiceDialog::tr("F3"), Menu::Plan, 15},
        &bench, [&bench] {
            if (const std::optional<Problem> problem = bench.document().problem())
                (new ChoiceDialog(bench, problem->spec()))->open();
            else
                bench.commands().find("plan.firstProblem")->trigger();
        });
    const auto offer = [&bench, compare] { compare->setEnabled(bench.document().rowCount() > 0); };
    QObject::connect(&bench.document(), &Document::specChanged, compare, offer);
    offer();

    bench.commands().add(
        {"plan.capacity", CapacityDialog::tr("&How many fit?"),
         CapacityDialog::tr("Count how many of one carton go into each container, trailer or pallet"),
         "ruler", CapacityDialog::tr("Ctrl+Shift+M"), Menu::Plan, 15},
        &bench, [&bench] { (new CapacityDialog(bench))->open(); });
}

} // namespace estiva
