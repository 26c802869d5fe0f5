#include "ui/panels/equipment/bin_dialog.h"

#include "engine/io/wording.h"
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

/// The bin with every optional part, so that each entry has a value to start from and a place to go.
BinType withEveryPart(BinType bin) {
    const Length length = std::clamp(bin.size.length, Length(), limits::length);
    const auto tenths = [&](int count) {
        return millimetres((length / 10 * count).raw() / millimetres(1).raw());
    };
    bin.door = bin.door.value_or(Door{bin.size.width, bin.size.height});
    bin.deck = bin.deck.value_or(Deck{millimetres(144), {}});
    bin.axles =
        bin.axles.value_or(Axles{{tenths(1), kilograms(12000), {}}, {tenths(7), kilograms(24000), {}}});
    return bin;
}

template <class Value, class Place>
QString store(const Parsed<Value>& parsed, Place& place) {
    if (parsed.value)
        place = *parsed.value;
    return parsed.error;
}

/// For a figure that may be left empty.
template <class Value>
QString storeOptional(const QString& text, const Parsed<Value>& parsed, std::optional<Value>& place) {
    place.reset();
    return text.trimmed().isEmpty() ? QString() : store(parsed, place);
}

} // namespace

BinDialog::BinDialog(const BinType& bin, LengthUnit unit, QWidget* parent)
    : QDialog(parent), bin_(withEveryPart(bin)), style_(typingStyle(unit)),
      name_(new QLineEdit(QString::fromStdString(bin.name))),
      count_(optionalCountBox(tr("Unlimited"), limits::pieces)),
      keep_(new QCheckBox(tr("&Keep in my equipment"))), error_(plainLabel()) {
    using Field = Flaw::Field;
    setWindowTitle(tr("Equipment"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(18, 14, 18, 14);
    layout->setSpacing(4);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    explain(name_, tr("Name"), tr("What it is called in the plan."));
    name_->setMinimumWidth(fontMetrics().averageCharWidth() * 76);
    layout->addWidget(headingLabel(tr("Name")));
    layout->addWidget(name_);

    addSection(tr("Inside size"),
               tr("The room for cargo. For a pallet: the deck, and the height of the load."), {});
    addLength(tr("Length"), Field::Length, [](BinType& b) -> Length& { return b.size.length; });
    addLength(tr("Width"), Field::Width, [](BinType& b) -> Length& { return b.size.width; });
    addLength(tr("Height"), Field::Height, [](BinType& b) -> Length& { return b.size.height; });
    addLimits();
    door_ = addSection(tr("It is loaded through a &door"),
                       tr("Every box must pass the opening, and is loaded from the front wall toward it."),
                       bin.door.has_value());
    addLength(tr("Door width"), Field::Door, [](BinType& b) -> Length& { return b.door->width; });
    addLength(tr("Door height"), Field::Door, [](BinType& b) -> Length& { return b.door->height; });
    deck_ =
        addSection(tr("It is a &pallet"), tr("Cargo may reach past each edge of the deck by the overhang."),
                   bin.deck.has_value());
    addLength(tr("Deck height"), Field::Deck, [](BinType& b) -> Length& { return b.deck->height; });
    addLength(tr("Overhang allowed"), Field::Deck, [](BinType& b) -> Length& { return b.deck->overhang; });
    axles_ = addSection(tr("Check its &axle loads"),
                        tr("Positions count from the front wall. A limit includes the empty vehicle."),
                        bin.axles.has_value());
    addAxles();

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    accept_ = buttons->button(QDialogButtonBox::Ok);
    keep_->setToolTip(tr("Offer it by this name in other projects too."));
    error_->setProperty("invalid", true);
    error_->setWordWrap(true);
    auto* foot = new QHBoxLayout;
    foot->addWidget(keep_);
    foot->addWidget(buttons);
    layout->addWidget(error_);
    layout->addLayout(foot);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(name_, &QLineEdit::textEdited, this, &BinDialog::readCells);
    connect(count_, &QSpinBox::valueChanged, this, &BinDialog::readCells);
    readCells();
}

bool BinDialog::keeps() const {
    return keep_->isChecked();
}

QCheckBox* BinDialog::addSection(const QString& title, const QString& tip, std::optional<bool> present) {
    auto* body = new QWidget;
    body->setToolTip(tip);
    section_ = new QGridLayout(body);
    section_->setContentsMargins({});
    section_->setVerticalSpacing(2);
    for (int column = 0; column < fieldsInRow; ++column)
        section_->setColumnStretch(column, 1);
    QCheckBox* box = present ? new QCheckBox(title) : nullptr;
    static_cast<QBoxLayout*>(layout())->addSpacing(6);
    layout()->addWidget(box ? static_cast<QWidget*>(box) : headingLabel(title));
    layout()->addWidget(body);
    if (box) {
        box->setToolTip(tip);
        box->setChecked(*present);
        body->setVisible(*present);
        connect(box, &QCheckBox::toggled, body, &QWidget::setVisible);
        connect(box, &QCheckBox::toggled, this, &BinDialog::readCells);
    }
    return box;
}

void BinDialog::addField(QWidget* control, const QString& label) {
    const int place = section_->count() / 2;
    section_->addWidget(mutedLabel(label), place / fieldsInRow * 2, place % fieldsInRow);
    section_->addWidget(control, place / fieldsInRow * 2 + 1, place % fieldsInRow);
}

Entry* BinDialog::addCell(const QString& label, Flaw::Field field,
                          std::function<QString(const QString&, BinType&)> read) {
    auto* entry = new Entry(label, section_->parentWidget()->toolTip());
    addField(entry, label);
    cells_.push_back(
        {entry, field, [entry, read = std::move(read)](BinType& bin) { return read(entry->text(), bin); }});
    connect(entry, &QLineEdit::textEdited, this, &BinDialog::readCells);
    return entry;
}

void BinDialog::addLength(const QString& label, Flaw::Field field,
                          const std::function<Length&(BinType&)>& place) {
    Entry* entry = addCell(label, field, [this, place](const QString& text, BinType& bin) {
        return store(parseLengthCell(text, style_), place(bin));
    });
    entry->setUnit(style_.unit);
    entry->setText(typedNumber(formatLength(place(bin_), style_.unit)));
}

void BinDialog::addWeight(const QString& label, const std::function<Weight&(BinType&)>& place) {
    Entry* entry = addCell(label, Flaw::Field::Axles, [this, place](const QString& text, BinType& bin) {
        return store(parseWeightCell(text, style_), place(bin));
    });
    entry->setUnit("kg");
    entry->setText(typedNumber(formatKilograms(place(bin_))));
}

void BinDialog::addLimits() {
    addSection(tr("Limits and cost"),
               tr("With several kinds of equipment, the cheapest mix is chosen. An empty cost counts as 1."),
               {});
    Entry* payload = addCell(tr("Payload"), Flaw::Field::Payload, [this](const QString& text, BinType& bin) {
        return storeOptional(text, parseWeightCell(text, style_), bin.payload);
    });
    payload->setUnit("kg");
    payload->setPlaceholderText(tr("No limit"));
    payload->setText(bin_.payload ? typedNumber(formatKilograms(*bin_.payload)) : QString());
    Entry* cost = addCell(tr("Cost of one"), Flaw::Field::Cost, [this](const QString& text, BinType& bin) {
        return storeOptional(text, parseCostCell(text, style_.mark), bin.cost);
    });
    cost->setPlaceholderText(tr("Not set"));
    cost->setText(bin_.cost ? typedNumber(formatCost(*bin_.cost)) : QString());
    explain(count_, tr("Available"), tr("How many of these there are."));
    count_->setKeyboardTracking(true);
    count_->setValue(bin_.count.value_or(0));
    addField(count_, tr("Available"));
}

void BinDialog::addAxles() {
    for (const auto& one :
         {std::pair{&Axles::front, tr("Kingpin or front axle at")}, {&Axles::rear, tr("Rear axles at")}}) {
        const auto axle = [which = one.first](BinType& bin) -> Axle& { return *bin.axles.*which; };
        addLength(one.second, Flaw::Field::Axles,
                  [axle](BinType& bin) -> Length& { return axle(bin).position; });
        addWeight(tr("Its limit"), [axle](BinType& bin) -> Weight& { return axle(bin).limit; });
        addWeight(tr("Its load when empty"), [axle](BinType& bin) -> Weight& { return axle(bin).empty; });
    }
}

void BinDialog::readCells() {
    BinType bin = withEveryPart(bin_);
    QStringList errors;
    for (const Cell& cell : cells_) {
        const QString error = cell.read(bin);
        errors << (cell.entry->isVisibleTo(this) ? error : QString());
    }
    bin.name = name_->text().trimmed().toStdString();
    bin.count = count_->value() > 0 ? std::optional(count_->value()) : std::nullopt;
    if (!door_->isChecked())
        bin.door.reset();
    if (!deck_->isChecked())
        bin.deck.reset();
    if (!axles_->isChecked())
        bin.axles.reset();

    const std::vector<Flaw> flaws = findFlaws(bin, 0);
    QString first;
    for (qsizetype index = 0; const Cell& cell : cells_) {
        QString error = errors[index++];
        if (const auto flaw = std::ranges::find(flaws, cell.field, &Flaw::field);
            error.isEmpty() && flaw != flaws.end())
            error = describe(*flaw);
        cell.entry->setError(error);
        if (first.isEmpty())
            first = error;
    }
    error_->setText(first);
    accept_->setEnabled(first.isEmpty());
    bin_ = std::move(bin);
}

} // namespace estiva
