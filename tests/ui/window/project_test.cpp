#include <QSplitter>
#include <QTest>

#include "engine/io/files.h"
#include "tests/support/registry.h"
#include "tests/ui/window/driver.h"
#include "ui/window/opener.h"
#include "ui/window/project_keeper.h"
#include "ui/window/recent_files.h"
#include "ui/workbench/background_write.h"

#include <QSemaphore>
#include <QSignalSpy>
#include <QStandardPaths>

using namespace estiva;
using namespace estiva::testing;

class ProjectKeepingTest : public QObject {
    Q_OBJECT

    static QDir copies() {
        return {QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery", "*.estiva"};
    }

private slots:
    void init() { QVERIFY(copies().removeRecursively()); }

    void aSavedProjectComesBackWhole() {
        Driver app;
        QVERIFY(app.openCartons() && app.pack());
        app.type(1, ListField::Weight, "heavy");
        const QByteArray before = projectJson(app.document().project());
        const QString path = app.willChoose("order.estiva");
        app.trigger("file.save");
        QTRY_VERIFY_WITH_TIMEOUT(!app.window.isWindowModified(), patience);
        QCOMPARE(recentFiles().front(), path);

        app.trigger("file.new");
        QVERIFY(app.document().rowCount() == 0 && app.window.keeper().path().isEmpty());
        app.window.opener().open(path);
        QTRY_COMPARE_WITH_TIMEOUT(app.window.keeper().path(), path, patience);
        QCOMPARE(projectJson(app.document().project()), before);
        QCOMPARE(app.document().typos(1).at(ListField::Weight), "heavy");
        QVERIFY(app.document().isStale());
    }

    void openingTheOpenProjectAgainReadsWhatWasJustSaved() {
        Driver app;
        QVERIFY(app.openCartons());
        const QString path = app.write("order.estiva", projectJson(app.document().project()));
        app.window.keeper().setPath(path);
        app.type(0, ListField::Quantity, "9");
        QSignalSpy openings(&app.document(), &Document::wasReset);
        app.willAnswer(QMessageBox::AcceptRole);
        app.window.opener().open(path);
        QVERIFY(openings.wait(patience));
        QCOMPARE(app.document().row(0).item.quantity, 9);
    }

    void closingWaitsForAFileThatIsBeingWritten() {
        QSemaphore mayFinish;
        Driver app;
        const QString path = app.folder.filePath("slow.txt");
        writeInBackground(app.bench(), path, [&](const Job&) {
            mayFinish.acquire();
            return QByteArray("whole");
        });
        const bool closedAtOnce = app.window.close();
        mayFinish.release();
        QVERIFY(!closedAtOnce);
        QTRY_VERIFY_WITH_TIMEOUT(!app.window.isVisible(), patience);
        QCOMPARE(readFile(path), "whole");
    }

    void closingAsksAndAFailedSaveKeepsTheWindowOpen() {
        Driver app;
        QVERIFY(app.openCartons());
        app.type(0, ListField::Quantity, "9");
        app.willAnswer(QMessageBox::RejectRole);
        QVERIFY(!app.window.close());
        QVERIFY(app.said.contains("cartons"));

        app.window.keeper().setPath(app.folder.filePath("gone/order.estiva"));
        bool wentOn = false;
        app.willAnswer(QMessageBox::AcceptRole);
        app.window.keeper().save([&] { wentOn = true; });
        QTRY_VERIFY_WITH_TIMEOUT(app.said.contains("order.estiva"), patience);
        QVERIFY(!wentOn && app.document().isModified());

        const QString path = app.folder.filePath("order.estiva");
        app.window.keeper().setPath(path);
        app.window.findChild<QSplitter*>("columns")->setSizes({470, 500, 310});
        const QList<int> sizes = app.window.findChild<QSplitter*>("columns")->sizes();
        app.willAnswer(QMessageBox::AcceptRole);
        app.window.close();
        QTRY_VERIFY_WITH_TIMEOUT(!app.window.isVisible(), patience);
        QCOMPARE(openInput(path).project.spec.items[0].quantity, 9);
        QVERIFY(copies().entryList().isEmpty());
        QCOMPARE(Driver().window.findChild<QSplitter*>("columns")->sizes(), sizes);
    }

    void untitledWorkIsRecoveredOnlyFromAWindowThatDied() {
        auto first = std::make_unique<Driver>();
        first->document().appendItems({{.name = "Unsaved"}}, "Add");
        QTRY_COMPARE_WITH_TIMEOUT(copies().entryList().size(), 1, patience);
        Driver second;
        QVERIFY(!second.window.keeper().recovery().newestOrphan());

        first.reset();
        second.willAnswer(QMessageBox::AcceptRole);
        second.window.opener().start({});
        QTRY_COMPARE_WITH_TIMEOUT(second.document().rowCount(), 1, patience);
        QCOMPARE(second.document().row(0).item.name, "Unsaved");
        QVERIFY(second.document().isModified());
        QCOMPARE(copies().entryList().size(), 1);
    }
};
ESTIVA_TEST(ProjectKeepingTest)

#include "project_test.moc"
