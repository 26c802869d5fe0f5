#include "ui/printing/load_plan_dialog.h"

#include "ui/printing/exporter.h"
#include "ui/printing/page_view.h"
#include "ui/workbench/background_write.h"
#include "ui/workbench/icons.h"
#include "ui/workbench/parts.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QScreen>
#include <QSettings>
#include <QSpinBox>

namespace estiva {
namespace {

constexpr auto letterKey = "printing/letter";
constexpr auto stepsKey = "printing/steps";

} // namespace

LoadPlanDialog::LoadPlanDialog(OutcomePtr outcome, QString title, Exporter& exporter, Purpose purpose,
                               QWidget* parent)
    : QDialog(parent), outcome_(std::move(outcome)), title_(std::move(title)), view_(new PageView) {
    setWindowTitle(tr("Load plan"));
    view_->setAccessibleName(tr("Pages of the load plan"));
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(makeOptions());
    layout->addWidget(view_);
    layout->addLayout(makeButtons(exporter, purpose));
    resize(QSize(860, 1100).boundedTo(screen()->availableSize() * 0.9));
    view_->setFocus();

    connect(&typesetter_, &JobRunner::progressed, progress_,
            [this](double done) { progress_->setValue(qRound(done * progress_->maximum())); });
    connect(&typesetter_, &JobRunner::runningChanged, progress_, &QWidget::setVisible);
    connect(&typesetter_, &JobRunner::failed, this,
            [this](const QString& why) { view_->setPlaceholder(why); });
    layOutPages();
}

QLayout* LoadPlanDialog::makeOptions() {
    const QSettings settings;
    paper_ = described(new QComboBox, "paper", tr("Paper"), tr("The size of the pages"));
    paper_->addItems({tr("A4"), tr("Letter")});
    paper_->setCurrentIndex(settings.value(letterKey, localPaper() == Paper::Letter).toBool() ? 1 : 0);
    connect(paper_, &QComboBox::currentIndexChanged, this, [this](int index) {
        QSettings().setValue(letterKey, index == 1);
        layOutPages();
    });
    steps_ = described(new QCheckBox(tr("Loading s&teps")), "steps", tr("Loading steps"),
                       tr("Follow each load with its walls or layers, a picture for each"));
    steps_->setChecked(settings.value(stepsKey, true).toBool());
    connect(steps_, &QCheckBox::toggled, this, [this](bool on) {
        QSettings().setValue(stepsKey, on);
        layOutPages();
    });

    page_ = described(new QSpinBox, "page", tr("Page"), tr("Go to a page"));
    page_->setKeyboardTracking(false);
    connect(page_, &QSpinBox::valueChanged, this, [this](int page) {
        if (page - 1 != view_->currentPage())
            view_->showPage(page - 1);
    });
    connect(view_, &PageView::currentPageChanged, page_, [this](int page) { page_->setValue(page + 1); });
    auto* zoom = described(new QComboBox, "zoom", tr("Zoom"), tr("How much of a page shows"));
    zoom->addItems({tr("Page width"), tr("Whole page")});
    connect(zoom, &QComboBox::currentIndexChanged, view_,
            [this](int index) { view_->setFitsWidth(index == 0); });

    auto* row = new QHBoxLayout;
    const auto addLabelled = [row](const QString& text, QWidget* control) {
        auto* label = new QLabel(text);
        label->setBuddy(control);
        row->addWidget(label);
        row->addWidget(control);
        row->addSpacing(10);
    };
    addLabelled(tr("P&aper:"), paper_);
    row->addWidget(steps_);
    row->addStretch();
    addLabelled(tr("Pa&ge:"), page_);
    addLabelled(tr("&Zoom:"), zoom);
    return row;
}

QLayout* LoadPlanDialog::makeButtons(Exporter& exporter, Purpose purpose) {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->button(QDialogButtonBox::Close)->setToolTip(tr("Close without saving or printing"));
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    save_ = described(buttons->addButton(tr("&Save PDF…"), QDialogButtonBox::ActionRole), "save",
                      tr("Save PDF"), tr("Save these pages as a PDF file"));
    save_->setIcon(icon(QStringLiteral("pdf")));
    connect(save_, &QPushButton::clicked, this, [this, &exporter] {
        if (exporter.savePdf(*plan_))
            accept();
    });
    print_ = described(buttons->addButton(tr("&Print…"), QDialogButtonBox::ActionRole), "print", tr("Print"),
                       tr("Choose a printer and the pages to print"));
    print_->setIcon(icon(QStringLiteral("print")));
    connect(print_, &QPushButton::clicked, this, [this, &exporter] {
        if (exporter.print(*plan_, view_->currentPage(), this))
            accept();
    });
    progress_ =
        described(new QProgressBar, "progress", tr("Laying out the pages"), tr("Laying out the pages"));

    auto* row = new QHBoxLayout;
    row->addWidget(progress_);
    row->addWidget(buttons);
    (purpose == Purpose::Save ? save_ : print_)->setDefault(true);
    return row;
}

void LoadPlanDialog::layOutPages() {
    setPlan({});
    view_->setPlaceholder(tr("Laying out the pages…"));
    progress_->setValue(0);
    const LoadPlanOptions options{title_, paper_->currentIndex() == 1 ? Paper::Letter : Paper::A4,
                                  steps_->isChecked()};
    typesetter_.start(
        [outcome = outcome_, options](const Job& job) {
            return LoadPlan(outcome->problem, outcome->solution, options, watchOf(job));
        },
        [this](LoadPlan plan) { setPlan(std::move(plan)); });
}

void LoadPlanDialog::setPlan(std::optional<LoadPlan> plan) {
    plan_ = std::move(plan);
    view_->setPlan(plan_);
    for (QWidget* control : std::initializer_list<QWidget*>{save_, print_, page_})
        control->setEnabled(plan_.has_value());
    if (plan_) {
        page_->setRange(1, plan_->pageCount());
        page_->setSuffix(tr(" of %L1").arg(plan_->pageCount()));
    }
}

} // namespace estiva
