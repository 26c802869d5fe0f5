#include "ui/window/table_exports.h"

#include "engine/io/exports.h"
#include "ui/workbench/background_write.h"
#include "ui/workbench/csv_target.h"
#include "ui/workbench/workbench.h"

namespace estiva {

TableExports::TableExports(Workbench& bench) : QObject(&bench), bench_(bench) {
    Actions& commands = bench.commands();
    const auto planCommand = [&](Format format, const ActionInfo& info) {
        return commands.add(info, this, [this, format] { exportPlan(format); });
    };
    const auto listCommand = [&](Format format, const char* id, const QString& text) {
        return commands.add({id, text, tr("The list as it is now"), "save", {}, Menu::Export, 80}, this,
                            [this, format] { exportList(format); });
    };
    const QList<QAction*> ofPlan{
        planCommand(Format::Xlsx, {"export.xlsx",
                                   tr("Plan as E&xcel workbook…"),
                                   tr("Sheets for the summary, each piece's place and what is left out"),
                                   "table",
                                   {},
                                   Menu::Export,
                                   70}),
        planCommand(Format::Csv,
                    {"export.csv", tr("Plan as &CSV…"), tr("A row for each piece, in loading order"), "table",
                     tr("Ctrl+E"), Menu::Export, 70}),
        planCommand(Format::Json, {"export.json",
                                   tr("Plan as &JSON…"),
                                   tr("The summary and each piece's place, for other programs"),
                                   {},
                                   {},
                                   Menu::Export,
                                   70})};
    const QList<QAction*> ofList{
        listCommand(Format::Xlsx, "export.listXlsx", tr("Cargo list as Excel &workbook…")),
        listCommand(Format::Csv, "export.listCsv", tr("Cargo &list as CSV…"))};
    inPounds_ = commands.add({"export.inPounds",
                              tr("Po&unds in CSV and JSON"),
                              tr("Otherwise these have kilograms, which other programs expect"),
                              {},
                              {},
                              Menu::Export,
                              90});
    inPounds_->setCheckable(true);

    const auto enable = [this, ofPlan, ofList] {
        for (QAction* action : ofPlan)
            action->setEnabled(bench_.document().settledOutcome() && !bench_.document().isLive());
        for (QAction* action : ofList)
            action->setEnabled(bench_.document().rowCount() > 0);
        inPounds_->setVisible(bench_.document().spec().weightUnit == WeightUnit::Pound);
    };
    for (const auto signal : {&Document::outcomeChanged, &Document::rowsRearranged, &Document::unitChanged})
        connect(&bench.document(), signal, this, enable);
    enable();
}

std::optional<TableExports::Target> TableExports::askTarget(Format format, const QString& caption,
                                                            const QString& nameEnding) {
    Target target;
    if (format == Format::Xlsx || inPounds_->isChecked())
        target.style.weightUnit = bench_.document().spec().weightUnit;
    if (format == Format::Csv) {
        const CsvTarget csv = askCsvTarget(bench_, caption, nameEnding);
        target.path = csv.path;
        target.style.dialect = csv.dialect;
    } else if (format == Format::Json) {
        target.path = bench_.askSavePath(caption, tr("JSON files (*.json)"), "json", nameEnding);
    } else {
        target.path = bench_.askSavePath(caption, tr("Excel workbooks (*.xlsx)"), "xlsx", nameEnding);
    }
    return target.path.isEmpty() ? std::nullopt : std::optional(target);
}

void TableExports::exportPlan(Format format) {
    const OutcomePtr outcome = bench_.outcomeToExport();
    if (!outcome)
        return;
    // The ending keeps the plan from being offered the name of the list that it came from.
    if (const auto target = askTarget(format, tr("Export the plan"), u' ' + tr("plan"))) {
        writeInBackground(bench_, target->path, [outcome, format, style = target->style](const Job&) {
            return format == Format::Csv    ? planCsv(outcome->problem, outcome->plan(), style)
                   : format == Format::Json ? planJson(outcome->problem, outcome->solution, style)
                                            : planXlsx(outcome->problem, outcome->solution);
        });
    }
}

void TableExports::exportList(Format format) {
    if (bench_.document().hasTypos())
        return bench_.showError(tr("Export the cargo list"),
                                tr("Some cells hold invalid values. Correct the marked cells first, or "
                                   "save a project, which keeps them."));
    if (const auto target = askTarget(format, tr("Export the cargo list"), u' ' + tr("list"))) {
        writeInBackground(bench_, target->path,
                          [spec = bench_.document().spec(), format, style = target->style](const Job&) {
                              return format == Format::Csv ? listCsv(spec, style) : listXlsx(spec, style);
                          });
    }
}

} // namespace estiva
