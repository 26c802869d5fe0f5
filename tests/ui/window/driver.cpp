#include "tests/ui/window/driver.h"

#include "engine/io/files.h"
#include "ui/choices/choice_board.h"
#include "ui/choices/choice_card.h"
#include "ui/panels/cargo/cargo_table.h"
#include "ui/view3d/scene_view.h"
#include "ui/window/opener.h"
#include "ui/workbench/viewport.h"

#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QProcess>
#include <QPushButton>
#include <QTabBar>
#include <QTest>

namespace estiva::testing {

bool click(const QWidget& within, const QString& text) {
    for (QAbstractButton* button : within.findChildren<QAbstractButton*>())
        if (button->isVisible() && button->isEnabled() && button->text().remove(u'&').startsWith(text)) {
            button->click();
            return true;
        }
    return false;
}

QStringList textsIn(const QWidget& widget, const QStringList& skipped) {
    if (skipped.contains(widget.objectName()) || widget.inherits("QMenu"))
        return {};
    QStringList texts;
    for (const char* property : {"text", "plainText", "title", "windowTitle", "toolTip", "placeholderText",
                                 "accessibleName", "accessibleDescription"})
        texts << widget.property(property).toString();
    if (const auto* tabs = qobject_cast<const QTabBar*>(&widget))
        for (int tab = 0; tab < tabs->count(); ++tab)
            texts << tabs->tabText(tab);
    const auto* box = qobject_cast<const QComboBox*>(&widget);
    const auto* view = qobject_cast<const QAbstractItemView*>(&widget);
    if (const QAbstractItemModel* model = box ? box->model() : view ? view->model() : nullptr)
        for (const Qt::ItemDataRole role : {Qt::DisplayRole, Qt::ToolTipRole})
            for (int column = 0; column < model->columnCount(); ++column) {
                texts << model->headerData(column, Qt::Horizontal, role).toString();
                for (int row = 0; row < model->rowCount(); ++row)
                    texts << model->index(row, column).data(role).toString();
            }
    for (const QWidget* child : widget.findChildren<QWidget*>(Qt::FindDirectChildrenOnly))
        texts << textsIn(*child, skipped);
    texts.removeAll(QString());
    return texts;
}

ChoiceCard* cardOf(const ChoiceBoard& board, const QString& title) {
    for (ChoiceCard* card : board.cards())
        if (card->accessibleName() == title)
            return card;
    return nullptr;
}

Driver::Driver() {
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    window.setWindowState(Qt::WindowNoState);
    window.resize(1280, 800);
    window.show();
    window.activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&window, patience));
}

CargoTable& Driver::table() const {
    return *window.findChild<CargoTable*>();
}

void Driver::trigger(const QString& id) const {
    QAction* action = bench().commands().find(id);
    QVERIFY2(action && action->isEnabled(), qPrintable(id));
    action->trigger();
}

QString Driver::write(const QString& name, const QByteArray& bytes) const {
    writeAtomically(folder.filePath(name), bytes);
    return folder.filePath(name);
}

bool Driver::openCartons() {
    document().setOptions({.algorithm = Algorithm::Hv});
    window.opener().open(write("cartons.csv",
                               "name,length (mm),width (mm),height (mm),quantity,weight (kg),color\n"
                               "Red,1200,800,1000,6,100,#ff0000\n"
                               "Green,1000,700,900,8,50,#00ff00\n"
                               "Blue,800,600,600,10,20,#0000ff\n"));
    return QTest::qWaitFor([this] { return document().title() == "cartons"; }, patience);
}

bool Driver::pack() {
    QTest::mouseClick(window.findChild<QPushButton*>("packButton"), Qt::LeftButton);
    return waitUntilIdle() && document().outcome() && !document().isStale();
}

bool Driver::waitUntilIdle() {
    const Viewport& viewport = bench().viewport();
    return QTest::qWaitFor(
        [&] {
            return !bench().packer().isRunning() && viewport.isUpToDate() &&
                   viewport.sceneView()->isUpToDate();
        },
        patience);
}

QString Driver::headline() const {
    return window.findChild<QLabel*>("headline")->text();
}

QString Driver::printedPlan() {
    trigger("export.pdf");
    QWidget* preview = QApplication::activeModalWidget();
    const QString path = willChoose("plan.pdf");
    QFile::remove(path);
    if (!preview ||
        !QTest::qWaitFor([&] { return preview->findChild<QPushButton*>("save")->isEnabled(); }, patience) ||
        !click(*preview, "Save PDF") || !QTest::qWaitFor([&] { return QFile::exists(path); }, patience))
        return {};
    QProcess reader;
    reader.start("pdftotext", {"-layout", path, "-"});
    reader.waitForFinished(patience);
    return QString::fromUtf8(reader.readAllStandardOutput());
}

void Driver::type(int row, ListField field, const QString& text) const {
    table().goToCell(row, field);
    QTest::keyClick(&table(), Qt::Key_F2);
    auto* editor = qobject_cast<QLineEdit*>(table().indexWidget(table().currentIndex()));
    QVERIFY(editor);
    QTest::keyClick(editor, Qt::Key_Backspace);
    QTest::keyClicks(editor, text);
    QTest::keyClick(editor, Qt::Key_Return);
    QCoreApplication::processEvents();
}

void Driver::willAnswer(QMessageBox::ButtonRole role) {
    said.clear();
    whenAsked<QMessageBox>([this, role](QMessageBox& box) {
        said = box.text();
        for (QAbstractButton* button : box.buttons())
            if (box.buttonRole(button) == role)
                return button->click();
        box.reject();
        QFAIL("The message has no such button");
    });
}

QString Driver::willChoose(const QString& name) {
    QString path = folder.filePath(name);
    whenAsked<QFileDialog>([path](QFileDialog& dialog) {
        dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
        static_cast<QDialog&>(dialog).accept();
    });
    return path;
}

} // namespace estiva::testing
