#include "ui/panels/cargo/handling_panel.h"

#include "engine/io/field_tables.h"
#include "ui/document/document.h"
#include "ui/panels/cargo/cargo_cells.h"
#include "ui/panels/cargo/cargo_columns.h"
#include "ui/panels/cargo/cargo_table.h"
#include "ui/panels/cargo/choice_box.h"
#include "ui/panels/cargo/rotation_box.h"
#include "ui/panels/forms/entry.h"
#include "ui/scene/palette.h"
#include "ui/workbench/parts.h"

#include <QCheckBox>
#include <QColorDialog>
#include <QGridLayout>
#include <QLabel>
#include <QSpinBox>
#include <QToolButton>

namespace estiva {
namespace {

QString promptOf(ListField field) {
    const char* prompt = itemField(field).traits.prompt;
    return *prompt ? Fields::tr(prompt) : titleOf(field);
}

} // namespace

HandlingPanel::HandlingPanel(Document& document, const CargoTable& table, QAction* howManyMore)
    : document_(document), table_(table), title_(headingLabel()), form_(new QWidget) {
    using enum ListField;
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* grid = new QGridLayout(form_);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(5);

    // A field has a line of four cells to itself, unless it is one of a pair.
    int cell = 0;
    const auto add = [&](QWidget* widget, int cells, Qt::Alignment alignment = {}) {
        grid->addWidget(widget, cell / 4, cell % 4, 1, cells, alignment);
        cell += cells;
    };
    for (int index = static_cast<int>(Rotation); index < itemFieldCount; ++index) {
        const auto field = static_cast<ListField>(index);
        if (field == Color)
            continue;
        const bool paired = field == Stackable || field == MaxLoad || field == Stop || field == Priority ||
                            field == Group || field == Class || field == ListField::Carries ||
                            field == MaxTiers;
        const bool labelled = !isYesNo(field) && field != MaxLoad;
        if (labelled)
            add(plainLabel(promptOf(field)), 1);
        QWidget* control = controlFor(field);
        add(control, (paired ? 2 : 4) - (labelled ? 1 : 0));
        if (field == MaxLoad)
            updates_.emplace_back(
                [control](const CargoRow& row) { control->setEnabled(row.item.stackable); });
    }
    QToolButton* colour = toolButton("palette", tr("Colour…"));
    for (QToolButton* button : {toolButton(howManyMore), colour}) {
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        add(button, 2, Qt::AlignLeft);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(12, 8, 12, 4);
    layout->addWidget(title_);
    layout->addWidget(form_);
    layout->addStretch();

    connect(colour, &QToolButton::clicked, this, &HandlingPanel::chooseColour);
    connect(&table, &CargoTable::selectedRowsChanged, this, &HandlingPanel::showRows);
    connect(&document, &Document::rowsChanged, this, &HandlingPanel::showRows);
    connect(&document, &Document::unitChanged, this, &HandlingPanel::showRows);
    showRows();
}

QWidget* HandlingPanel::controlFor(ListField field) {
    const Field<ItemType>& rule = itemField(field);
    QWidget* control = rule.holds<bool>()                   ? tickBox(field)
                       : rule.holds<Orientations>()         ? rotationBox(field)
                       : ChoiceBox::suits(rule.member.type) ? choiceBox(field)
                       : rule.holds<int>() || rule.holds<Stop>() || rule.holds<Priority>() ? rankBox(field)
                                                                                           : entry(field);
    return described(control, rule.key, titleOf(field), tipOf(field));
}

QWidget* HandlingPanel::tickBox(ListField field) {
    auto* box = new QCheckBox(promptOf(field));
    connect(box, &QCheckBox::clicked, this, [this, field](bool on) { apply(field, yesNoText(on)); });
    updates_.emplace_back([box, field](const CargoRow& row) {
        box->setChecked(std::get<bool>(itemField(field).member.get(row.item)));
    });
    return box;
}

QWidget* HandlingPanel::rotationBox(ListField field) {
    auto* box = new RotationBox;
    connect(box, &QComboBox::activated, this, [this, box, field] { apply(field, box->typedText()); });
    updates_.emplace_back([box](const CargoRow& row) { box->setOrientations(row.item.orientations); });
    return box;
}

QWidget* HandlingPanel::choiceBox(ListField field) {
    auto* box = new ChoiceBox(itemField(field).member.type);
    connect(box, &QComboBox::activated, this, [this, box, field] { apply(field, box->typedText()); });
    updates_.emplace_back(
        [box, field](const CargoRow& row) { box->setValue(itemField(field).member.get(row.item)); });
    return box;
}

QWidget* HandlingPanel::rankBox(ListField field) {
    const char* unset = itemField(field).traits.unset;
    QSpinBox* box = optionalCountBox(Fields::tr(unset), limits::pieces);
    if (!*unset)
        box->setMinimum(-limits::pieces);
    connect(box, &QSpinBox::valueChanged, this,
            [this, field](int rank) { apply(field, rank == 0 ? QString() : QString::number(rank)); });
    updates_.emplace_back([box, field](const CargoRow& row) {
        const QSignalBlocker quiet(box);
        const qint64 rank = fieldText(row.item, field, {}).toLongLong();
        box->setValue(static_cast<int>(std::clamp<qint64>(rank, -limits::pieces, limits::pieces)));
    });
    return box;
}

QWidget* HandlingPanel::entry(ListField field) {
    auto* line = new Entry(titleOf(field), tipOf(field));
    line->setPlaceholderText(Fields::tr(itemField(field).traits.unset));
    connect(line, &QLineEdit::editingFinished, this, [this, line, field] {
        if (line->isModified())
            apply(field, line->text());
    });
    updates_.emplace_back([this, line, field](const CargoRow& row) {
        const QSignalBlocker quiet(line);
        const CellStyle style = typingStyle(document_.spec());
        line->setUnit(unitOf(itemField(field).member.type, style));
        line->setText(typedText(row, field, style));
        line->setError(cellError(row, field, style));
    });
    return line;
}

void HandlingPanel::apply(ListField field, const QString& text) {
    std::vector<NumberedRow> rows;
    for (const int index : table_.selectedListRows()) {
        rows.push_back({index, document_.row(index)});
        typeInto(rows.back().row, field, text, typingStyle(document_.spec()));
    }
    document_.changeRows(std::move(rows), CargoModel::tr("Edit %1").arg(titleOf(field)));
}

void HandlingPanel::chooseColour() {
    const int first = table_.selectedListRows().at(0);
    const QColor now = itemColor(document_.row(first).item, static_cast<std::size_t>(first));
    if (const QColor colour = QColorDialog::getColor(now, this); colour.isValid())
        apply(ListField::Color, colour.name());
}

void HandlingPanel::showRows() {
    const std::vector<int> rows = table_.selectedListRows();
    const CargoRow row = rows.empty() ? CargoRow() : document_.row(rows.front());
    QString title = QString::fromStdString(row.item.name);
    if (rows.size() > 1)
        title = tr("%1 and %Ln more", nullptr, static_cast<int>(rows.size()) - 1).arg(title);
    title_->setText(rows.empty() ? tr("Select items above to set how they are handled") : title);
    form_->setEnabled(!rows.empty());
    for (const auto& update : updates_)
        update(row);
}

} // namespace estiva
