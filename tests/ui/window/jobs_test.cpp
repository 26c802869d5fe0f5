#include <QTest>

#include "engine/io/files.h"
#include "tests/support/registry.h"
#include "tests/ui/window/driver.h"
#include "ui/choices/capacity_dialog.h"
#include "ui/choices/choice_board.h"
#include "ui/choices/choice_card.h"
#include "ui/workbench/viewport.h"

#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QRegularExpression>
#include <QSignalSpy>
#include <QTabWidget>
#include <QTextBrowser>
#include <QToolButton>

using namespace estiva;
using namespace estiva::testing;

/// What a new user comes to do, each from an empty start and by the controls that are on show.
class JobsTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Driver> ui_;

    [[nodiscard]] bool open(const QString& name, const QByteArray& bytes) {
        ui_->write(name, bytes);
        ui_->willChoose(name);
        return click(ui_->window, "Open a file") &&
               QTest::qWaitFor([&] { return ui_->document().rowCount() > 0; }, patience);
    }
    [[nodiscard]] bool choose(const char* button, const QString& text) const {
        for (const QToolButton* shown : ui_->window.findChildren<QToolButton*>(button)) {
            if (!shown->isVisible())
                continue;
            emit shown->menu()->aboutToShow();
            for (QAction* action : shown->menu()->actions())
                if (action->text().startsWith(text + u'\t')) {
                    action->trigger();
                    return true;
                }
        }
        return false;
    }
    QString summary() const { return textsIn(*ui_->bench().sideTabs().widget(0)).join(u'\n'); }

private slots:
    void init() {
        ui_ = std::make_unique<Driver>();
        ui_->document().setOptions({.iterations = 2, .threads = 1});
    }
    void cleanup() { ui_.reset(); }

    void aSuppliersSpreadsheetBecomesAPrintedPlan() {
        QVERIFY(open("supplier.xlsx", readFile(sourcePath("tests/engine/io/files/supplier.xlsx"))));
        QVERIFY(choose("kind", "20 ft container"));
        QVERIFY(ui_->pack());
        QCOMPARE(ui_->headline(), "1 container");
        const QString printed = ui_->printedPlan();
        for (const char* part : {"Container 1 · 20 ft container", "Kettle", "Toaster", "664 kg", "Step 1 of"})
            QVERIFY2(printed.contains(part), part);
    }

    void casesInInchesGoOntoPalletsAndIntoATrailer() {
        QVERIFY(open("cases.csv", "SKU,Description,Cases,L (in),W (in),H (in),Weight (lb)\n"
                                  "A1,Tomatoes,100,16,12,12,30\nB2,Pasta,60,20,12,12,20\n"));
        QVERIFY(choose("kind", "53 ft trailer"));
        QVERIFY(choose("addPallet", "48 × 40 in pallet"));
        QVERIFY(ui_->pack());
        QCOMPARE(ui_->headline(), "1 trailer");
        const Outcome& outcome = *ui_->document().outcome();
        QCOMPARE(std::ranges::count_if(outcome.bin(0).placements,
                                       [](const Placement& piece) { return piece.deck.has_value(); }),
                 160);
        static const QRegularExpression metric(R"(\d (mm|cm|m|m³|kg)(?!\w))");
        for (const QString& text : {summary(), ui_->printedPlan()}) {
            QVERIFY(text.contains("233.3 ft³") && text.contains("Linear feet") && text.contains(" lb"));
            QCOMPARE(metric.match(text).captured(), QString());
        }
    }

    void aThreeStopTruckTakesALateChange() {
        QVERIFY(open("round.csv", "name,length (mm),width (mm),height (mm),quantity,weight (kg),stop\n"
                                  "Tiles,1200,800,900,6,400,1\nPaint,1200,800,900,6,300,2\n"
                                  "Pumps,1200,800,900,6,500,3\n"));
        QCOMPARE(ui_->bench().viewport().sceneOptions().colorBy, ColorBy::Stop);
        QVERIFY(choose("kind", "13.6 m trailer"));
        QVERIFY(ui_->pack());
        ui_->trigger("cargo.nameStops");
        auto* names = ui_->window.findChild<QDialog*>("stopNames");
        QTest::keyClicks(names->findChildren<QLineEdit*>().at(1), "<b>Turin");
        QVERIFY(click(*names, "OK"));
        QVERIFY(!ui_->document().isStale());

        const std::vector<Placement> before = ui_->document().outcome()->bin(0).placements;
        ui_->type(0, ListField::Quantity, "8");
        QTRY_VERIFY_WITH_TIMEOUT(click(ui_->window, "Fit the difference"), patience);
        QTRY_VERIFY_WITH_TIMEOUT(!ui_->document().isStale() && !ui_->document().isLive(), patience);
        QCOMPARE(ui_->headline(), "1 trailer");
        const std::vector<Placement> after = ui_->document().outcome()->bin(0).placements;
        QCOMPARE(after.size(), 20);
        for (const Placement& piece : before)
            QCOMPARE(std::ranges::count(after, piece.box, &Placement::box), 1);
        QVERIFY(ui_->printedPlan().contains("Stop 2: <b>Turin"));
    }

    void oneCartonIsCountedWithNoList() {
        QVERIFY(click(ui_->window, "How many fit?"));
        auto* dialog = ui_->window.findChild<CapacityDialog*>();
        const auto* board = dialog->findChild<ChoiceBoard*>();
        const auto answer = [&](const QString& equipment) {
            const ChoiceCard* card = cardOf(*board, equipment);
            return card && card->choice() && !board->isRunning() ? card->choice()->headline : QString();
        };
        dialog->findChild<QComboBox*>("cartonUnit")->setCurrentText("Centimetres");
        for (const auto& [id, text] :
             {std::pair{"length", "80"}, {"width", "60"}, {"height", "55"}, {"weight", "200"}})
            QTest::keyClicks(dialog->findChild<QLineEdit*>(id), text);
        QTest::keyClick(dialog->findChild<QLineEdit*>("weight"), Qt::Key_Return);
        QVERIFY(dialog->isVisible());
        // Three layers of two; and 26,730 kg of payload.
        QTRY_COMPARE_WITH_TIMEOUT(answer("Euro pallet"), "6 pieces", patience);
        QCOMPARE(answer("40 ft container"), "133 pieces");
        QVERIFY(textsIn(*cardOf(*board, "40 ft container")).contains("The weight limit is reached."));

        QTest::keyClicks(dialog->findChild<QLineEdit*>("height"), "x");
        QTRY_VERIFY_WITH_TIMEOUT(board->cards().empty(), patience);
        QTest::keyClick(dialog->findChild<QLineEdit*>("height"), Qt::Key_Backspace);
        QTest::keyClicks(dialog->findChild<QLineEdit*>("length"), "0");
        QTRY_COMPARE_WITH_TIMEOUT(answer("Euro pallet"), "Nothing fits", patience);
        QVERIFY(!click(*cardOf(*board, "Euro pallet"), "Open as a plan"));
        QCOMPARE(answer("40 ft container"), "12 pieces");

        QVERIFY(click(*cardOf(*board, "40 ft container"), "Open as a plan"));
        QCOMPARE(ui_->headline(), "1 container");
        QCOMPARE(ui_->document().spec().items.at(0).quantity, 12);
        QVERIFY(!ui_->document().isStale() && !ui_->document().spec().rules.maxBins);
        QVERIFY(ui_->document().outcome()->violations.empty() &&
                ui_->document().outcome()->plan().leftOut.empty());
    }

    void aStudentStepsThroughHv() {
        ui_->trigger("study.generate");
        QVERIFY(click(*QApplication::activeModalWidget(), "Generate"));
        QVERIFY(ui_->waitUntilIdle());
        QVERIFY(ui_->headline().endsWith(" bins"));
        ui_->trigger("timeline.watchHv");
        const auto* story = ui_->window.findChild<QTextBrowser*>("timeline.story");
        QTRY_VERIFY_WITH_TIMEOUT(
            story->isVisible() && ui_->document().outcome()->solution.algorithm == Algorithm::Hv, patience);
        for (int step = 1; step <= 3; ++step) {
            QTRY_VERIFY_WITH_TIMEOUT(ui_->bench().commands().find("timeline.forward")->isEnabled(), patience);
            ui_->trigger("timeline.forward");
            QTRY_VERIFY_WITH_TIMEOUT(textsIn(*story->parentWidget())
                                         .join(u'\n')
                                         .contains(QStringLiteral("Step %1 of 50 · bin 1").arg(step)),
                                     patience);
        }
        QVERIFY2(story->toPlainText().contains("waste"), qPrintable(story->toPlainText()));

        // Closing meanwhile tells nothing to parts that are half gone.
        const QSignalSpy told(&ui_->bench().viewport(), &Viewport::ownerChanged);
        ui_.reset();
        QVERIFY(told.isEmpty());
    }

    void thePackBarIsWholeInANarrowWindow() {
        ui_->window.resize(1024, 700);
        QTRY_COMPARE_WITH_TIMEOUT(ui_->bench().width(), 1024, patience);
        QCoreApplication::processEvents();
        const auto* pack = ui_->window.findChild<QPushButton*>("packButton");
        QVERIFY(pack->isVisible() && pack->mapTo(&ui_->window, pack->rect().topRight()).x() < 1024);
        for (const QComboBox* box : pack->parentWidget()->findChildren<QComboBox*>())
            QVERIFY2(box->width() >= box->sizeHint().width(), qPrintable(box->objectName()));
    }
};

ESTIVA_TEST(JobsTest)
#include "jobs_test.moc"
