#include "ui/printing/printing.h"

#include "ui/printing/load_plan_dialog.h"
#include "ui/printing/picture_dialog.h"
#include "ui/workbench/workbench.h"

#include <QCoreApplication>

namespace estiva {
namespace {

struct PrintingText {
    Q_DECLARE_TR_FUNCTIONS(PrintingText)
};

void openAndForget(QDialog* dialog) {
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

} // namespace

void installPrinting(Workbench& workbench) {
    auto* exporter = new Exporter(workbench);
    Document& document = workbench.document();
    // A plan that loads nothing still has a summary to print, but nothing to picture.
    const auto add = [&](const ActionInfo& info, int leastBins, auto use) {
        QAction* action = workbench.commands().add(info, exporter, [&workbench, use] {
            if (const OutcomePtr outcome = workbench.outcomeToExport())
                use(outcome);
        });
        const auto enable = [&document, action, leastBins] {
            const OutcomePtr outcome = document.settledOutcome();
            action->setEnabled(outcome && !document.isLive() && outcome->binCount() >= leastBins);
        };
        QObject::connect(&document, &Document::outcomeChanged, action, enable);
        enable();
    };
    const auto preview = [&workbench, exporter](LoadPlanDialog::Purpose purpose) {
        return [&workbench, exporter, purpose](const OutcomePtr& outcome) {
            openAndForget(
                new LoadPlanDialog(outcome, workbench.document().title(), *exporter, purpose, &workbench));
        };
    };

    add({"export.pdf", PrintingText::tr("Load plan as &PDF…"),
         PrintingText::tr("Preview the paperwork for the loading dock, and save it"), "pdf",
         QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_P), Menu::Export, 10},
        0, preview(LoadPlanDialog::Purpose::Save));
    add({"export.phone",
         PrintingText::tr("Load plan for a p&hone…"),
         PrintingText::tr("Save the loading steps as one web page that works offline"),
         "phone",
         {},
         Menu::Export,
         10},
        1, [exporter](const OutcomePtr& outcome) { exporter->savePhonePlan(outcome); });
    add({"export.picture", PrintingText::tr("P&icture as PNG or SVG…"),
         PrintingText::tr("Save a picture of the view, one load, all loads or a loading step"), "image",
         QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_E), Menu::Export, 10},
        1, [&workbench, exporter](const OutcomePtr& outcome) {
            openAndForget(new PictureDialog({workbench, outcome}, *exporter, &workbench));
        });
    add({"export.copyPicture", PrintingText::tr("Copy pict&ure"),
         PrintingText::tr("Put a picture of the view on the clipboard"), "image",
         QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_C), Menu::Edit, 80},
        1, [&workbench, exporter](const OutcomePtr& outcome) {
            exporter->copyPicture([snapshot = Snapshot(workbench, outcome)] { return snapshot.viewPoster(); },
                                  PictureDialog::rememberedSize());
        });
    add({"file.print", PrintingText::tr("&Print…"), PrintingText::tr("Preview the load plan, and print it"),
         "print", QKeySequence::Print, Menu::File, 50},
        0, preview(LoadPlanDialog::Purpose::Print));
}

} // namespace estiva
