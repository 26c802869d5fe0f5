#include "engine/io/exports.h"
#include "engine/io/field_tables.h"
#include "engine/io/text/csv.h"
#include "engine/io/text/csv_writer.h"
#include "engine/io/text/labels.h"
#include "engine/io/wording.h"
#include "engine/model/pallet.h"

#include <set>

namespace estiva {
namespace {

class PlanCsv {
public:
    struct Columns {
        bool pallet = false, order = false;
        std::set<ListField> labels;
    };

    PlanCsv(LengthUnit unit, const ExportStyle& style, Columns columns)
        : unit_(unit), style_(style), columns_(std::move(columns)), csv_(style.dialect) {
        for (const char* heading : {"bin", "bin_type", "step", "name"})
            csv_.addText(heading);
        for (const char* heading : {"x", "y", "z", "length", "width", "height"})
            csv_.addText(withUnitLabel(heading, unit));
        csv_.addText(withUnitLabel("weight", style.weightUnit));
        for (const char* heading : {"item", "warning", "at_risk"})
            csv_.addText(heading);
        if (columns_.pallet)
            csv_.addText("pallet");
        if (columns_.order)
            csv_.addText("order");
        if (columns_.pallet)
            for (const char* heading : {"deck_x", "deck_y", "deck_z", "deck_length"})
                csv_.addText(withUnitLabel(heading, unit));
        for (const ListField field : columns_.labels)
            csv_.addText(idOf(field));
        csv_.endRow();
    }

    void add(const Problem& problem, const Plan& plan, const QString& order = {}) {
        std::map<int, QStringList> warnings = warningsByBin(problem, plan);
        const QByteArray orderName = csvText(order);
        std::vector<QByteArray> names;
        names.reserve(problem.items().size());
        for (const ItemType& item : problem.items())
            names.push_back(csvText(QString::fromStdString(item.name)));
        for (int index = 0, before = 0; const PackedBin& bin : plan.bins) {
            const QByteArray type = csvText(QString::fromStdString(problem.bin(bin.type).name));
            const std::vector<Risk> risks = securingOf(problem, bin).risks;
            const std::vector<int> pallets = palletNumbers(bin, before);
            for (int step = 0; const Placement& placement : bin.placements) {
                csv_.addValue(std::to_string(index + 1));
                csv_.addEncoded(type);
                csv_.addValue(std::to_string(step + 1));
                csv_.addEncoded(names[indexOf(placement.item)]);
                const auto& [at, size] = placement.box;
                for (const Length length : {at.x, at.y, at.z, size.length, size.width, size.height})
                    csv_.addValue(formatLength(length, unit_));
                csv_.addValue(formatWeight(problem.item(placement.item).weight, style_.weightUnit));
                csv_.addValue(std::to_string(indexOf(placement.item) + 1));
                csv_.addText(step == 0 ? warnings[index].join(u' ') : QString());
                csv_.addText(idOf(risks[step]));
                endRow(problem.item(placement.item), placement.deck, pallets[step++], orderName);
            }
            before += palletsIn(bin);
            ++index;
        }
    }

    const QByteArray& bytes() const { return csv_.bytes(); }

private:
    /// What concerns the whole plan, or a bin without a row, goes on the first row.
    static std::map<int, QStringList> warningsByBin(const Problem& problem, const Plan& plan) {
        std::map<int, QStringList> warnings;
        const auto hasRows = [](const PackedBin& bin) { return !bin.placements.empty(); };
        const auto firstBin = static_cast<int>(std::ranges::find_if(plan.bins, hasRows) - plan.bins.begin());
        for (const PlanWarning& warning : planWarnings(problem, plan))
            warnings[warning.bin >= 0 && hasRows(plan.bins[warning.bin]) ? warning.bin : firstBin]
                << warning.text;
        return warnings;
    }

    void endRow(const ItemType& item, const std::optional<Cuboid>& deck, int pallet,
                const QByteArray& order) {
        if (columns_.pallet)
            csv_.addValue(deck ? std::to_string(pallet) : std::string());
        if (columns_.order)
            csv_.addEncoded(order);
        if (const Cuboid box = deck.value_or(Cuboid()); columns_.pallet)
            for (const Length length : {box.at.x, box.at.y, box.at.z, box.size.length})
                csv_.addValue(deck ? formatLength(length, unit_) : std::string());
        for (const ListField field : columns_.labels)
            csv_.addText(fieldText(item, field, {}));
        csv_.endRow();
    }

    LengthUnit unit_;
    ExportStyle style_;
    Columns columns_;
    CsvWriter csv_;
};

} // namespace

QByteArray planCsv(const Problem& problem, const Plan& plan, const ExportStyle& style) {
    const std::vector<ListField> labels = labelFieldsOf(problem.spec());
    PlanCsv csv(problem.unit(), style,
                {.pallet = problem.pallet().has_value(), .labels = {labels.begin(), labels.end()}});
    csv.add(problem, plan);
    return csv.bytes();
}

QByteArray planCsv(const std::vector<Order>& orders, const ExportStyle& style) {
    const bool pallets = std::ranges::any_of(orders, [](const Order& order) {
        return order.project.plan && order.project.plan->problem.pallet();
    });
    std::set<ListField> labels;
    for (const Order& order : orders)
        if (const auto& saved = order.project.plan)
            std::ranges::copy(labelFieldsOf(saved->problem.spec()), std::inserter(labels, labels.end()));
    PlanCsv csv(orders.empty() ? LengthUnit::None : orders[0].project.spec.unit, style,
                {pallets, true, labels});
    for (const Order& order : orders)
        if (const auto& saved = order.project.plan)
            csv.add(saved->problem, saved->solution.plan, order.name);
    return csv.bytes();
}

} // namespace estiva
