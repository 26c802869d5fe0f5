#include "ui/workbench/workbench.h"

#include "engine/io/wording.h"
#include "ui/workbench/bin_strip.h"
#include "ui/workbench/status_line.h"
#include "ui/workbench/viewport.h"

#include <QDir>
#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>
#include <QToolBar>
#include <QVBoxLayout>

namespace estiva {
namespace {

constexpr auto folderKey = "files/folder";

QString lastFolder() {
    return QSettings().value(folderKey, QDir::homePath()).toString();
}

void rememberFolderOf(const QString& path) {
    QSettings().setValue(folderKey, QFileInfo(path).absolutePath());
}

} // namespace

Workbench::Workbench(QWidget* parent)
    : QWidget(parent), viewport_(new Viewport(document_, selection_)),
      binStrip_(new BinStrip(document_, selection_, *viewport_)), statusLine_(new StatusLine),
      viewToolBar_(new QToolBar(tr("View"))), sideTabs_(new QTabWidget), columns_(new QSplitter),
      inputs_(new QSplitter(Qt::Vertical)) {
    viewToolBar_->setObjectName("viewToolBar");
    viewToolBar_->setIconSize({18, 18});
    sideTabs_->setDocumentMode(true);
    sideTabs_->tabBar()->setDrawBase(false);
    sideTabs_->tabBar()->setAccessibleName(tr("Panels"));
    inputs_->setObjectName("inputs");
    inputs_->setChildrenCollapsible(false);

    auto* middle = new QWidget;
    centre_ = new QVBoxLayout(middle);
    centre_->setContentsMargins({});
    centre_->setSpacing(0);
    centre_->addWidget(viewToolBar_);
    centre_->addWidget(viewport_, 1);
    centre_->addWidget(binStrip_);

    columns_->setObjectName("columns");
    columns_->addWidget(inputs_);
    columns_->addWidget(middle);
    columns_->addWidget(sideTabs_);
    columns_->setChildrenCollapsible(false);
    columns_->setStretchFactor(1, 1);
    columns_->setSizes({420, 580, 280});

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(columns_, 1);
    layout->addWidget(statusLine_);
    connect(&document_, &Document::wasReset, statusLine_, [this] { showStatus({}); });
}

Workbench::~Workbench() {
    hide();
    // The end of one part must not be announced to others, whose actions and widgets may be gone already.
    for (QObject* speaker : std::initializer_list<QObject*>{&document_, &selection_, &packer_, viewport_})
        speaker->blockSignals(true);
    // Qt would delete the children only after the members that they refer to.
    viewport_->setParent(nullptr);
    const std::unique_ptr<Viewport> last(viewport_);
    while (!children().isEmpty())
        delete children().last();
}

void Workbench::addInputPanel(QWidget* panel) {
    inputs_->addWidget(panel);
    inputs_->setStretchFactor(0, 1);
}

QWidget& Workbench::inputPanels() {
    return *inputs_;
}

void Workbench::addSideTab(QWidget* page, const QString& title) {
    sideTabs_->addTab(page, title);
}

void Workbench::showSideTab(QWidget* page) {
    if (QAction* large = commands_.find("view.large"))
        large->setChecked(false);
    sideTabs_->setCurrentWidget(page);
}

void Workbench::addAboveView(QWidget* widget) {
    centre_->insertWidget(centre_->indexOf(viewport_), widget);
}

void Workbench::addUnderView(QWidget* widget) {
    centre_->insertWidget(centre_->indexOf(binStrip_), widget);
}

void Workbench::showProgressOf(JobRunner& runner, const QString& text) {
    statusLine_->watch(runner, text);
}

void Workbench::showStatus(const QString& text) {
    statusLine_->showNote(text);
}

void Workbench::showError(const QString& title, const QString& text) {
    auto* box = new QMessageBox(QMessageBox::Warning, title, text, QMessageBox::Ok, this);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

OutcomePtr Workbench::outcomeToExport() {
    OutcomePtr outcome = document_.settledOutcome();
    if (!outcome) {
        showStatus(tr("There is no plan yet. Press Pack first."));
        return nullptr;
    }
    QStringList doubts;
    if (const std::vector<Violation>& broken = outcome->violations; !broken.empty()) {
        doubts << tr("This plan breaks the rules in %Ln place(s)(:|, such as:)", nullptr,
                     static_cast<int>(broken.size())) +
                      u'\n' + describe(broken.front(), outcome->problem, outcome->plan());
    }
    if (document_.isStale())
        doubts << tr("The list has changed since this plan was made. The plan shows the list as it was.");
    if (doubts.isEmpty())
        return outcome;

    QMessageBox box(QMessageBox::Warning, tr("Export this plan?"), doubts.join("\n\n"), QMessageBox::Cancel,
                    this);
    box.setTextFormat(Qt::PlainText);
    const QPushButton* anyway = box.addButton(tr("Export &anyway"), QMessageBox::AcceptRole);
    box.setDefaultButton(QMessageBox::Cancel);
    box.exec();
    return box.clickedButton() == anyway ? outcome : nullptr;
}

QString Workbench::askSavePath(const QString& caption, const QString& filter, const QString& suffix,
                               const QString& nameEnding, QString* chosen) {
    QString name = (document_.title().isEmpty() ? tr("Untitled") : document_.title()) + nameEnding;
    name.replace(QRegularExpression(R"([/\\:*?"<>|])"), "-");
    QFileDialog dialog(this, caption, lastFolder(), filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    dialog.selectFile(name + u'.' + suffix);
    if (chosen)
        dialog.selectNameFilter(*chosen);
    if (dialog.exec() != QDialog::Accepted)
        return {};
    if (chosen)
        *chosen = dialog.selectedNameFilter();
    QString path = dialog.selectedFiles().value(0);
    rememberFolderOf(path);
    return path;
}

QString Workbench::askOpenPath(const QString& caption, const QString& filter) {
    QString path = QFileDialog::getOpenFileName(this, caption, lastFolder(), filter);
    if (!path.isEmpty())
        rememberFolderOf(path);
    return path;
}

} // namespace estiva
