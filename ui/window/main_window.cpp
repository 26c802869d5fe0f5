#include "ui/window/main_window.h"

#include "ui/chain/chain.h"
#include "ui/choices/choices.h"
#include "ui/editor/editor.h"
#include "ui/panels/cargo/cargo_panel.h"
#include "ui/panels/panels.h"
#include "ui/panels/plan/pack_bar.h"
#include "ui/printing/printing.h"
#include "ui/study/study.h"
#include "ui/timeline/timeline.h"
#include "ui/window/file_commands.h"
#include "ui/window/help_commands.h"
#include "ui/window/opener.h"
#include "ui/window/project_keeper.h"
#include "ui/window/table_exports.h"
#include "ui/window/undo_commands.h"
#include "ui/window/view_commands.h"
#include "ui/workbench/background_write.h"
#include "ui/workbench/parts.h"
#include "ui/workbench/viewport.h"
#include "ui/workbench/workbench.h"

#include <QCloseEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QSplitter>
#include <QToolBar>
#include <QToolButton>

namespace estiva {
namespace {

constexpr auto geometryKey = "layout/geometry";
const QStringList rememberedSplitters{"columns", "inputs"};
const QStringList rememberedToggles{"view.corners", "view.balance"};

QStringList localFilesIn(const QMimeData& data) {
    QStringList paths;
    for (const QUrl& url : data.urls())
        if (url.isLocalFile())
            paths << url.toLocalFile();
    return paths;
}

} // namespace

MainWindow::MainWindow(Theme& theme)
    : bench_(new Workbench), keeper_(new ProjectKeeper(*bench_)), opener_(new Opener(*bench_, *keeper_)) {
    setCentralWidget(bench_);
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);

    new FileCommands(*bench_, *keeper_, *opener_);
    new UndoCommands(*bench_);
    new ViewCommands(*bench_, theme);
    new HelpCommands(*bench_);
    new TableExports(*bench_);
    installChoices(*bench_);
    const Panels panels = installPanels(*bench_);
    connect(panels.cargo, &CargoPanel::listPasted, opener_, &Opener::addText);
    installTimeline(*bench_);
    installEditor(*bench_);
    installChain(*bench_);
    installStudy(*bench_);
    installPrinting(*bench_);
    packBar_ = panels.packBar;
    addBars();

    connect(&bench_->document(), &Document::titleChanged, this, &MainWindow::showTitle);
    connect(&bench_->document().undoStack(), &QUndoStack::cleanChanged, this, &MainWindow::showTitle);
    showTitle();
    restoreLayout();
    bench_->viewport().setFocus();
}

MainWindow::~MainWindow() {
    // The toolbar's controls refer to the workbench, so they go first.
    delete findChild<QToolBar*>("mainToolBar");
    delete bench_;
}

void MainWindow::addBars() {
    const Actions& commands = bench_->commands();
    for (const Menu menu :
         {Menu::File, Menu::Edit, Menu::Plan, Menu::Arrange, Menu::View, Menu::Study, Menu::Help})
        menuBar()->addMenu(commands.menu(menu));

    QToolBar* bar = addToolBar(tr("Main toolbar"));
    bar->setObjectName("mainToolBar");
    bar->setMovable(false);
    bar->setIconSize({20, 20});
    const auto addLabelled = [bar](QAction* action) {
        bar->addAction(action);
        auto* button = static_cast<QToolButton*>(bar->widgetForAction(action));
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        if (action->menu())
            button->setPopupMode(QToolButton::InstantPopup);
        return button;
    };
    for (const char* id : {"file.new", "file.open", "file.save"})
        bar->addAction(commands.find(id));
    samples_ = addLabelled(bench_->findChild<QAction*>("file.samples"));
    bar->addSeparator();
    for (const char* id : {"edit.undo", "edit.redo"})
        bar->addAction(commands.find(id));
    bar->addSeparator();
    addLabelled(commands.menu(Menu::Export)->menuAction());
    bar->addAction(commands.find("file.print"));
    bar->addWidget(packBar_);
}

void MainWindow::showTitle() {
    QString title = bench_->document().title();
    setWindowTitle((title.isEmpty() ? Workbench::tr("Untitled") : title.replace("[*]", "[*][*]")) + "[*]");
    setWindowModified(bench_->document().isModified());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    finishTyping();
    if (const JobRunner* output = pendingOutput(*bench_)) {
        event->ignore();
        bench_->showStatus(tr("Estiva closes when this is done."));
        const auto closing =
            connect(output, &QObject::destroyed, this, &QWidget::close, Qt::QueuedConnection);
        connect(output, &JobRunner::failed, this, [closing] { disconnect(closing); });
        return;
    }
    if (mayClose_ || !bench_->document().isModified()) {
        saveLayout();
        bench_->packer().runner().cancel();
        keeper_->recovery().discard();
        return;
    }
    event->ignore();
    keeper_->whenDisposable([this] {
        mayClose_ = true;
        QTimer::singleShot(0, this, &QWidget::close);
    });
}

void MainWindow::resizeEvent(QResizeEvent*) {
    // The pack bar needs the room more. The toolbar's own hint leaves it out, as it takes what there is.
    samples_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    if (samples_->parentWidget()->sizeHint().width() + packBar_->sizeHint().width() > width())
        samples_->setToolButtonStyle(Qt::ToolButtonIconOnly);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    const QMimeData& dragged = *event->mimeData();
    if (dragged.hasUrls() ? !localFilesIn(dragged).isEmpty() : dragged.hasText()) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    // Later, so that the program that the drag came from does not wait on our questions.
    QTimer::singleShot(0, this,
                       [this, paths = localFilesIn(*event->mimeData()), text = event->mimeData()->text()] {
                           if (paths.isEmpty())
                               opener_->addText(text);
                           else if (paths.size() == 1)
                               opener_->open(paths.front());
                           else
                               bench_->showError(tr("Open"), tr("Drop one file at a time. To join lists, use "
                                                                "“Add items from a file” in the File menu."));
                       });
}

void MainWindow::restoreLayout() {
    const QSettings settings;
    if (!restoreGeometry(settings.value(geometryKey).toByteArray())) {
        constexpr QSize roomy(1560, 940);
        resize(roomy.boundedTo(screen()->availableSize()));
        // At the screen's own size, the window's frame would push its foot out of sight.
        if (size() != roomy)
            setWindowState(Qt::WindowMaximized);
    }
    for (const QString& name : rememberedSplitters)
        findChild<QSplitter*>(name)->restoreState(settings.value("layout/" + name).toByteArray());
    for (const QString& id : rememberedToggles)
        bench_->commands().find(id)->setChecked(settings.value("layout/" + id, true).toBool());
}

void MainWindow::saveLayout() const {
    bench_->commands().find("view.large")->setChecked(false);
    QSettings settings;
    settings.setValue(geometryKey, saveGeometry());
    for (const QString& name : rememberedSplitters)
        settings.setValue("layout/" + name, findChild<QSplitter*>(name)->saveState());
    for (const QString& id : rememberedToggles)
        settings.setValue("layout/" + id, bench_->commands().find(id)->isChecked());
}

} // namespace estiva
