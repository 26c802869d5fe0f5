#include "ui/choices/equipment_ticks.h"

#include "engine/io/wording.h"
#include "engine/model/presets.h"
#include "ui/panels/equipment/catalogue.h"
#include "ui/panels/forms/entry.h"
#include "ui/workbench/icons.h"
#include "ui/workbench/parts.h"
#include "ui/workbench/tone.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>

namespace estiva {
namespace {

std::vector<BinType> equipmentWith(const std::vector<BinType>& first) {
    std::vector<BinType> known = presets();
    const auto put = [&](const BinType& bin) {
        const auto same = std::ranges::find(known, bin.name, &BinType::name);
        // Two of `first` may share a name.
        if (same == known.end() || std::ranges::count(first, *same) > 0)
            known.push_back(bin);
        else
            *same = bin;
    };
    for (const BinType& bin : Catalogue().own())
        if (std::ranges::count(first, bin.name, &BinType::name) == 0)
            put(bin);
    for (const BinType& bin : first)
        if (std::ranges::count(known, bin) == 0)
            put(bin);
    return known;
}

} // namespace

EquipmentTicks::EquipmentTicks(const std::vector<BinType>& first, LengthUnit unit) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 4, 0);
    grid->setVerticalSpacing(3);
    grid->setColumnStretch(0, 1);
    grid->addWidget(headingLabel(tr("Equipment")), 0, 0);
    grid->addWidget(mutedLabel(tr("Cost each")), 0, 1);
    for (const BinType& bin : equipmentWith(first)) {
        const QString title = titleOf(bin);
        auto* box = new QCheckBox(QString(title).replace(u'&', "&&"));
        box->setIcon(icon(iconNameOf(bin)));
        box->setToolTip(plainTip(
            title + u'\n' + sizeText(bin.size, unit == LengthUnit::None ? LengthUnit::Millimetre : unit)));
        box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        box->setChecked(std::ranges::count(first, bin) > 0);
        auto* price = new Entry(tr("Cost each") + QStringLiteral(": ") + title,
                                tr("What one of these costs, in any currency."));
        price->setFixedWidth(fontMetrics().averageCharWidth() * 9);
        price->setAlignment(Qt::AlignRight);
        price->setText(bin.cost ? cellText(*bin.cost, {.mark = decimalMarkOf()}) : QString());
        const std::size_t index = rows_.size();
        rows_.push_back({bin, box, price});
        grid->addWidget(box, static_cast<int>(index) + 1, 0);
        grid->addWidget(price, static_cast<int>(index) + 1, 1);
        connect(box, &QCheckBox::clicked, this, &EquipmentTicks::changed);
        connect(price, &QLineEdit::editingFinished, this, [this, index] { readPrice(rows_[index]); });
    }
    grid->setRowStretch(grid->rowCount(), 1);
}

void EquipmentTicks::tick(const std::function<bool(const BinType&)>& suits, int most) {
    for (const Row& row : rows_)
        if (suits(row.bin) && most-- > 0)
            row.box->setChecked(true);
}

std::vector<BinType> EquipmentTicks::ticked() const {
    std::vector<BinType> bins;
    for (const Row& row : rows_)
        if (row.box->isChecked())
            bins.push_back(row.bin);
    return bins;
}

void EquipmentTicks::readPrice(Row& row) {
    const QString text = row.price->text().trimmed();
    const Parsed<Cost> typed = text.isEmpty() ? Parsed<Cost>() : parseCostCell(text, decimalMarkOf());
    row.price->setError(typed.error);
    if (std::exchange(row.bin.cost, typed.value) == typed.value)
        return;
    if (typed.value)
        row.box->setChecked(true);
    emit changed();
}

} // namespace estiva
