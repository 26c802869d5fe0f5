#include "engine/io/bin_words.h"
#include "engine/io/exports.h"
#include "engine/io/field_tables.h"
#include "engine/io/plan/order_table.h"
#include "engine/io/table/xlsx_writer.h"
#include "engine/io/text/labels.h"
#include "engine/io/tr.h"
#include "engine/io/wording.h"
#include "engine/model/figures.h"
#include "engine/model/pallet.h"

namespace estiva {
namespace {

using Look = XlsxWriter::Look;
using Percentage = XlsxWriter::Percentage;

QString weightHeading(const QString& title, const Problem& problem) {
    return title + " (" + symbolOf(problem.weightUnit()) + ")";
}

void addBinRows(XlsxWriter& book, const Problem& problem, const Plan& plan) {
    const LengthUnit unit = problem.unit();
    std::vector<XlsxWriter::Value> headings{Io::tr("No."), Io::tr("Equipment"), Io::tr("Pieces"),
                                            Io::tr("Fill"), weightHeading(Io::tr("Weight"), problem)};
    headings.insert(headings.end(),
                    {weightHeading(Io::tr("Gross weight"), problem), Io::tr("Outer size of the load")});
    for (const char* axis : {"x", "y", "z"})
        headings.emplace_back(withUnitLabel(Io::tr("Centre of gravity %1").arg(axis), unit));
    const auto axlesOf = [&](const PackedBin& bin) { return problem.bin(bin.type).axles; };
    if (std::ranges::any_of(
            plan.bins, [](const auto& axles) { return axles.has_value(); }, axlesOf))
        headings.insert(headings.end(), {weightHeading(Io::tr("Front axle"), problem),
                                         weightHeading(Io::tr("Rear axles"), problem)});
    if (std::ranges::any_of(
            plan.bins, [](const auto& axles) { return axles && axles->tractor; }, axlesOf))
        headings.insert(headings.end(), {weightHeading(Io::tr("Steering axle"), problem),
                                         weightHeading(Io::tr("Drive axle"), problem)});
    book.addRow(headings, Look::Heading);

    for (int number = 0; const PackedBin& bin : plan.bins) {
        const BinFigures figures = figuresOf(problem, bin);
        std::vector<XlsxWriter::Value> row{static_cast<double>(++number),
                                           QString::fromStdString(problem.bin(bin.type).name),
                                           static_cast<double>(figures.pieces),
                                           Percentage{figures.fill},
                                           inUnit(figures.weight, problem.weightUnit()),
                                           inUnit(figures.grossWeight, problem.weightUnit()),
                                           sizeText(figures.outerSize, unit)};
        if (const auto balance = balanceOf(problem, bin)) {
            for (int axis = 0; axis < 3; ++axis)
                row.emplace_back(std::round(inUnit(balance->centre[axis], unit) * 1000) / 1000);
            if (balance->axles)
                for (const Weight load : {balance->axles->front, balance->axles->rear})
                    row.emplace_back(std::round(inUnit(load, problem.weightUnit())));
            if (balance->axles && balance->axles->tractor)
                for (const Weight load : {balance->axles->tractor->steering, balance->axles->tractor->drive})
                    row.emplace_back(std::round(inUnit(load, problem.weightUnit())));
        }
        book.addRow(row);
    }
}

void addAdviceRows(XlsxWriter& book, const Problem& problem, const Plan& plan,
                   const std::vector<Securing>& securing) {
    QStringList sentences;
    for (int index = 0; const PackedBin& bin : plan.bins) {
        for (const SecuringTask& task : tasksOf(bin, securing[index]))
            sentences << inBin(problem, plan, index, describe(task, problem, bin));
        ++index;
    }
    if (sentences.isEmpty())
        return;
    book.addRow({});
    book.addRow({Io::tr("Securing advice"), QString()}, Look::Heading);
    book.addRow({securingCaveat()});
    for (const QString& sentence : sentences)
        book.addRow({sentence});
}

void addSummarySheet(XlsxWriter& book, const Problem& problem, const Solution& solution) {
    book.addSheet(Io::tr("Summary"), {24, 18, 10, 10, 13, 18, 28, 24, 24, 24, 16, 16, 18, 16});
    book.addRow({Io::tr("Load plan"), QString()}, Look::Heading);
    const PlanFigures figures = figuresOf(problem, solution.plan);
    book.addRow({BinWords(problem, solution.plan).heading(), static_cast<double>(figures.bins)});
    if (solution.lowerBound > 0)
        book.addRow({Io::tr("No plan can use fewer than"), static_cast<double>(solution.lowerBound)});
    book.addRow({Io::tr("Pieces loaded"), static_cast<double>(figures.packed)});
    book.addRow({Io::tr("Pieces left out"), static_cast<double>(figures.leftOut)});
    book.addRow({Io::tr("Fill"), Percentage{figures.fill}});
    book.addRow({weightHeading(Io::tr("Weight"), problem), inUnit(figures.weight, problem.weightUnit())});
    book.addRow({Io::tr("Cost"), inCurrency(figures.cost)});
    for (const QuoteLine& line : quoteOf(problem, solution.plan))
        book.addRow({line.title, line.value});
    book.addRow({});
    if (const auto warnings = planWarnings(problem, solution.plan); !warnings.empty()) {
        book.addRow(
            {warnings.front().breaksRule ? Io::tr("This plan breaks loading rules") : Io::tr("Warnings")},
            Look::Warning);
        for (const PlanWarning& warning : warnings)
            book.addRow({warning.text});
        book.addRow({});
    }
    addBinRows(book, problem, solution.plan);
}

QStringList extentHeadings(const Problem& problem) {
    QStringList headings;
    for (const ListField field : {ListField::Length, ListField::Width, ListField::Height})
        headings << withUnitLabel(titleOf(field), problem.unit());
    return headings << weightHeading(Io::tr("Weight"), problem);
}

/// The placements of `orders` have their order's name first.
void addPlacementSheet(XlsxWriter& book, const Problem& problem, bool ofOrders) {
    QStringList headings{Io::tr("Bin"), Io::tr("Bin type"), Io::tr("Step"), titleOf(ListField::Name)};
    if (ofOrders)
        headings.prepend(Io::tr("Order"));
    for (const char* axis : {"x", "y", "z"})
        headings << withUnitLabel(axis, problem.unit());
    headings << extentHeadings(problem) << QStringLiteral("at_risk");
    if (problem.pallet())
        headings << Io::tr("Pallet");
    for (const ListField field : ofOrders ? std::vector<ListField>() : labelFieldsOf(problem.spec()))
        headings << titleOf(field);
    book.addTable(Io::tr("Placements"), headings, ofOrders ? 4 : 3);
}

/// In the units of `sheet`, and each after the cells of `start`.
void addPlacements(XlsxWriter& book, const ProblemSpec& sheet, const Problem& problem, const Plan& plan,
                   const std::vector<Securing>& securing, const std::vector<XlsxWriter::Value>& start = {}) {
    const std::vector<ListField> labels =
        start.empty() ? labelFieldsOf(problem.spec()) : std::vector<ListField>();
    for (int index = 0, before = 0; const PackedBin& bin : plan.bins) {
        const std::vector<int> pallets = palletNumbers(bin, before);
        for (int step = 0; const Placement& placement : bin.placements) {
            const ItemType& item = problem.item(placement.item);
            const auto& [at, size] = placement.box;
            std::vector<XlsxWriter::Value> row = start;
            row.insert(row.end(), {index + 1.0, QString::fromStdString(problem.bin(bin.type).name),
                                   step + 1.0, QString::fromStdString(item.name)});
            for (const Length length : {at.x, at.y, at.z, size.length, size.width, size.height})
                row.emplace_back(inUnit(length, sheet.unit));
            row.emplace_back(inUnit(item.weight, sheet.weightUnit));
            if (const Risk risk = securing[index].risks[step];
                risk != Risk::None || placement.deck || !labels.empty())
                row.emplace_back(idOf(risk));
            if (placement.deck)
                row.emplace_back(static_cast<double>(pallets[step]));
            else if (problem.pallet() && !labels.empty())
                row.emplace_back(QString());
            for (const ListField field : labels)
                row.emplace_back(fieldText(item, field, {}));
            book.addRow(row);
            ++step;
        }
        before += palletsIn(bin);
        ++index;
    }
}

std::vector<Securing> securingOfAll(const Problem& problem, const Plan& plan) {
    std::vector<Securing> securing;
    for (const PackedBin& bin : plan.bins)
        securing.push_back(securingOf(problem, bin));
    return securing;
}

void addOrderSheet(XlsxWriter& book, const std::vector<Order>& orders) {
    const OrderTable table = tableOf(orders);
    QStringList headings =
        QStringList{Io::tr("Order"), Io::tr("Pieces"), Io::tr("Pieces loaded"), Io::tr("Bins")} +
        table.binTypes;
    for (const QString& title : {Io::tr("Weight"), Io::tr("Gross weight"), Io::tr("Chargeable weight")})
        headings << title + " (" + symbolOf(table.weightUnit) + ")";
    headings << Io::tr("Fill") << Io::tr("Cost") << Io::tr("Problem");
    book.addTable(Io::tr("Orders"), headings, static_cast<int>(headings.size()) - 1);
    const auto add = [&](const QString& name, const OrderTable::Row& row, Look look) {
        const PlanFigures& figures = row.figures;
        std::vector<XlsxWriter::Value> cells{name, 1.0 * row.pieces, 1.0 * figures.packed,
                                             1.0 * figures.bins};
        for (const int count : row.counts)
            cells.emplace_back(1.0 * count);
        for (const Weight weight :
             {figures.weight, figures.grossWeight,
              table.unit == LengthUnit::None ? figures.grossWeight : figures.chargeableWeight})
            cells.emplace_back(inUnit(weight, table.weightUnit));
        cells.insert(cells.end(), {Percentage{figures.fill}, inCurrency(figures.cost), row.remark});
        book.addRow(cells, look);
    };
    for (std::size_t order = 0; order < orders.size(); ++order)
        add(orders[order].name, table.rows[order], Look::Plain);
    add(Io::tr("All orders"), table.total, Look::Heading);
}

void addLeftOutSheet(XlsxWriter& book, const Problem& problem, const Plan& plan) {
    const LengthUnit unit = problem.unit();
    const QStringList first{titleOf(ListField::Name), titleOf(ListField::Quantity)};
    book.addTable(Io::tr("Left out"), first + extentHeadings(problem) << Io::tr("Reason"), 0);
    for (const LeftOut& entry : plan.leftOut) {
        const ItemType& item = problem.item(entry.item);
        book.addRow({QString::fromStdString(item.name), static_cast<double>(entry.quantity),
                     inUnit(item.size.length, unit), inUnit(item.size.width, unit),
                     inUnit(item.size.height, unit), inUnit(item.weight, problem.weightUnit()),
                     describe(entry, problem)});
    }
}

} // namespace

QByteArray planXlsx(const Problem& problem, const Solution& solution) {
    const std::vector<Securing> securing = securingOfAll(problem, solution.plan);
    XlsxWriter book;
    addSummarySheet(book, problem, solution);
    addAdviceRows(book, problem, solution.plan, securing);
    addPlacementSheet(book, problem, false);
    addPlacements(book, problem.spec(), problem, solution.plan, securing);
    addLeftOutSheet(book, problem, solution.plan);
    return book.finish();
}

QByteArray planXlsx(const std::vector<Order>& orders) {
    XlsxWriter book;
    addOrderSheet(book, orders);
    const Problem* first = nullptr;
    for (const Order& order : orders) {
        const auto& saved = order.project.plan;
        if (!saved)
            continue;
        if (!first)
            addPlacementSheet(book, *(first = &saved->problem), true);
        const Plan& plan = saved->solution.plan;
        addPlacements(book, first->spec(), saved->problem, plan, securingOfAll(saved->problem, plan),
                      {order.name});
    }
    return book.finish();
}

} // namespace estiva
