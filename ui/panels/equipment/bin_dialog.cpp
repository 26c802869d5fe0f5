#include "ui/panels/equipment/bin_dialog.h"

#include "engine/io/field_tables.h"
#include "engine/io/text/labels.h"
#include "engine/io/wording.h"
#include "engine/model/presets.h"
#include "ui/panels/equipment/obstacle_editor.h"
#include "ui/panels/forms/entry.h"
#include "ui/workbench/parts.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

namespace estiva {
namespace {

constexpr int fieldsInRow = 3;

/// The bin with every optional part, so that each entry has a value to start from.
BinType withEveryPart(BinType bin) {
    const Length length = std::clamp(bin.size.length, Length(), limits::length);
    const auto tenths = [&](int count) {
        return millimetres((length / 10 * count).raw() / millimetres(1).raw());
    };
    bin.door = bin.door.value_or(Door{bin.size.width, bin.size.height});
    bin.deck = bin.deck.value_or(Deck{millimetres(144), {}});
    bin.axles =
        bin.axles.value_or(Axles{{tenths(1), kilograms(12000), {}}, {tenths(7), kilograms(24000), {}}});
    if (!bin.axles->tractor) {
        // A typical one, coupled at this trailer's kingpin.
        const Axles typical = findPreset("trailer-eu").value().axles.value();
        const Length kingpin = std::clamp(bin.axles->front.position, -limits::length, limits::length);
        Tractor& tractor = bin.axles->tractor.emplace(typical.tractor.value());
        for (Axle* axle : {&tractor.steering, &tractor.drive})
            axle->position += kingpin - typical.front.position;
    }
    return bin;
}

/// A weight that was stated in another unit is offered without its long tail of decimals.
QString startingText(const FieldValue& value, const CellStyle& style) {
    if (const auto* weight = std::get_if<Weight>(&value); weight && *weight <= limits::weight) {
        const double count = inUnit(*weight, style.weightUnit);
        const Weight rounded = weightOf(std::round(count * 100) / 100, style.weightUnit);
        if (count > 1 && rounded != *weight)
            return cellText(roughly(rounded, style.weightUnit), style);
    }
    return cellText(value, style);
}

} // namespace

BinDialog::BinDialog(const BinType& bin, const CellStyle& style, QWidget* parent)
    : QDialog(parent), style_(style), obstacles_(new ObstacleEditor(bin.obstacles, style)),
      keep_(new QCheckBox(tr("&Keep in my equipment"))), error_(plainLabel()) {
    setWindowTitle(tr("Equipment"));
    auto* page = new QGridLayout(this);
    page->setContentsMargins(18, 14, 18, 14);
    page->setSizeConstraint(QLayout::SetFixedSize);
    auto* layout = new QVBoxLayout;
    layout->setSpacing(4);
    page->addLayout(layout, 0, 0, Qt::AlignTop);
    page->addWidget(obstacles_, 0, 1);

    // Each section is named by the key of its first field. One that starts an optional part has a tick box.
    const std::map<std::string_view, QString> sections{
        {"name", tr("Name")},
        {"length", tr("Inside size")},
        {"payload", tr("Limits and cost")},
        {"door.width", tr("It is loaded through a &door")},
        {"deck.height", tr("It is a &pallet")},
        {"axles.front.position", tr("Check its &axle loads")},
        {"axles.tractor.steering.position", tr("Check the &tractor's axles too")}};
    const BinType whole = withEveryPart(bin);
    for (const Field<BinType>& field : Fields::ofBin()) {
        if (const auto section = sections.find(field.key); section != sections.end()) {
            const bool part = QLatin1String(field.key).contains(u'.');
            // The tractor is a part of the axles, and comes and goes with them.
            QBoxLayout* holder = layout;
            if (field.traits.flaw == Flaw::Field::Tractor) {
                holder = new QVBoxLayout;
                holder->setSpacing(layout->spacing());
                section_->addLayout(holder, section_->rowCount(), 0, 1, fieldsInRow);
            }
            addSection(*holder, section->second, Fields::tr(field.help),
                       part ? std::optional(!field.isDefault(bin)) : std::nullopt);
        }
        addCell(field, field.member.get(whole));
    }

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    accept_ = buttons->button(QDialogButtonBox::Ok);
    keep_->setToolTip(tr("Offer it by this name in other projects too."));
    error_->setProperty("invalid", true);
    error_->setWordWrap(true);
    auto* foot = new QHBoxLayout;
    foot->addWidget(keep_);
    foot->addWidget(buttons);
    page->addWidget(error_, 1, 0, 1, 2);
    page->addLayout(foot, 2, 0, 1, 2);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    readCells();
}

bool BinDialog::keeps() const {
    return keep_->isChecked();
}

void BinDialog::addSection(QBoxLayout& holder, const QString& title, const QString& tip,
                           std::optional<bool> present) {
    auto* body = new QWidget;
    section_ = new QGridLayout(body);
    section_->setContentsMargins({});
    section_->setVerticalSpacing(2);
    for (int column = 0; column < fieldsInRow; ++column)
        section_->setColumnStretch(column, 1);
    QCheckBox* box = present ? new QCheckBox(title) : nullptr;
    holder.addSpacing(6);
    holder.addWidget(box ? static_cast<QWidget*>(box) : headingLabel(title));
    holder.addWidget(body);
    if (box) {
        box->setToolTip(tip);
        box->setChecked(*present);
        body->setVisible(*present);
        connect(box, &QCheckBox::toggled, body, &QWidget::setVisible);
        connect(box, &QCheckBox::toggled, this, &BinDialog::readCells);
    }
}

void BinDialog::addCell(const Field<BinType>& field, const FieldValue& value) {
    const QString title = Fields::tr(field.title);
    Cell& cell = cells_.emplace_back(Cell{.field = &field, .value = value});
    if (field.holds<std::vector<Obstacle>>()) {
        obstacles_->setToolTip(Fields::tr(field.help));
        connect(obstacles_, &ObstacleEditor::edited, this, &BinDialog::readCells);
        cell.control = obstacles_;
        cell.text = [this] { return obstacles_->text(); };
        return;
    }
    if (field.holds<bool>()) {
        auto* box = described(new QCheckBox(Fields::tr(field.traits.prompt)), field.key, title,
                              Fields::tr(field.help));
        box->setChecked(std::get<bool>(value));
        connect(box, &QCheckBox::toggled, this, &BinDialog::readCells);
        cell.control = box;
        cell.text = [box] { return cellText(box->isChecked(), {}); };
        section_->addWidget(box, section_->rowCount() - 1, 1, 1, fieldsInRow - 1);
        return;
    }
    if (field.holds<int>()) {
        QSpinBox* box = optionalCountBox(Fields::tr(field.traits.unset), limits::pieces);
        explain(box, title, Fields::tr(field.help));
        box->setKeyboardTracking(true);
        box->setValue(value == FieldValue() ? 0 : std::get<int>(value));
        connect(box, &QSpinBox::valueChanged, this, &BinDialog::readCells);
        cell.control = box;
        cell.text = [box] { return box->value() > 0 ? QString::number(box->value()) : QString(); };
    } else {
        auto* entry = new Entry(title, Fields::tr(field.help));
        entry->setUnit(unitOf(field.member.type, style_));
        entry->setPlaceholderText(Fields::tr(field.traits.unset));
        cell.start = {startingText(value, style_), value};
        entry->setText(cell.start.first);
        connect(entry, &QLineEdit::textEdited, this, &BinDialog::readCells);
        cell.control = entry;
        cell.text = [entry] { return entry->text().trimmed(); };
    }
    if (field.holds<std::string>()) {
        cell.control->setMinimumWidth(fontMetrics().averageCharWidth() * 68);
        section_->addWidget(cell.control, 0, 0, 1, fieldsInRow);
        return;
    }
    const int place = section_->count() / 2;
    section_->addWidget(mutedLabel(title), place / fieldsInRow * 2, place % fieldsInRow);
    section_->addWidget(cell.control, place / fieldsInRow * 2 + 1, place % fieldsInRow);
}

QString BinDialog::readCell(Cell& cell, BinType& bin) const {
    const Field<BinType>& field = *cell.field;
    if (!cell.control->isVisibleTo(this) || (cell.text().isEmpty() && *field.traits.unset))
        return {};
    const auto error = field.read(bin, cell.text(), style_);
    if (error)
        field.member.set(bin, cell.value);
    else if (field.holds<Weight>() && cell.text() == cell.start.first)
        field.member.set(bin, cell.start.second);
    cell.value = field.member.get(bin);
    return error.value_or(QString());
}

void BinDialog::readCells() {
    BinType bin;
    QStringList errors;
    for (Cell& cell : cells_)
        errors << readCell(cell, bin);

    const std::vector<Flaw> flaws = findFlaws(bin, 0);
    QString first;
    for (qsizetype index = 0; const Cell& cell : cells_) {
        QString error = errors[index++];
        if (const auto flaw = std::ranges::find(flaws, cell.field->traits.flaw, &Flaw::field);
            error.isEmpty() && flaw != flaws.end())
            error = describe(*flaw);
        if (auto* entry = qobject_cast<Entry*>(cell.control))
            entry->setError(error);
        if (first.isEmpty())
            first = error;
    }
    error_->setText(first);
    accept_->setEnabled(first.isEmpty());
    if (flaws.empty())
        obstacles_->showBin(bin);
    bin_ = std::move(bin);
}

} // namespace estiva
