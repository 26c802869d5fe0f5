#include "ui/choices/carton_form.h"

#include "engine/io/wording.h"
#include "engine/model/presets.h"
#include "ui/panels/cargo/cargo_cells.h"
#include "ui/panels/cargo/rotation_box.h"
#include "ui/panels/equipment/catalogue.h"
#include "ui/panels/forms/entry.h"
#include "ui/workbench/parts.h"

#include <QGridLayout>
#include <QLabel>

namespace estiva {
namespace {

constexpr std::array cartonFields{ListField::Length, ListField::Width, ListField::Height, ListField::Weight};

} // namespace

CartonForm::CartonForm(const ProblemSpec& like)
    : unit_(described(new QComboBox, "cartonUnit", tr("Unit"), tr("The unit of the three sides."))),
      weightUnit_(
          described(new QComboBox, "cartonWeightUnit", tr("Unit of weights"), tr("The unit of the weight."))),
      pallet_(described(new QComboBox, "cartonPallet", tr("Loaded"),
                        tr("Whether the cartons are first built onto pallets."))),
      rotation_(described(new RotationBox, "cartonRotation", titleOf(ListField::Rotation),
                          tr("How the carton may be turned."))) {
    for (const LengthUnit unit : {LengthUnit::Millimetre, LengthUnit::Centimetre, LengthUnit::Metre,
                                  LengthUnit::Inch, LengthUnit::Foot})
        unit_->addItem(unitTitle(unit), QVariant::fromValue(unit));
    unit_->setCurrentText(unitTitle(like.unit));
    for (const WeightUnit unit : {WeightUnit::Kilogram, WeightUnit::Pound})
        weightUnit_->addItem(symbolOf(unit), QVariant::fromValue(unit));
    weightUnit_->setCurrentText(symbolOf(like.weightUnit));
    rotation_->setOrientations(Orientations::upright());
    rotation_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    pallet_->setMaximumWidth(fontMetrics().averageCharWidth() * 34);
    pallet_->addItem(tr("Loose"));
    for (const std::vector<BinType>& group : {presets(), Catalogue().own()})
        for (const BinType& bin : group)
            if (bin.deck) {
                pallets_.push_back(bin);
                pallet_->addItem(tr("Built onto: %1").arg(titleOf(bin)));
            }

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 8);
    grid->setVerticalSpacing(2);
    int column = 0;
    const auto add = [&](const QString& title, QWidget* control) {
        grid->addWidget(mutedLabel(title), 0, column);
        grid->addWidget(control, 1, column++);
    };
    for (std::size_t index = 0; const ListField field : cartonFields) {
        const bool isWeight = field == ListField::Weight;
        if (isWeight)
            add({}, unit_);
        Entry* entry = entries_.at(index++) =
            new Entry(titleOf(field), isWeight ? tr("Of one carton. It may stay empty.") : tr("Outside."));
        entry->setObjectName(idOf(field));
        entry->setFixedWidth(fontMetrics().averageCharWidth() * 12);
        add(titleOf(field), entry);
        connect(entry, &QLineEdit::textEdited, this, &CartonForm::read);
    }
    add({}, weightUnit_);
    add(titleOf(ListField::Rotation), rotation_);
    add(tr("Loaded"), pallet_);
    grid->setColumnStretch(column, 1);
    setFocusProxy(entries_.front());
    for (const QComboBox* box : std::initializer_list<QComboBox*>{unit_, weightUnit_, rotation_, pallet_})
        connect(box, &QComboBox::currentIndexChanged, this, &CartonForm::read);
}

void CartonForm::read() {
    ProblemSpec spec{.unit = unit_->currentData().value<LengthUnit>(),
                     .weightUnit = weightUnit_->currentData().value<WeightUnit>()};
    const CellStyle style = typingStyle(spec);
    CargoRow row{{.name = tr("Carton").toStdString()}};
    typeInto(row, ListField::Rotation, rotation_->typedText(), style);
    bool good = true;
    for (std::size_t index = 0; const ListField field : cartonFields) {
        Entry& entry = *entries_.at(index++);
        typeInto(row, field, entry.text(), style);
        const QString error = cellError(row, field, style);
        // A side that is still to be typed is no fault.
        entry.setError(entry.text().isEmpty() ? QString() : error);
        good = good && error.isEmpty();
    }
    spec.items = {row.item};
    if (pallet_->currentIndex() > 0)
        spec.pallet = pallets_.at(pallet_->currentIndex() - 1);
    list_ = good ? std::optional(spec) : std::nullopt;
    emit changed();
}

} // namespace estiva
