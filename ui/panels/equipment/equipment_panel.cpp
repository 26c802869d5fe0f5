#include "ui/panels/equipment/equipment_panel.h"

#include "engine/io/catalogue.h"
#include "engine/io/files.h"
#include "engine/io/wording.h"
#include "engine/model/presets.h"
#include "ui/panels/equipment/bin_dialog.h"
#include "ui/panels/equipment/equipment_menu.h"
#include "ui/panels/forms/entry.h"
#include "ui/workbench/background_write.h"
#include "ui/workbench/icons.h"
#include "ui/workbench/parts.h"
#include "ui/workbench/workbench.h"

#include <QFileInfo>
#include <QGridLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>

namespace estiva {

EquipmentPanel::EquipmentPanel(Workbench& bench)
    : bench_(bench), document_(bench.document()), rows_(new QVBoxLayout), palletRow_(newRow({})) {
    QToolButton* add = toolButton("add", tr("Add equipment"));
    add->setObjectName("addEquipment");
    add->setToolTip(tr("Offer a further kind of equipment. The cheapest mix is chosen."));
    add->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    add->setPopupMode(QToolButton::InstantPopup);
    add->setMenu(choices(add, [this] { return document_.spec().bins.size(); }));

    QToolButton* pallet = toolButton("pallet", tr("Pallets first"));
    pallet->setObjectName("addPallet");
    pallet->setToolTip(tr("Build the cargo onto pallets, and load those."));
    pallet->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    pallet->setPopupMode(QToolButton::InstantPopup);
    pallet->setMenu(choices(pallet, [] { return Slot(); }));
    addPallet_ = pallet;
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(add);
    buttons->addWidget(pallet);
    buttons->addStretch();

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 10, 10, 6);
    layout->addLayout(rows_);
    layout->addWidget(palletRow_);
    layout->addLayout(buttons);
    layout->addStretch();

    connect(&document_, &Document::binsChanged, this, &EquipmentPanel::showBins);
    connect(&document_, &Document::unitChanged, this, &EquipmentPanel::showBins);
    connect(&catalogue_, &Catalogue::failed, &bench, [&bench](const QString& message) {
        bench.showError(tr("Your equipment was not saved"), message);
    });
    bench.showProgressOf(reader_, tr("Reading the catalogue…"));
    connect(&reader_, &JobRunner::failed, &bench,
            [&bench](const QString& message) { bench.showError(tr("The catalogue was not read"), message); });
    showBins();
}

void EquipmentPanel::edit(Slot slot) {
    openEditor(slot, at(slot));
}

const BinType& EquipmentPanel::at(Slot slot) const {
    return slot ? document_.spec().bins.at(*slot) : document_.spec().pallet.value();
}

void EquipmentPanel::importCatalogue() {
    const QString path = bench_.askOpenPath(tr("Import a catalogue"),
                                            tr("Lists") + " (*.csv *.tsv *.txt *.xlsx *.xlsm *.xls *.ods)");
    if (path.isEmpty())
        return;
    reader_.start(
        [path, options = ReadOptions{.unit = document_.spec().unit,
                                     .weightUnit = document_.spec().weightUnit}](const Job& job) {
            return readCatalogue(readFile(path), QFileInfo(path).fileName(), options, watchOf(job));
        },
        [this](const BinCatalogue& read) {
            document_.setBins(read.bins, tr("Import a catalogue"));
            QStringList lines{
                tr("The catalogue has replaced the equipment. Kinds: %L1.").arg(read.bins.size())};
            for (const Notice& notice : read.notices)
                lines << notice.toString();
            if (read.notices.empty())
                bench_.showStatus(lines.front());
            else
                bench_.showError(tr("Import a catalogue"), lines.mid(0, 12).join(u'\n'));
        });
}

void EquipmentPanel::put(Slot slot, const std::optional<BinType>& bin) {
    if (!slot)
        return document_.setPallet(bin, bin ? tr("Change the pallet") : tr("Load without pallets"));
    const std::size_t index = *slot;
    std::vector<BinType> bins = document_.spec().bins;
    if (bin && index >= bins.size())
        bins.push_back(*bin);
    else if (bin)
        bins[index] = *bin;
    else if (index < bins.size())
        bins.erase(bins.begin() + static_cast<std::ptrdiff_t>(index));
    document_.setBins(std::move(bins), bin ? tr("Change equipment") : tr("Remove equipment"));
}

void EquipmentPanel::openEditor(Slot slot, const BinType& bin) {
    auto* dialog = new BinDialog(bin, typingStyle(document_.spec()), this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog, slot] {
        put(slot, dialog->bin());
        if (dialog->keeps())
            catalogue_.keep(dialog->bin());
    });
    dialog->open();
}

QMenu* EquipmentPanel::choices(QWidget* parent, const std::function<Slot()>& slot) {
    auto* menu = new EquipmentMenu(parent);
    auto* forget = new QMenu(tr("Forget my equipment"), menu);
    connect(menu, &QMenu::aboutToShow, this, [this, menu, forget, slot] {
        forget->clear();
        const std::vector<BinType> own = catalogue_.own();
        const LengthUnit unit =
            document_.spec().unit == LengthUnit::None ? LengthUnit::Millimetre : document_.spec().unit;
        menu->offer(own, !slot(), unit, [this, slot](const BinType& bin) { put(slot(), bin); });
        menu->addAction(icon("ruler"), tr("Other size…"), this, [this, slot] {
            BinType bin{.name = (slot() ? tr("My equipment") : tr("My pallet")).toStdString(),
                        .size = {millimetres(1200), millimetres(800), millimetres(1000)}};
            if (!slot())
                bin.deck = Deck{millimetres(144), {}};
            openEditor(slot(), bin);
        });
        if (slot())
            menu->addAction(icon("import"), tr("Import a catalogue…"), this, &EquipmentPanel::importCatalogue)
                ->setObjectName("importCatalogue");
        for (const BinType& bin : own)
            forget->addAction(withoutMnemonic(bin), this,
                              [this, name = bin.name] { catalogue_.forget(name); });
        if (!own.empty())
            menu->addMenu(forget);
    });
    return menu;
}

QWidget* EquipmentPanel::newRow(Slot slot) {
    auto* row = new QFrame;
    row->setObjectName("card");
    QToolButton* kind = toolButton({}, tr("Choose other equipment"));
    kind->setObjectName("kind");
    kind->setIconSize({22, 22});
    kind->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    kind->setPopupMode(QToolButton::InstantPopup);
    kind->setMenu(choices(kind, [slot] { return slot; }));
    kind->setMaximumWidth(fontMetrics().averageCharWidth() * 44);
    QToolButton* change = toolButton("settings", tr("Edit…"));
    change->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    change->setToolTip(tr("Size, payload, tare, cost, door, obstacles, overhang, axles and tractor"));
    QToolButton* remove = toolButton("close", tr("Remove this equipment"));
    QLabel* details = mutedLabel();
    details->setWordWrap(true);
    details->setIndent(6);

    auto* grid = new QGridLayout(row);
    grid->setContentsMargins(4, 3, 4, 7);
    grid->setSpacing(0);
    grid->setColumnStretch(0, 1);
    grid->addWidget(kind, 0, 0, Qt::AlignLeft);
    grid->addWidget(change, 0, 1);
    grid->addWidget(remove, 0, 2);
    grid->addWidget(details, 1, 0, 1, 3);
    grid->addWidget(newOffer(slot), 2, 0, 1, 3);
    connect(change, &QToolButton::clicked, this, [this, slot] { edit(slot); });
    connect(remove, &QToolButton::clicked, this, [this, slot] { put(slot, std::nullopt); });
    return row;
}

QWidget* EquipmentPanel::newOffer(Slot slot) {
    auto* offer = new QWidget;
    offer->setObjectName("offer");
    QLabel* text = plainLabel(tr("Saved with sizes rounded to millimetres. Loads in inches may not fit."));
    text->setWordWrap(true);
    auto* update = new QPushButton(tr("Update"));
    update->setObjectName("updatePreset");
    update->setToolTip(tr("Take the preset's exact figures in inches. What you changed stays."));
    auto* layout = new QHBoxLayout(offer);
    layout->setContentsMargins(6, 6, 4, 0);
    layout->addWidget(text, 1);
    layout->addWidget(update);
    connect(update, &QPushButton::clicked, this, [this, slot] {
        if (const auto updated = updatedPreset(at(slot)))
            put(slot, updated);
    });
    return offer;
}

QString EquipmentPanel::detailsOf(const BinType& bin) const {
    const LengthUnit unit = document_.spec().unit;
    QStringList parts{sizeText(bin.size, unit)};
    if (bin.payload)
        parts << tr("up to %1").arg(weightText(*bin.payload, document_.spec().weightUnit));
    if (bin.overhang() > Length())
        parts << tr("overhang %1").arg(lengthText(bin.overhang(), unit));
    if (bin.sideLoading)
        parts << tr("loaded from the side");
    if (!bin.obstacles.empty())
        parts << tr("%Ln obstacle(s)", nullptr, static_cast<int>(bin.obstacles.size()));
    if (bin.cost)
        parts << tr("costs %1").arg(costText(*bin.cost));
    if (bin.count)
        parts << tr("%Ln available", nullptr, *bin.count);
    return parts.join(u" · ");
}

void EquipmentPanel::showBins() {
    const std::vector<BinType>& bins = document_.spec().bins;
    while (rows_->count() > std::ssize(bins)) {
        const std::unique_ptr<QLayoutItem> item(rows_->takeAt(rows_->count() - 1));
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    for (int index = 0; const BinType& bin : bins) {
        if (index == rows_->count())
            rows_->addWidget(newRow(static_cast<std::size_t>(index)));
        showIn(*rows_->itemAt(index++)->widget(), bin, withoutMnemonic(bin));
    }
    const std::optional<BinType>& pallet = document_.spec().pallet;
    palletRow_->setVisible(pallet.has_value());
    addPallet_->setVisible(!pallet);
    if (pallet)
        showIn(*palletRow_, *pallet, tr("Built onto: %1").arg(withoutMnemonic(*pallet)));
}

void EquipmentPanel::showIn(const QWidget& row, const BinType& bin, const QString& title) const {
    auto* kind = row.findChild<QToolButton*>("kind");
    kind->setIcon(icon(iconNameOf(bin)));
    kind->setText(title);
    row.findChild<QLabel*>()->setText(detailsOf(bin));
    row.findChild<QWidget*>("offer")->setVisible(updatedPreset(bin).has_value());
}

} // namespace estiva
