#include "ui/study/generator_dialog.h"

#include "ui/workbench/workbench.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

namespace estiva {
namespace {

struct ClassWords {
    QString title, description;
};

std::array<ClassWords, BenchmarkId::classes> classWords() {
    const QString mostly =
        GeneratorDialog::tr("Bins of side 100. About six items in ten have %1; the others are as in "
                            "the rest of classes 1 to 5.");
    const QString uniform = GeneratorDialog::tr("Bins of side %1. Every side of an item is from 1 to %2.");
    return {{{GeneratorDialog::tr("Mostly tall and long"),
              mostly.arg(GeneratorDialog::tr("a width of 1 to 50 and other sides of 66 to 100"))},
             {GeneratorDialog::tr("Mostly wide and long"),
              mostly.arg(GeneratorDialog::tr("a height of 1 to 50 and other sides of 66 to 100"))},
             {GeneratorDialog::tr("Mostly wide and tall"),
              mostly.arg(GeneratorDialog::tr("a length of 1 to 50 and other sides of 66 to 100"))},
             {GeneratorDialog::tr("Mostly large"), mostly.arg(GeneratorDialog::tr("sides of 50 to 100"))},
             {GeneratorDialog::tr("Mostly small"), mostly.arg(GeneratorDialog::tr("sides of 1 to 50"))},
             {GeneratorDialog::tr("Any size, bins of 10"), uniform.arg(10).arg(10)},
             {GeneratorDialog::tr("Any size, bins of 40"), uniform.arg(40).arg(35)},
             {GeneratorDialog::tr("Any size, bins of 100"), uniform.arg(100).arg(100)},
             {GeneratorDialog::tr("Three bins cut to pieces"),
              GeneratorDialog::tr(
                  "Three bins of side 100 are cut up at random, so the best plan fills three bins.")}}};
}

} // namespace

GeneratorDialog::GeneratorDialog(Workbench& workbench)
    : QDialog(&workbench), class_(new QComboBox), description_(new QLabel), items_(new QSpinBox),
      instance_(new QSpinBox) {
    setWindowTitle(tr("Generate a benchmark instance"));
    for (const ClassWords& words : classWords())
        class_->addItem(QLocale().toString(class_->count() + 1) + QStringLiteral(" · ") + words.title);
    items_->setMaximum(limits::rows);
    items_->setValue(BenchmarkId().items);
    instance_->setRange(1, BenchmarkId::mostInstances);
    description_->setWordWrap(true);
    description_->setAlignment(Qt::AlignTop);
    description_->setMinimumSize(40 * fontMetrics().averageCharWidth(), 4 * fontMetrics().lineSpacing());

    auto* form = new QFormLayout(this);
    auto* lead = new QLabel(
        tr("The nine classes of Martello, Pisinger and Vigo. Items may not turn, and need no support."));
    lead->setWordWrap(true);
    form->addRow(lead);
    const auto addField = [&](const char* id, const QString& label, QWidget* field, const QString& tip) {
        field->setObjectName(id);
        field->setToolTip(tip);
        field->setAccessibleName(QString(label).remove(u'&'));
        form->addRow(label, field);
    };
    addField("generator.class", tr("&Class"), class_, tr("How the sizes are drawn"));
    form->addRow(QString(), description_);
    addField("generator.items", tr("&Items"), items_,
             tr("The paper uses 10 to 90; the standard set 50, 100, 150 and 200."));
    addField(
        "generator.instance", tr("I&nstance"), instance_,
        tr("The same number always gives the same list. In classes 1 to 8, 1 to 10 are the published ones."));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(tr("&Generate"), QDialogButtonBox::AcceptRole)->setToolTip(tr("Open it as new work."));
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(class_, &QComboBox::currentIndexChanged, this, &GeneratorDialog::followClass);
    connect(this, &QDialog::accepted, &workbench, [this, &workbench] {
        const BenchmarkId id = chosen();
        emit workbench.openRequested(generate(id), tr("Class %1, %n item(s), instance %2", nullptr, id.items)
                                                       .arg(id.instanceClass)
                                                       .arg(id.instance));
    });
    followClass();
}

BenchmarkId GeneratorDialog::chosen() const {
    return {class_->currentIndex() + 1, items_->value(), instance_->value()};
}

void GeneratorDialog::followClass() {
    description_->setText(classWords().at(class_->currentIndex()).description);
    items_->setMinimum(chosen().fewestItems());
}

} // namespace estiva
