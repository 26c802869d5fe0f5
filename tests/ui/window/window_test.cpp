#include <QClipboard>
#include <QDropEvent>
#include <QLabel>
#include <QMimeData>
#include <QPushButton>
#include <QTest>

#include "engine/io/files.h"
#include "engine/io/plan_import.h"
#include "tests/support/builders.h"
#include "tests/support/registry.h"
#include "tests/ui/window/driver.h"
#include "ui/panels/cargo/cargo_table.h"
#include "ui/view3d/scene_view.h"
#include "ui/window/opener.h"
#include "ui/window/project_keeper.h"
#include "ui/window/samples.h"
#include "ui/workbench/bin_strip.h"
#include "ui/workbench/viewport.h"

using namespace estiva;
using namespace estiva::testing;

class WindowTest : public QObject {
    Q_OBJECT

    /// Shading changes a face's brightness, but not its hue.
    static int pixelsOfHue(const QImage& image, int hue) {
        int count = 0;
        for (int y = 0; y < image.height(); y += 2)
            for (int x = 0; x < image.width(); x += 2) {
                const QColor pixel = image.pixelColor(x, y);
                count +=
                    pixel.hsvSaturation() > 200 && pixel.value() > 100 && std::abs(pixel.hsvHue() - hue) < 4;
            }
        return count * 4;
    }

private slots:
    void opensEditsPacksShowsAndExports() {
        Driver app;
        QVERIFY(app.openCartons());
        app.type(2, ListField::Quantity, "14");
        app.table().clearSelection();
        QVERIFY(app.pack());
        QCOMPARE(app.headline(), "1 container");
        QCOMPARE(app.bench().binStrip().model()->rowCount(), 1);

        const SceneView& view = *app.bench().viewport().sceneView();
        QCOMPARE(view.backend(), SceneView::Backend::Qt3D);
        const QImage withCorners = view.frame();
        for (const int hue : {0, 120, 240})
            QVERIFY2(pixelsOfHue(withCorners, hue) > 300, qPrintable(QString::number(hue)));
        const std::vector<CornerMarker> corners = view.content().corners;
        app.trigger("view.corners");
        QVERIFY(app.waitUntilIdle());
        QVERIFY(std::ranges::count_if(corners, [&](const CornerMarker& corner) {
                    const QPoint at = view.camera().project(corner.at).toPoint();
                    return withCorners.pixel(at) != view.frame().pixel(at);
                }) >= 2);

        const QString csv = app.willChoose("plan.csv");
        app.trigger("export.csv");
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(csv), patience);
        const QList<QByteArray> lines = readFile(csv).trimmed().split('\n');
        QVERIFY(lines[0].startsWith("bin,bin_type,step,name,x (mm),y (mm),z (mm),length (mm)"));
        QCOMPARE(lines.size(), 1 + 6 + 8 + 14);
        const Problem problem = app.document().problem().value();
        QVERIFY(check(problem, readPlanCsv(readFile(csv), csv, problem)).empty());

        app.whenAsked<QDialog>([](QDialog& options) {
            QTimer::singleShot(0, options.findChild<QPushButton*>("save"), &QPushButton::click);
        });
        const QString png = app.willChoose("plan.png");
        app.trigger("export.picture");
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(png), patience);
        QVERIFY(pixelsOfHue(QImage(png), 120) > 300);
    }

    void theTableAndTheViewShareOneSelection() {
        Driver app;
        QVERIFY(app.openCartons() && app.pack());
        SceneView* view = app.bench().viewport().sceneView();
        const QPoint pixel = view->camera().project(view->content().boxes.back().block.centre()).toPoint();
        const SceneBox box = view->pick(pixel).value().box;
        QTest::mouseClick(view, Qt::LeftButton, {}, pixel);
        QVERIFY(app.bench().selection().pieces() == std::vector{box.piece});
        QVERIFY(app.table().selectedListRows() == std::vector{static_cast<int>(box.item)});
        app.table().goToCell(1, ListField::Width);
        QVERIFY(app.bench().selection().items() == std::vector{ItemId(1)});
        app.table().sortByColumn(1, Qt::AscendingOrder);
        QVERIFY(app.table().selectedListRows() == std::vector{1});
    }

    void pastesOneValueIntoTheSelectedCellsOnlyAndAListAsRows() {
        Driver app;
        QVERIFY(app.openCartons());
        app.table().goToCell(0, ListField::Length);
        app.table().selectionModel()->select(app.table().cargo().index(0, 3), QItemSelectionModel::Select);
        QApplication::clipboard()->setText("500");
        app.trigger("cargo.paste");
        QVERIFY(app.document().row(0).item.size == sizeMm(500, 800, 500));
        QApplication::clipboard()->setText(
            "Name,Length (mm),Width (mm),Height (mm),Volume (m3)\nNew,100,100,100,0.001\n");
        app.trigger("cargo.paste");
        QTRY_COMPARE_WITH_TIMEOUT(app.document().rowCount(), 4, patience);
    }

    void aDoubtfulPlanIsNotExportedWithoutAWord() {
        Driver app;
        QVERIFY(app.openCartons() && app.pack());
        Plan plan = app.document().outcome()->plan();
        plan.bins[0].placements[1].box.at = plan.bins[0].placements[0].box.at;
        app.document().setOutcome(editedOutcome(*app.document().outcome(), plan), "Overlap");
        app.type(0, ListField::Quantity, "7");
        QTRY_VERIFY(app.window.findChild<QWidget*>("banner")->isVisible());
        app.willAnswer(QMessageBox::RejectRole);
        app.trigger("export.csv");
        QVERIFY(app.said.contains("This plan breaks") && app.said.contains("The list has changed"));
    }

    void stopKeepsAValidPlanAndClosingMidRunIsSafe() {
        Driver app;
        app.document().reset(samples().back().spec(), {.algorithm = Algorithm::Sa, .time = Seconds(600)});
        auto* button = app.window.findChild<QPushButton*>("packButton");
        button->click();
        QCOMPARE(button->text(), "Stop");
        QTRY_VERIFY_WITH_TIMEOUT(app.document().outcome(), patience);
        if (app.bench().packer().isRunning())
            button->click();
        QVERIFY(app.waitUntilIdle());
        QCOMPARE(button->text(), "Pack");
        QVERIFY(check(app.document().outcome()->problem, app.document().outcome()->plan()).empty());

        button->click();
        app.willAnswer(QMessageBox::DestructiveRole);
        app.window.close();
        QTRY_VERIFY(!app.window.isVisible());
    }

    void aDroppedFileOpensAndABadOneLosesNothing() {
        Driver app;
        const auto drop = [&](const QString& path) {
            QMimeData dragged;
            dragged.setUrls({QUrl::fromLocalFile(path)});
            QDragEnterEvent enter({9, 9}, Qt::CopyAction, &dragged, Qt::LeftButton, {});
            QDropEvent release({9, 9}, Qt::CopyAction, &dragged, Qt::LeftButton, {});
            QApplication::sendEvent(&app.window, &enter);
            QApplication::sendEvent(&app.window, &release);
        };
        drop(app.write("one.csv", "length (cm),width (cm),height (cm)\n10,20,30\n"));
        QTRY_COMPARE_WITH_TIMEOUT(app.document().rowCount(), 1, patience);
        app.willAnswer(QMessageBox::AcceptRole);
        drop(app.write("empty.csv", ""));
        QTRY_VERIFY_WITH_TIMEOUT(app.said.contains("empty.csv"), patience);
        QCOMPARE(app.document().title(), "one");
    }

    void startsOnThePackedSampleWithNothingToSave() {
        Driver app;
        // The windows of the tests above were never closed, so they may have left work to recover.
        while (const auto orphan = app.window.keeper().recovery().newestOrphan())
            Recovery::remove(*orphan);
        app.document().setOptions({.iterations = 20});
        app.window.opener().start({});
        QVERIFY(app.waitUntilIdle());
        QCOMPARE(app.document().outcome()->problem.bins().at(0).name, "40ft");
        QVERIFY(app.document().outcome()->plan().leftOut.empty());
        QVERIFY(!app.document().isModified());
        QVERIFY(app.pack());
        QVERIFY(app.document().undoStack().canUndo());
        for (const Sample& sample : samples())
            QVERIFY2(solve(Problem(sample.spec()), {.algorithm = Algorithm::Hv}).plan.leftOut.empty(),
                     qPrintable(sample.file));
    }

    void fitsASmallScreenAndEveryKeyHasOneMeaning() {
        const Driver app;
        QCOMPARE(app.window.size(), QSize(1280, 800));
        QHash<QKeySequence, QString> taken;
        for (const auto& [id, action] : app.bench().commands().all())
            for (const QKeySequence& key : action->shortcuts()) {
                if (action->shortcutContext() != Qt::WindowShortcut)
                    continue;
                QVERIFY2(!taken.contains(key), qPrintable(id + " and " + taken.value(key)));
                taken.insert(key, id);
            }
    }
};
ESTIVA_TEST(WindowTest)

#include "window_test.moc"
