#include "ui/window/table_exports.h"

#include "engine/io/exports.h"
#include "ui/workbench/background_write.h"
#include "ui/workbench/workbench.h"

namespace estiva {

TableExports::TableExports(Workbench& bench) : QObject(&bench), bench_(bench) {
    const QString csv = tr("CSV files (*.csv)");
    const QString xlsx = tr("Excel workbooks (*.xlsx)");
    Actions& commands = bench.commands();
    const QList<QAction*> ofPlan{
        commands.add({"export.xlsx",
                      tr("Plan as E&xcel workbook…"),
                      tr("Sheets for the summary, the placements and what is left out"),
                      "table",
                      {},
                      Menu::Export,
                      70},
                     this,
                     [this, xlsx] {
                         exportPlan(xlsx, "xlsx",
                                    [](const Outcome& o) { return planXlsx(o.problem, o.solution); });
                     }),
        commands.add({"export.csv", tr("Plan as &CSV…"), tr("A row for each piece, in loading order"),
                      "table", tr("Ctrl+E"), Menu::Export, 70},
                     this,
                     [this, csv] {
                         exportPlan(csv, "csv",
                                    [](const Outcome& o) { return planCsv(o.problem, o.plan()); });
                     }),
        commands.add({"export.json",
                      tr("Plan as &JSON…"),
                      tr("The summary and every placement, for other programs"),
                      {},
                      {},
                      Menu::Export,
                      70},
                     this, [this] {
                         exportPlan(tr("JSON files (*.json)"), "json",
                                    [](const Outcome& o) { return planJson(o.problem, o.solution); });
                     })};
    const QList<QAction*> ofList{commands.add({"export.listXlsx",
                                               tr("Cargo list as Excel &workbook…"),
                                               tr("The list as it is now"),
                                               "save",
                                               {},
                                               Menu::Export,
                                               80},
                                              this, [this, xlsx] { exportList(xlsx, "xlsx", listXlsx); }),
                                 commands.add({"export.listCsv",
                                               tr("Cargo &list as CSV…"),
                                               tr("The list as it is now"),
                                               "save",
                                               {},
                                               Menu::Export,
                                               80},
                                              this, [this, csv] { exportList(csv, "csv", listCsv); })};

    const auto enable = [this, ofPlan, ofList] {
        for (QAction* action : ofPlan)
            action->setEnabled(bench_.document().settledOutcome() && !bench_.document().isLive());
        for (QAction* action : ofList)
            action->setEnabled(bench_.document().rowCount() > 0);
    };
    connect(&bench.document(), &Document::outcomeChanged, this, enable);
    connect(&bench.document(), &Document::rowsRearranged, this, enable);
    enable();
}

void TableExports::exportPlan(const QString& filter, const QString& suffix,
                              QByteArray (*write)(const Outcome&)) {
    const OutcomePtr outcome = bench_.outcomeToExport();
    if (!outcome)
        return;
    // The ending keeps the plan from being offered the name of the list that it came from.
    if (const QString path = bench_.askSavePath(tr("Export the plan"), filter, suffix, u' ' + tr("plan"));
        !path.isEmpty())
        writeInBackground(bench_, path, [outcome, write](const Job&) { return write(*outcome); });
}

void TableExports::exportList(const QString& filter, const QString& suffix,
                              QByteArray (*write)(const ProblemSpec&)) {
    if (bench_.document().hasTypos())
        return bench_.showError(tr("Export the cargo list"),
                                tr("Some cells hold invalid values. Correct the marked cells first, or "
                                   "save a project, which keeps them."));
    if (const QString path =
            bench_.askSavePath(tr("Export the cargo list"), filter, suffix, u' ' + tr("list"));
        !path.isEmpty())
        writeInBackground(bench_, path,
                          [spec = bench_.document().spec(), write](const Job&) { return write(spec); });
}

} // namespace estiva
