#include "ui/panels/cargo/cargo_panel.h"

#include "engine/io/cells.h"
#include "engine/io/wording.h"
#include "ui/panels/cargo/cargo_editor.h"
#include "ui/panels/cargo/cargo_table.h"
#include "ui/workbench/parts.h"
#include "ui/workbench/workbench.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QLabel>
#include <QPushButton>
#include <QStackedLayout>
#include <QToolButton>

#include <set>

namespace estiva {

CargoPanel::CargoPanel(Workbench& bench)
    : document_(bench.document()), table_(new CargoTable(document_, bench.selection())), unit_(new QComboBox),
      weightUnit_(new QComboBox), totals_(mutedLabel()), pages_(new QStackedLayout) {
    addCommands(bench.commands());
    unit_->setObjectName("unit");
    unit_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    explain(unit_, tr("Unit"), tr("The unit in which lengths are shown, typed and exported."));
    weightUnit_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    described(weightUnit_, "weightUnit", tr("Unit of weights"),
              tr("The unit in which weights are shown, typed and printed."));
    totals_->setContentsMargins(12, 4, 12, 6);
    totals_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    auto* header = new QHBoxLayout;
    header->setContentsMargins(12, 4, 8, 4);
    header->setSpacing(2);
    header->addWidget(headingLabel(tr("Cargo"), 1.1));
    header->addStretch();
    for (const char* id : {"cargo.add", "cargo.duplicate", "cargo.delete", "cargo.pasteList"})
        header->addWidget(toolButton(bench.commands().find(id)));
    header->addSpacing(6);
    header->addWidget(unit_);
    header->addSpacing(2);
    header->addWidget(weightUnit_);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(header);
    layout->addLayout(pages_, 1);
    layout->addWidget(totals_);
    pages_->addWidget(emptyState(bench.commands()));
    pages_->addWidget(table_);

    connect(unit_, &QComboBox::activated, this,
            [this] { document_.setUnit(static_cast<LengthUnit>(unit_->currentData().toInt())); });
    connect(weightUnit_, &QComboBox::activated, this,
            [this] { document_.setWeightUnit(weightUnit_->currentData().value<WeightUnit>()); });
    connect(&document_, &Document::unitChanged, this, &CargoPanel::showUnit);
    connect(&document_, &Document::specChanged, this, &CargoPanel::showTotals);
    showUnit();
    showTotals();
}

void CargoPanel::addCommands(Actions& commands) {
    auto* editor = new CargoEditor(document_, *table_);
    connect(editor, &CargoEditor::listPasted, this, &CargoPanel::listPasted);

    QAction* copy = commands.add({"cargo.copy", tr("&Copy"), tr("Copy the selected cells"), "copy",
                                  QKeySequence::Copy, Menu::Edit, 20},
                                 editor, &CargoEditor::copy);
    QAction* paste =
        commands.add({"cargo.paste", tr("&Paste"), tr("Paste cells or a list from a spreadsheet"), "paste",
                      QKeySequence::Paste, Menu::Edit, 20},
                     editor, &CargoEditor::paste);
    QAction* pasteList = commands.add(
        {"cargo.pasteList", tr("Paste as &new items"), tr("Add the rows copied from a spreadsheet"), "paste",
         tr("Ctrl+Shift+V"), Menu::Edit, 20},
        this, [this] { emit listPasted(QGuiApplication::clipboard()->text()); });
    QAction* add =
        commands.add({"cargo.add", tr("&Add item"), tr("Add an item"), "add", tr("Ctrl+T"), Menu::Edit, 30},
                     editor, &CargoEditor::addRow);
    QAction* duplicate =
        commands.add({"cargo.duplicate", tr("D&uplicate items"), tr("Duplicate the selected items"),
                      "duplicate", tr("Ctrl+D"), Menu::Edit, 30},
                     editor, &CargoEditor::duplicateRows);
    QAction* remove = commands.add({"cargo.delete", tr("&Delete items"), tr("Delete the selected items"),
                                    "delete", QKeySequence::Delete, Menu::Edit, 30},
                                   editor, &CargoEditor::deleteRows);

    // In the 3D view, Delete is about boxes.
    remove->setShortcutContext(Qt::WidgetShortcut);
    table_->addActions({copy, paste, pasteList, add, duplicate, remove});
    table_->setContextMenuPolicy(Qt::ActionsContextMenu);

    const auto enable = [this, copy, duplicate, remove] {
        for (QAction* action : {copy, duplicate, remove})
            action->setEnabled(!table_->selectionModel()->selection().isEmpty());
    };
    connect(table_, &CargoTable::selectedRowsChanged, this, enable);
    enable();
}

QWidget* CargoPanel::emptyState(const Actions& commands) {
    auto* page = new QWidget;
    page->setObjectName("emptyState");
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(28, 8, 28, 8);
    layout->addStretch();
    layout->addWidget(headingLabel(tr("What are you loading?"), 1.3), 0, Qt::AlignHCenter);
    QLabel* hint =
        mutedLabel(tr("Drop a CSV or Excel file here, paste rows from a spreadsheet, or type them in."));
    hint->setWordWrap(true);
    hint->setAlignment(Qt::AlignCenter);
    layout->addWidget(hint);
    layout->addSpacing(10);
    for (const char* id : {"file.open", "cargo.pasteList", "cargo.add", "plan.capacity", "file.openSample"}) {
        QAction* action = commands.find(id);
        if (!action)
            continue;
        auto* button = new QPushButton(action->icon(), action->iconText());
        button->setToolTip(action->toolTip());
        button->setMinimumWidth(200);
        connect(button, &QPushButton::clicked, action, &QAction::trigger);
        layout->addWidget(button, 0, Qt::AlignHCenter);
    }
    layout->addStretch();
    return page;
}

void CargoPanel::showUnit() {
    const LengthUnit current = document_.spec().unit;
    unit_->clear();
    for (const LengthUnit unit : {LengthUnit::None, LengthUnit::Millimetre, LengthUnit::Centimetre,
                                  LengthUnit::Metre, LengthUnit::Inch, LengthUnit::Foot})
        if (unit != LengthUnit::None || unit == current)
            unit_->addItem(unitTitle(unit), static_cast<int>(unit));
    unit_->setCurrentIndex(unit_->findData(static_cast<int>(current)));

    const WeightUnit weights = document_.spec().weightUnit;
    weightUnit_->clear();
    for (const WeightUnit unit : std::set{WeightUnit::Kilogram, WeightUnit::Pound, weights})
        weightUnit_->addItem(symbolOf(unit), QVariant::fromValue(unit));
    weightUnit_->setCurrentText(symbolOf(weights));
}

void CargoPanel::showTotals() {
    double pieces = 0, volume = 0, weight = 0;
    for (const ItemType& item : document_.spec().items) {
        pieces += item.quantity;
        volume += item.cubicMetres() * item.quantity;
        weight += item.weight.real() * item.quantity;
    }
    QStringList parts{tr("%Ln item(s)", nullptr, document_.rowCount())};
    if (pieces > 0 && pieces <= std::numeric_limits<int>::max())
        parts << tr("%Ln piece(s)", nullptr, static_cast<int>(pieces));
    if (volume > 0 && document_.spec().unit != LengthUnit::None)
        parts << volumeText(volume, document_.spec().unit);
    if (weight > 0 && weight <= limits::totalWeight.real())
        parts << weightText(Weight(std::llround(weight)), document_.spec().weightUnit);
    totals_->setText(parts.join(u" · "));
    pages_->setCurrentIndex(document_.rowCount() > 0 ? 1 : 0);
}

} // namespace estiva
