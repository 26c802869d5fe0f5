#include "ui/chain/orders_panel.h"

#include "engine/batch/pack_orders.h"
#include "engine/io/exports.h"
#include "engine/io/plan/order_table.h"
#include "engine/io/wording.h"
#include "ui/chain/orders_model.h"
#include "ui/workbench/background_write.h"
#include "ui/workbench/csv_target.h"
#include "ui/workbench/icons.h"
#include "ui/workbench/parts.h"
#include "ui/workbench/workbench.h"

#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QTabWidget>
#include <QTableView>
#include <QToolButton>
#include <QVBoxLayout>

namespace estiva {

OrdersPanel::OrdersPanel(Workbench& bench)
    : QWidget(&bench), bench_(bench), headline_(headingLabel({}, 1.5)), totals_(mutedLabel()),
      list_(described(new QTableView, "orders", tr("Orders"), {})) {
    Actions& commands = bench.commands();
    actions_ << commands.add({"orders.pack", tr("Pack &all orders"),
                              tr("Pack each order on its own, with this equipment and these rules"), "pack",
                              tr("Shift+F5"), Menu::Plan, 10},
                             this, &OrdersPanel::packAll);
    const auto addExport = [&](const char* id, const QString& text, Table table) {
        actions_ << commands.add({id, text, {}, "table", {}, Menu::Export, 75}, this,
                                 [this, table] { exportAll(table); });
    };
    addExport("orders.xlsx", tr("All orders as Excel workbook…"), Table::Workbook);
    addExport("orders.summary", tr("A row for each order, as CSV…"), Table::Summary);
    addExport("orders.csv", tr("All orders' plans as CSV…"), Table::Placements);
    auto* exports = new QMenu(tr("Export"), this);
    exports->setIcon(icon("export"));
    exports->addActions(actions_.mid(1));

    totals_->setObjectName("orderTotals");
    totals_->setWordWrap(true);
    list_->setModel(new OrdersModel(bench.document(), this));
    list_->setSelectionBehavior(QAbstractItemView::SelectRows);
    list_->setSelectionMode(QAbstractItemView::SingleSelection);
    list_->setShowGrid(false);
    list_->setWordWrap(false);
    list_->setTabKeyNavigation(false);
    list_->verticalHeader()->hide();
    list_->horizontalHeader()->setStretchLastSection(true);
    list_->horizontalHeader()->setHighlightSections(false);
    list_->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    list_->horizontalHeader()->setDefaultSectionSize(fontMetrics().averageCharWidth() * 11);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(actionButton(actions_.front()));
    buttons->addWidget(actionButton(exports->menuAction()));
    buttons->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(12, 8, 10, 8);
    layout->addWidget(headline_);
    layout->addWidget(totals_);
    layout->addLayout(buttons);
    layout->addWidget(list_, 1);

    totalsTimer_.setSingleShot(true);
    totalsTimer_.callOnTimeout(this, &OrdersPanel::showTotals);
    bench.showProgressOf(runner_, tr("Packing all orders"));
    connect(&runner_, &JobRunner::failed, this,
            [this](const QString& what) { bench_.showError(tr("No plan was made"), what); });
    connect(&bench.document(), &Document::ordersChanged, this, &OrdersPanel::follow);
    // The run's result would overwrite an edit made meanwhile.
    connect(&bench.document().undoStack(), &QUndoStack::indexChanged, this, [this] {
        if (bench_.document().undoStack().count() > 0 && runner_.isRunning()) {
            runner_.cancel();
            bench_.showStatus(tr("Packing all orders was stopped by this change."));
        }
    });
    connect(list_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& row) {
                if (row.isValid() && row.row() < std::ssize(bench_.document().orders()))
                    bench_.document().showOrder(row.row());
            });
    hide();
    follow();
}

void OrdersPanel::follow() {
    const Document& document = bench_.document();
    const bool opened = std::exchange(openings_, document.openings()) != document.openings();
    if (opened)
        runner_.cancel();
    for (QAction* action : std::as_const(actions_))
        action->setVisible(!document.orders().empty());
    QTabWidget& tabs = bench_.sideTabs();
    if (document.orders().empty())
        return tabs.removeTab(tabs.indexOf(this));
    if (tabs.indexOf(this) < 0)
        bench_.addSideTab(this, tr("Orders"));
    if (opened)
        bench_.showSideTab(this);
    list_->setCurrentIndex(list_->model()->index(document.currentOrder(), 0));
    totalsTimer_.start(0);
}

void OrdersPanel::showTotals() {
    const std::vector<Order>& orders = bench_.document().orders();
    headline_->setText(tr("Orders: %L1").arg(orders.size()));
    std::map<QString, int> counts;
    int unpacked = 0;
    for (const Order& order : orders) {
        if (!isPacked(order))
            ++unpacked;
        else
            for (const SavedPlan& saved = order.project.plan.value();
                 const PackedBin& bin : saved.solution.plan.bins)
                ++counts[titleOf(saved.problem.bin(bin.type))];
    }
    QStringList parts;
    for (const auto& [title, count] : counts)
        parts << QStringLiteral("%L1 × %2").arg(count).arg(title);
    if (unpacked > 0)
        parts << tr("Without a plan: %L1").arg(unpacked);
    totals_->setText(parts.join(u" · "));
}

void OrdersPanel::packAll() {
    const Document& document = bench_.document();
    for (const Flaw& flaw : findFlaws(document.spec()))
        if (flaw.subject != Flaw::Subject::Item)
            return bench_.showError(tr("No plan was made"), describe(flaw, document.spec()));
    runner_.start(
        [orders = document.orders(), options = document.options()](const Job& job) mutable {
            packOrders(orders, options, true, job.stopToken(), [&](double done) { job.setProgress(done); });
            return std::move(orders);
        },
        [this](std::vector<Order> orders) {
            bench_.document().setPackedOrders(std::move(orders), actions_.front()->iconText());
        });
}

void OrdersPanel::exportAll(Table table) {
    const QString caption = tr("Export all orders");
    const std::vector<Order>& orders = bench_.document().orders();
    if (std::ranges::any_of(orders,
                            [](const Order& order) { return order.fault.isEmpty() && !isPacked(order); }))
        return bench_.showError(
            caption, tr("Some orders have no plan, or one that is out of date. Pack all orders first."));
    const QString ending = u' ' + (table == Table::Summary ? tr("summary") : tr("plan"));
    const CsvTarget target =
        table == Table::Workbook
            ? CsvTarget{bench_.askSavePath(caption, tr("Excel workbooks (*.xlsx)"), "xlsx", ending)}
            : askCsvTarget(bench_, caption, ending);
    if (!target.path.isEmpty())
        writeInBackground(bench_, target.path,
                          [orders, table, style = ExportStyle{.dialect = target.dialect}](const Job&) {
                              return table == Table::Workbook  ? planXlsx(orders)
                                     : table == Table::Summary ? summaryCsv(orders, style)
                                                               : planCsv(orders, style);
                          });
}

} // namespace estiva
