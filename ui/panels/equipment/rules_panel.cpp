#include "ui/panels/equipment/rules_panel.h"

#include "ui/document/document.h"
#include "ui/panels/forms/entry.h"
#include "ui/workbench/parts.h"

#include <QGridLayout>
#include <QLabel>
#include <QSpinBox>

namespace estiva {

RulesPanel::RulesPanel(Document& document)
    : document_(document), support_(new QDoubleSpinBox),
      clearance_(
          new Entry(tr("Gap between boxes"), tr("The least gap between boxes that stand side by side."))),
      maxBins_(optionalCountBox(tr("No limit"), limits::pieces)), error_(plainLabel()) {
    support_->setObjectName("support");
    support_->setRange(0, 100);
    support_->setDecimals(1);
    support_->setSingleStep(5);
    support_->setSuffix(" %");
    support_->setSpecialValueText(tr("Off"));
    support_->setKeyboardTracking(false);
    explain(support_, tr("Support"), tr("How much of a raised box's base must rest on other boxes."));
    maxBins_->setObjectName("maxBins");
    explain(maxBins_, tr("Most bins"), tr("The most bins that the plan may use."));
    error_->setProperty("invalid", true);
    error_->setWordWrap(true);

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(12, 10, 12, 4);
    grid->setVerticalSpacing(0);
    grid->setColumnStretch(0, 1);
    int row = 0;
    const auto addRule = [&](const QString& title, const QString& note, QWidget* control) {
        QLabel* explanation = mutedLabel(note);
        explanation->setWordWrap(true);
        explanation->setContentsMargins(0, 0, 0, 10);
        control->setFixedWidth(fontMetrics().averageCharWidth() * 16);
        grid->addWidget(plainLabel(title), row, 0);
        grid->addWidget(explanation, row + 1, 0);
        grid->addWidget(control, row, 1, 2, 1, Qt::AlignTop);
        row += 2;
    };
    addRule(tr("Support under a raised box"), tr("At least this share of its base rests on others."),
            support_);
    addRule(tr("Gap between boxes"), tr("Room for hands, straps or bulging cartons."), clearance_);
    addRule(tr("Use at most this many bins"), tr("The highest priorities go in; the rest is listed."),
            maxBins_);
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
        document_.setRules(rules, tr("Change the most bins"));
    });
    connect(clearance_, &QLineEdit::editingFinished, this, &RulesPanel::readClearance);
    connect(&document, &Document::rulesChanged, this, &RulesPanel::showRules);
    connect(&document, &Document::unitChanged, this, &RulesPanel::showRules);
    showRules();
}

void RulesPanel::readClearance() {
    const QString text = clearance_->text().trimmed();
    const auto parsed =
        parseLengthCell(text.isEmpty() ? QString("0") : text, typingStyle(document_.spec().unit));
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
    clearance_->setUnit(spec.unit);
    clearance_->setText(typedNumber(formatLength(spec.rules.clearance, spec.unit)));
    clearance_->setError({});
    error_->clear();
}

} // namespace estiva
