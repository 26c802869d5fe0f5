#include "ui/panels/equipment/rules_panel.h"

#include "engine/io/wording.h"
#include "ui/document/document.h"
#include "ui/panels/equipment/company_panel.h"
#include "ui/panels/forms/entry.h"
#include "ui/workbench/parts.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QSpinBox>

namespace estiva {

RulesPanel::RulesPanel(Document& document)
    : document_(document), support_(new QDoubleSpinBox),
      clearance_(
          new Entry(tr("Gap between boxes"), tr("The least gap between boxes that stand side by side."))),
      maxBins_(optionalCountBox(tr("No limit"), limits::pieces)), axleLimits_(new QComboBox),
      pattern_(new QComboBox), freight_(new QComboBox), error_(plainLabel()) {
    support_->setObjectName("support");
    support_->setRange(0, 100);
    support_->setDecimals(1);
    support_->setSingleStep(5);
    support_->setSuffix(" %");
    support_->setSpecialValueText(tr("Off"));
    support_->setKeyboardTracking(false);
    explain(support_, tr("Support"), tr("How much of a raised box's base must rest on other boxes."));
    maxBins_->setObjectName("maxBins");
    explain(maxBins_, tr("Most loads"),
            tr("The most containers, trailers, pallets or cartons that the plan may use."));
    axleLimits_->addItems({tr("Keep"), tr("Only warn")});
    described(axleLimits_, "axleLimits", tr("Axle limits"),
              tr("Whether Best adds a vehicle before it overloads an axle. The other methods only warn."));
    pattern_->addItems({tr("Interlocked"), tr("In columns")});
    described(pattern_, "pattern", tr("Layers on a pallet"),
              tr("Whether each layer crosses the joints of the one below."));
    freight_->addItem(tr("as usual"));
    for (const Freight freight : {Freight::Air, Freight::Courier, Freight::Road, Freight::Sea})
        freight_->addItem(freightText(freight), QVariant::fromValue(std::optional(freight)));
    described(freight_, "freight", tr("Chargeable weight"),
              tr("The mode of freight, which sets what a cubic metre is charged as."));
    error_->setProperty("invalid", true);
    error_->setWordWrap(true);

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(12, 10, 12, 4);
    grid->setVerticalSpacing(0);
    grid->setColumnStretch(0, 1);
    grid->addWidget(new CompanyPanel(document), 0, 0, 1, 2);
    int row = 1;
    const auto addRule = [&](const QString& title, const QString& note, QWidget* control) {
        QLabel* explanation = mutedLabel(note);
        explanation->setWordWrap(true);
        explanation->setContentsMargins(0, 0, 0, 10);
        control->setFixedWidth(fontMetrics().averageCharWidth() * 16);
        QLabel* name = plainLabel(title);
        grid->addWidget(name, row, 0);
        grid->addWidget(explanation, row + 1, 0);
        grid->addWidget(control, row, 1, 2, 1, Qt::AlignTop);
        row += 2;
        return QWidgetList{name, explanation, control};
    };
    addRule(tr("Support under a raised box"), tr("At least this share of its base rests on others."),
            support_);
    addRule(tr("Gap between boxes"), tr("Room for hands, straps or bulging cartons."), clearance_);
    addRule(tr("At most this many loads"), tr("The highest priorities go in; the rest is listed."), maxBins_);
    axleRow_ = addRule(tr("Axle limits"), tr("Keeping them may take a further vehicle."), axleLimits_);
    patternRow_ = addRule(tr("Layers on a pallet"),
                          tr("Interlocked layers hold together; columns carry more weight."), pattern_);
    addRule(tr("Chargeable weight"), tr("Carriers charge light cargo by its volume."), freight_);
    grid->addWidget(error_, row, 0, 1, 2);
    grid->setRowStretch(row + 1, 1);

    connect(support_, &QDoubleSpinBox::valueChanged, this, [this](double value) {
        Rules rules = document_.spec().rules;
        rules.support = Share(std::llround(value * percent(1).real()));
        document_.setRules(rules, tr("Change support"));
    });
    connect(maxBins_, &QSpinBox::valueChanged, this, [this](int value) {
        Rules rules = document_.spec().rules;
        rules.maxBins = value > 0 ? std::optional(value) : std::nullopt;
        document_.setRules(rules, tr("Change the most loads"));
    });
    connect(axleLimits_, &QComboBox::activated, this, [this](int index) {
        Rules rules = document_.spec().rules;
        rules.axleLimits = static_cast<AxleLimits>(index);
        document_.setRules(rules, tr("Change axle limits"));
    });
    connect(pattern_, &QComboBox::activated, this, [this](int index) {
        Rules rules = document_.spec().rules;
        rules.pattern = static_cast<Pattern>(index);
        document_.setRules(rules, tr("Change the layers"));
    });
    connect(freight_, &QComboBox::activated, this, [this] {
        Rules rules = document_.spec().rules;
        rules.freight = freight_->currentData().value<std::optional<Freight>>();
        document_.setRules(rules, tr("Change the mode of freight"));
    });
    connect(clearance_, &QLineEdit::editingFinished, this, &RulesPanel::readClearance);
    for (const auto signal : {&Document::rulesChanged, &Document::unitChanged, &Document::binsChanged})
        connect(&document, signal, this, &RulesPanel::showRules);
    showRules();
}

void RulesPanel::readClearance() {
    const QString text = clearance_->text().trimmed();
    const auto parsed = parseLengthCell(text.isEmpty() ? QString("0") : text, typingStyle(document_.spec()));
    clearance_->setError(parsed.error);
    error_->setText(parsed.error);
    if (!parsed.value)
        return;
    Rules rules = document_.spec().rules;
    rules.clearance = *parsed.value;
    document_.setRules(rules, tr("Change the gap"));
}

void RulesPanel::showRules() {
    const ProblemSpec& spec = document_.spec();
    const QSignalBlocker quietSupport(support_), quietBins(maxBins_);
    support_->setValue(spec.rules.support.real() / percent(1).real());
    maxBins_->setValue(spec.rules.maxBins.value_or(0));
    axleLimits_->setCurrentIndex(static_cast<int>(spec.rules.axleLimits));
    for (QWidget* part : std::as_const(axleRow_))
        part->setVisible(
            std::ranges::any_of(spec.bins, [](const BinType& bin) { return bin.axles.has_value(); }));
    pattern_->setCurrentIndex(static_cast<int>(spec.rules.pattern));
    for (QWidget* part : std::as_const(patternRow_))
        part->setVisible(spec.pallet || std::ranges::any_of(spec.bins, [](const BinType& bin) {
                             return bin.deck.has_value();
                         }));
    freight_->setCurrentIndex(spec.rules.freight ? freight_->findText(freightText(*spec.rules.freight)) : 0);
    clearance_->setUnit(spec.unit);
    clearance_->setText(typedNumber(formatLength(spec.rules.clearance, spec.unit)));
    clearance_->setError({});
    error_->clear();
}

} // namespace estiva
