#include "engine/io/exports.h"
#include "engine/io/plan/order_table.h"
#include "engine/io/rule_values.h"
#include "engine/io/text/json_text.h"
#include "engine/io/text/labels.h"
#include "engine/io/wording.h"
#include "engine/model/extent.h"
#include "engine/model/figures.h"
#include "engine/model/pallet.h"
#include "engine/model/proof.h"

#include <QJsonArray>

namespace estiva {
namespace {

void addPosition(QJsonObject& object, const Position& at, LengthUnit unit) {
    object.insert(u"x", inUnit(at.x, unit));
    object.insert(u"y", inUnit(at.y, unit));
    object.insert(u"z", inUnit(at.z, unit));
}

void addExtents(QJsonObject& object, const Size& size, LengthUnit unit) {
    object.insert(u"length", inUnit(size.length, unit));
    object.insert(u"width", inUnit(size.width, unit));
    object.insert(u"height", inUnit(size.height, unit));
}

QJsonObject axleLoadsJson(const AxleLoads& loads, WeightUnit weightUnit) {
    QJsonObject object{{"front", inUnit(loads.front, weightUnit)}, {"rear", inUnit(loads.rear, weightUnit)}};
    if (loads.tractor) {
        object["steering"] = inUnit(loads.tractor->steering, weightUnit);
        object["drive"] = inUnit(loads.tractor->drive, weightUnit);
        object["drive_share"] = loads.tractor->driveShare;
    }
    return object;
}

QJsonArray obstaclesJson(const std::vector<Obstacle>& obstacles, LengthUnit unit) {
    QJsonArray array;
    for (const auto& [box, bearing] : obstacles) {
        QJsonObject object{{"bearing", bearing}};
        addPosition(object, box.at, unit);
        addExtents(object, box.size, unit);
        array << object;
    }
    return array;
}

/// Each pallet with its deck and cargo, as it stands in the bin.
QJsonArray palletsJson(const Problem& problem, const PackedBin& bin, int before, WeightUnit weightUnit) {
    QJsonArray pallets;
    for (const UnitLoad& unit : unitLoadsOf(bin)) {
        if (!unit.deck)
            continue;
        QJsonObject pallet{
            {"pallet", ++before},
            {"pieces", static_cast<int>(unit.steps.size())},
            {"gross_weight",
             inUnit(figuresOf(problem, PackedBin{bin.type, piecesOf(bin, unit)}).carried, weightUnit)}};
        addPosition(pallet, unit.box.at, problem.unit());
        addExtents(pallet, unit.box.size, problem.unit());
        pallets << pallet;
    }
    return pallets;
}

QJsonObject loadJson(const Problem& problem, const PackedBin& bin, int number, int palletsBefore,
                     WeightUnit weightUnit) {
    const LengthUnit unit = problem.unit();
    const BinFigures figures = figuresOf(problem, bin);
    const Securing securing = securingOf(problem, bin);
    QJsonObject used;
    addExtents(used, bin.placements.empty() ? Size() : extentOf(bin.placements).size, unit);
    QJsonObject load{
        {"bin", number},
        {"bin_type", QString::fromStdString(problem.bin(bin.type).name)},
        {"pieces", figures.pieces},
        {"fill", figures.fill},
        {"weight", inUnit(figures.weight, weightUnit)},
        {"gross_weight", inUnit(figures.grossWeight, weightUnit)},
        {"used", used},
        {"load_metres",
         unit == LengthUnit::None ? QJsonValue() : inUnit(figures.loadingLength, LengthUnit::Metre)},
        {"securing", QJsonArray::fromStringList(describe(tasksOf(bin, securing), problem, bin))}};
    addExtents(load, problem.bin(bin.type).space(), unit);
    if (const auto balance = balanceOf(problem, bin)) {
        QJsonObject centre;
        addPosition(centre, balance->centre, unit);
        load["centre_of_gravity"] = centre;
        if (balance->axles)
            load["axle_loads"] = axleLoadsJson(*balance->axles, weightUnit);
    }
    if (hasPallets(bin))
        load["pallets"] = palletsJson(problem, bin, palletsBefore, weightUnit);
    if (const std::vector<Obstacle>& obstacles = problem.bin(bin.type).obstacles; !obstacles.empty())
        load["obstacles"] = obstaclesJson(obstacles, unit);
    const std::vector<int> pallets = palletNumbers(bin, palletsBefore);
    QJsonArray placements;
    for (const Placement& placement : bin.placements) {
        const ItemType& item = problem.item(placement.item);
        QJsonObject piece{{"step", placements.size() + 1},
                          {"item", static_cast<int>(placement.item) + 1},
                          {"name", QString::fromStdString(item.name)},
                          {"weight", inUnit(item.weight, weightUnit)}};
        addPosition(piece, placement.box.at, unit);
        addExtents(piece, placement.box.size, unit);
        if (const Risk risk = securing.risks[placements.size()]; risk != Risk::None)
            piece["at_risk"] = idOf(risk);
        if (placement.deck)
            piece["pallet"] = pallets[placements.size()];
        if (item.isDrum())
            piece["shape"] = idOf(item.form);
        if (!item.group.empty())
            piece["group"] = QString::fromStdString(item.group);
        if (!item.cargoClass.empty())
            piece["class"] = QString::fromStdString(item.cargoClass);
        placements << piece;
    }
    load["placements"] = placements;
    return load;
}

QJsonArray loadsJson(const Problem& problem, const Plan& plan, WeightUnit weightUnit) {
    QJsonArray loads;
    for (int pallets = 0; const PackedBin& bin : plan.bins) {
        loads << loadJson(problem, bin, static_cast<int>(loads.size()) + 1, pallets, weightUnit);
        pallets += palletsIn(bin);
    }
    return loads;
}

} // namespace

QJsonObject summaryJson(const Problem& problem, const Solution& solution, const ExportStyle& style) {
    QJsonArray leftOut;
    for (const LeftOut& entry : solution.plan.leftOut) {
        leftOut << QJsonObject{{"name", QString::fromStdString(problem.item(entry.item).name)},
                               {"quantity", entry.quantity},
                               {"reason", describe(entry, problem)},
                               {"code", idOf(entry.reason)}};
    }
    QJsonArray warnings;
    bool valid = true;
    for (const PlanWarning& warning : planWarnings(problem, solution.plan)) {
        warnings << warning.text;
        valid = valid && !warning.breaksRule;
    }
    const PlanFigures figures = figuresOf(problem, solution.plan);
    return {{"algorithm", QString::fromStdString(std::string(infoOf(solution.algorithm).id))},
            {"bins", figures.bins},
            {"lower_bound", solution.lowerBound},
            {"optimal", isProved(solution)},
            {"stopped", solution.stopped},
            {"edited", solution.edited},
            {"valid", valid},
            {"pieces", problem.pieces()},
            {"packed", figures.packed},
            {"fill", figures.fill},
            {"weight", inUnit(figures.weight, style.weightUnit)},
            {"gross_weight", inUnit(figures.grossWeight, style.weightUnit)},
            {"chargeable_weight", problem.unit() == LengthUnit::None
                                      ? QJsonValue()
                                      : inUnit(figures.chargeableWeight, style.weightUnit)},
            {"freight", idOf(freightOf(problem))},
            {"load_metres", problem.unit() == LengthUnit::None
                                ? QJsonValue()
                                : inUnit(figures.loadingLength, LengthUnit::Metre)},
            {"pallets", figures.pallets},
            {"weight_unit", symbolOf(style.weightUnit)},
            {"cost", inCurrency(figures.cost)},
            {"seconds", solution.seconds.count()},
            {"unit", problem.unit() == LengthUnit::None ? QJsonValue() : symbolOf(problem.unit())},
            {"left_out", leftOut},
            {"warnings", warnings}};
}

QByteArray planJson(const Problem& problem, const Solution& solution, const ExportStyle& style) {
    QJsonObject plan = summaryJson(problem, solution, style);
    plan["loads"] = loadsJson(problem, solution.plan, style.weightUnit);
    plan["securing_note"] = securingCaveat();
    return jsonText(plan);
}

QJsonObject summaryJson(const std::vector<Order>& orders, const ExportStyle& style, bool withLoads) {
    const OrderTable table = tableOf(orders);
    const auto countsOf = [&](const OrderTable::Row& row) {
        QJsonObject counts;
        for (qsizetype type = 0; type < table.binTypes.size(); ++type)
            counts[table.binTypes[type]] = row.counts[type];
        return counts;
    };
    QJsonArray results;
    bool valid = true;
    for (const Order& order : orders) {
        const auto& saved = order.project.plan;
        QJsonObject result = saved ? summaryJson(saved->problem, saved->solution, style)
                                   : QJsonObject{{"error", table.rows[results.size()].remark}};
        result["order"] = order.name;
        result["bin_types"] = countsOf(table.rows[results.size()]);
        if (saved && withLoads)
            result["loads"] = loadsJson(saved->problem, saved->solution.plan, style.weightUnit);
        valid = valid && result["valid"].toBool(true);
        results << result;
    }
    const PlanFigures& sums = table.total.figures;
    return {{"orders", static_cast<int>(orders.size())},
            {"failed", table.failed},
            {"valid", valid},
            {"bins", sums.bins},
            {"bin_types", countsOf(table.total)},
            {"pallets", sums.pallets},
            {"pieces", table.total.pieces},
            {"packed", sums.packed},
            {"fill", sums.fill},
            {"weight", inUnit(sums.weight, style.weightUnit)},
            {"gross_weight", inUnit(sums.grossWeight, style.weightUnit)},
            {"chargeable_weight",
             table.unit == LengthUnit::None ? QJsonValue() : inUnit(sums.chargeableWeight, style.weightUnit)},
            {"weight_unit", symbolOf(style.weightUnit)},
            {"cost", inCurrency(sums.cost)},
            {"unit", table.unit == LengthUnit::None ? QJsonValue() : symbolOf(table.unit)},
            {"results", results}};
}

QByteArray planJson(const std::vector<Order>& orders, const ExportStyle& style) {
    return jsonText(summaryJson(orders, style, true));
}

} // namespace estiva
