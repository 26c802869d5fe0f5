#include "ui/panels/equipment/company_panel.h"

#include "engine/io/rule_values.h"
#include "engine/io/wording.h"
#include "ui/document/document.h"
#include "ui/panels/forms/entry.h"
#include "ui/workbench/parts.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QToolButton>

namespace estiva {
namespace {

/// Each once, as its first row has it.
QStringList classesIn(const ProblemSpec& spec) {
    constexpr std::size_t most = 200;
    std::map<std::string, std::string> names;
    for (const ItemType& item : spec.items)
        if (!item.cargoClass.empty() && names.size() < most)
            names.emplace(labelKey(item.cargoClass), item.cargoClass);
    names.erase("");
    QStringList classes;
    for (const auto& [key, name] : names)
        classes << QString::fromStdString(name).replace(u'\n', u' ');
    return classes;
}

} // namespace

CompanyPanel::CompanyPanel(Document& document)
    : document_(document), together_(new QCheckBox(tr("Keep each group together"))), rules_(new QVBoxLayout),
      one_(new QComboBox), other_(new QComboBox), limited_(new QComboBox),
      most_(new Entry(tr("Limit of the class"),
                      tr("A number of pieces, or a weight with its unit, as in 500 kg."))),
      classForm_(newClassForm()), error_(plainLabel()) {
    described(
        together_, "together", tr("Keep each group together"),
        tr("The pieces of a group travel in one load. A group that is too large for one takes the fewest."));
    error_->setProperty("invalid", true);
    error_->setWordWrap(true);
    rules_->setSpacing(0);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addWidget(together_);
    layout->addLayout(rules_);
    layout->addWidget(classForm_);
    layout->addWidget(error_);

    connect(together_, &QCheckBox::clicked, this, [this](bool on) {
        Rules rules = document_.spec().rules;
        rules.together = on;
        document_.setRules(rules, tr("Change the rule on groups"));
    });
    connect(&document, &Document::specChanged, this, &CompanyPanel::showRules);
    showRules();
}

QWidget* CompanyPanel::newClassForm() {
    auto* form = new QWidget;
    auto* grid = new QGridLayout(form);
    grid->setContentsMargins(0, 0, 0, 8);
    grid->setVerticalSpacing(4);
    described(one_, "apartOne", tr("A class"), tr("A class that must not travel with another."));
    described(other_, "apartOther", tr("The other class"), tr("The class that it must not travel with."));
    described(limited_, "limitedClass", tr("A class to limit"),
              tr("A class of which one load may hold only so much."));
    most_->setObjectName("classLimit");
    most_->setPlaceholderText(tr("2, or 500 kg"));
    for (QComboBox* box : {one_, other_, limited_}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(6);
    }
    const auto addLine = [&](int row, QWidget* first, const QString& words, QWidget* second, const char* id,
                             auto add) {
        QToolButton* button = toolButton("add", tr("Add this rule"));
        button->setObjectName(id);
        grid->addWidget(first, row, 0);
        grid->addWidget(plainLabel(words), row, 1);
        grid->addWidget(second, row, 2);
        grid->addWidget(button, row, 3);
        connect(button, &QToolButton::clicked, this, add);
    };
    addLine(0, one_, tr("never with"), other_, "addApart", &CompanyPanel::addPair);
    addLine(1, limited_, tr("at most"), most_, "addLimit", &CompanyPanel::addLimit);
    connect(most_, &QLineEdit::returnPressed, this, &CompanyPanel::addLimit);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(2, 1);
    return form;
}

void CompanyPanel::addPair() {
    Rules rules = document_.spec().rules;
    const ClassPair pair{one_->currentText().toStdString(), other_->currentText().toStdString()};
    std::erase(rules.apart, pair);
    std::erase(rules.apart, ClassPair{pair.other, pair.one});
    rules.apart.push_back(pair);
    offer(rules);
}

void CompanyPanel::addLimit() {
    const auto parsed = parseClassLimits(QString(limited_->currentText() + u'=' + most_->text()),
                                         typingStyle(document_.spec()));
    if (!parsed.value) {
        error_->setText(parsed.error);
        error_->show();
        return;
    }
    const ClassLimit limit = parsed.value->front();
    Rules rules = document_.spec().rules;
    std::erase_if(rules.limits, [&](const ClassLimit& old) {
        return labelKey(old.name) == labelKey(limit.name) &&
               old.pieces.has_value() == limit.pieces.has_value();
    });
    rules.limits.push_back(limit);
    offer(rules);
}

void CompanyPanel::offer(const Rules& rules) {
    for (const Flaw& flaw : findFlaws(ProblemSpec{.rules = rules}))
        if (flaw.field == Flaw::Field::Apart || flaw.field == Flaw::Field::Limits) {
            error_->setText(describe(flaw));
            error_->show();
            return;
        }
    most_->clear();
    document_.setRules(rules, tr("Add a rule on classes"));
}

void CompanyPanel::showRule(const QString& sentence, const Rules& without) {
    auto* row = new QWidget;
    QLabel* text = plainLabel(sentence);
    text->setWordWrap(true);
    QToolButton* remove = toolButton("close", tr("Remove this rule"));
    remove->setObjectName("removeClassRule");
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->addWidget(text, 1);
    layout->addWidget(remove);
    rules_->addWidget(row);
    connect(remove, &QToolButton::clicked, this,
            [this, without] { document_.setRules(Rules(without), tr("Remove a rule on classes")); });
}

void CompanyPanel::showRules() {
    const ProblemSpec& spec = document_.spec();
    together_->setChecked(spec.rules.together);
    together_->setVisible(spec.rules.together || std::ranges::any_of(spec.items, [](const ItemType& item) {
                              return !item.group.empty();
                          }));
    const QStringList classes = classesIn(spec);
    classForm_->setVisible(!classes.isEmpty());
    error_->hide();
    for (QComboBox* box : {one_, other_, limited_}) {
        const qsizetype chosen = box == other_ && box->currentText() == one_->currentText()
                                     ? -1
                                     : classes.indexOf(box->currentText());
        box->clear();
        box->addItems(classes);
        box->setCurrentIndex(static_cast<int>(chosen >= 0 ? chosen : box == other_ ? classes.size() - 1 : 0));
    }
    if (const std::pair now(spec.rules, spec.weightUnit); std::exchange(shown_, now) == now)
        return;
    while (const std::unique_ptr<QLayoutItem> item{rules_->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    for (const ClassPair& pair : spec.rules.apart) {
        Rules without = spec.rules;
        std::erase(without.apart, pair);
        showRule(describe(pair), without);
    }
    for (const ClassLimit& limit : spec.rules.limits) {
        Rules without = spec.rules;
        std::erase(without.limits, limit);
        showRule(describe(limit, spec.weightUnit), without);
    }
}

} // namespace estiva
