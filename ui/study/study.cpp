#include "ui/study/study.h"

#include "ui/study/compare_dialog.h"
#include "ui/study/generator_dialog.h"
#include "ui/workbench/workbench.h"

#include <QCoreApplication>

namespace estiva {
namespace {

struct StudyText {
    Q_DECLARE_TR_FUNCTIONS(Study)
};

constexpr int experimentSection = 30;

} // namespace

// Each dialog is made when it is first wanted, and then kept with what it shows.
void installStudy(Workbench& workbench) {
    workbench.commands().add(
        {"study.compare", StudyText::tr("&Compare methods…"),
         StudyText::tr("Run every method on this list, and compare bins, fill and time."), "compare",
         Qt::CTRL | Qt::SHIFT | Qt::Key_K, Menu::Study, experimentSection},
        &workbench, [&workbench] {
            auto* dialog = workbench.findChild<CompareDialog*>();
            (dialog ? dialog : new CompareDialog(workbench))->present();
        });
    workbench.commands().add({"study.generate", StudyText::tr("&Generate a benchmark instance…"),
                              StudyText::tr("Open an instance of one of the nine classes of the literature."),
                              "dice", Qt::CTRL | Qt::SHIFT | Qt::Key_G, Menu::Study, experimentSection},
                             &workbench, [&workbench] {
                                 auto* dialog = workbench.findChild<GeneratorDialog*>();
                                 (dialog ? dialog : new GeneratorDialog(workbench))->open();
                             });
}

} // namespace estiva
