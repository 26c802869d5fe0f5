#include "ui/panels/panels.h"

#include "ui/panels/cargo/cargo_panel.h"
#include "ui/panels/cargo/cargo_table.h"
#include "ui/panels/cargo/handling_panel.h"
#include "ui/panels/equipment/equipment_panel.h"
#include "ui/panels/equipment/rules_panel.h"
#include "ui/panels/plan/banner.h"
#include "ui/panels/plan/how_many_more.h"
#include "ui/panels/plan/pack_bar.h"
#include "ui/panels/plan/problems_panel.h"
#include "ui/panels/plan/stop_names.h"
#include "ui/panels/plan/summary_panel.h"
#include "ui/workbench/parts.h"
#include "ui/workbench/workbench.h"

#include <QCoreApplication>
#include <QTabBar>
#include <QTabWidget>
#include <QToolButton>
#include <QVBoxLayout>

namespace estiva {
namespace {

struct PanelWords {
    Q_DECLARE_TR_FUNCTIONS(estiva::Panels)
};

/// Brings the cause of a finding into view.
struct CauseFinder {
    Selection& selection;
    CargoTable& table;
    QTabWidget& tabs;
    EquipmentPanel& equipment;
    int equipmentTab, rulesTab;

    void operator()(std::monostate) const {}
    void operator()(const cause::Cell& cell) const { table.goToCell(cell.row, cell.field); }
    void operator()(const cause::LoadRules&) const { showTab(rulesTab); }
    void operator()(const cause::Equipment& bin) const {
        showTab(equipmentTab);
        if (bin.index)
            equipment.edit(*bin.index);
    }
    void operator()(const cause::Pallet&) const {
        showTab(equipmentTab);
        equipment.edit(std::nullopt);
    }
    void operator()(const cause::Bin& bin) const {
        selection.setCurrentBin(bin.index);
        selection.selectPieces(bin.pieces);
    }
    void showTab(int index) const {
        tabs.setCurrentIndex(index);
        tabs.setFocus(Qt::TabFocusReason);
    }
};

QWidget* withButton(QWidget* panel, QAction* action) {
    if (!action)
        return panel;
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(panel);
    auto* row = new QHBoxLayout;
    row->setContentsMargins(10, 0, 10, 6);
    row->addWidget(actionButton(action));
    row->addStretch();
    layout->addLayout(row);
    layout->addStretch(1);
    return page;
}

} // namespace

Panels installPanels(Workbench& bench) {
    Document& document = bench.document();
    auto* packBar = new PackBar(bench);
    auto* cargo = new CargoPanel(bench);
    auto* equipment = new EquipmentPanel(bench);
    QAction* howManyMore = (new HowManyMore(bench))->action();
    cargo->table().addActions({howManyMore, addStopNamesCommand(bench)});

    auto* tabs = new QTabWidget;
    tabs->setObjectName("inputTabs");
    tabs->setDocumentMode(true);
    tabs->tabBar()->setDrawBase(false);
    tabs->tabBar()->setExpanding(false);
    tabs->tabBar()->setAccessibleName(PanelWords::tr("Equipment and rules"));
    const int equipmentTab = tabs->addTab(
        scrolling(withButton(equipment, bench.commands().find("plan.compare"))), PanelWords::tr("Equipment"));
    tabs->addTab(scrolling(new HandlingPanel(document, cargo->table(), howManyMore)),
                 PanelWords::tr("Item rules"));
    const int rulesTab = tabs->addTab(scrolling(new RulesPanel(document)), PanelWords::tr("Load rules"));
    tabs->setMinimumHeight(tabs->fontMetrics().height() * 13);
    bench.addInputPanel(cargo);
    bench.addInputPanel(tabs);
    bench.addAboveView(new Banner(bench));

    auto* problems = new ProblemsPanel(document);
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins({});
    layout->addWidget(new SummaryPanel(document, bench.selection()));
    layout->addWidget(problems, 1);
    QWidget* summary = scrolling(page);
    bench.addSideTab(summary, PanelWords::tr("Summary"));

    const CauseFinder finder{bench.selection(), cargo->table(), *tabs, *equipment, equipmentTab, rulesTab};
    QObject::connect(problems, &ProblemsPanel::causeChosen, cargo,
                     [finder](const Cause& cause) { std::visit(finder, cause); });
    const auto goToFirst = [&bench, problems, summary] {
        bench.showSideTab(summary);
        return problems->goToFirst();
    };
    bench.commands().add({"plan.firstProblem",
                          PanelWords::tr("&Go to the first problem"),
                          {},
                          "warning",
                          PanelWords::tr("F4"),
                          Menu::Plan,
                          20},
                         problems, goToFirst);
    QObject::connect(packBar, &PackBar::refused, problems, [&bench, goToFirst] {
        bench.showStatus(bench.document().rowCount() == 0
                             ? PanelWords::tr("There is nothing to pack yet. Add some cargo first.")
                             : PanelWords::tr("Correct this before packing. %1").arg(goToFirst()));
    });
    return {cargo, packBar};
}

} // namespace estiva
