#include <QTest>

#include "engine/model/figures.h"
#include "engine/model/presets.h"
#include "tests/support/builders.h"
#include "tests/support/registry.h"
#include "tests/ui/window/driver.h"
#include "ui/choices/choice_board.h"
#include "ui/choices/choice_card.h"
#include "ui/choices/choice_dialog.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QTabBar>

using namespace estiva;
using namespace estiva::testing;

/// Comparing before choosing.
class ChoicesTest : public QObject {
    Q_OBJECT

    /// A 20 ft container takes 20 of them, and a 40 ft one 40.
    static ProblemSpec crates(int quantity) {
        return {{itemMm("Crate", 1170, 1170, 1100, quantity)}, {findPreset("40ft").value()}};
    }
    static bool settles(const ChoiceBoard& board) {
        return QTest::qWaitFor([&] { return !board.isRunning(); }, patience);
    }
    static void price(const QWidget& dialog, const QString& equipment, const QString& text) {
        for (QLineEdit* line : dialog.findChildren<QLineEdit*>())
            if (line->accessibleName() == "Cost each: " + equipment) {
                QTest::keyClicks(line, text);
                QTest::keyClick(line, Qt::Key_Return);
            }
    }

private slots:
    void equipmentIsComparedAndOneClickAdoptsIt() {
        Driver ui;
        ui.document().reset(crates(50), {.iterations = 2, .threads = 1});
        QVERIFY(ui.pack());
        const OutcomePtr before = ui.document().outcome();
        QVERIFY(click(ui.window, "Compare before choosing"));
        auto* dialog = ui.window.findChild<ChoiceDialog*>();
        const auto& board = *dialog->findChild<ChoiceBoard*>("byEquipment");
        QVERIFY(settles(board));
        QCOMPARE(cardOf(board, "20 ft container")->choice()->headline, "3 containers");
        // The plan on show is not made again.
        QVERIFY(cardOf(board, "40 ft container")->choice()->outcome->securing == before->securing);
        QVERIFY(!cardOf(board, "Euro pallet"));

        const ChoiceCard* kept = cardOf(board, "20 ft container");
        QVERIFY(click(*dialog, "Euro pallet") && settles(board));
        QCOMPARE(cardOf(board, "Euro pallet")->choice()->headline, "Nothing fits");
        QCOMPARE(cardOf(board, "20 ft container"), kept);
        for (const QCheckBox* box : dialog->findChildren<QCheckBox*>())
            if (box->isChecked())
                QVERIFY(click(*dialog, box->text()));
        QVERIFY(board.cards().empty());

        price(*dialog, "20 ft container", "2000");
        price(*dialog, "40 ft container", "3000");
        QVERIFY(settles(board) && dialog->isVisible());
        QVERIFY(textsIn(*cardOf(board, "40 ft container")).contains(costText(unitCost * 6000)));
        const QStringList mix = textsIn(*cardOf(board, "Cheapest mix"));
        QVERIFY(mix.contains(costText(unitCost * 5000)) && mix.contains("Lowest cost"));
        QVERIFY(mix.contains("1 × 20 ft container · 1 × 40 ft container"));

        QVERIFY(click(*cardOf(board, "Cheapest mix"), "Use this"));
        QCOMPARE(ui.document().spec().bins.size(), 2);
        QVERIFY(!ui.document().isStale());
        QCOMPARE(figuresOf(ui.document().outcome()->problem, ui.document().outcome()->plan()).cost,
                 unitCost * 5000);
        ui.trigger("edit.undo");
        QVERIFY(ui.document().spec() == crates(50) && ui.document().outcome() == before);
    }

    void aimsAreComparedAndTheChosenOneIsKept() {
        Driver ui;
        ui.document().reset(crates(12), {.iterations = 2, .threads = 1});
        ui.trigger("plan.compare");
        auto* dialog = ui.window.findChild<ChoiceDialog*>();
        dialog->findChild<QTabBar*>()->setCurrentIndex(1);
        const auto& board = *dialog->findChild<ChoiceBoard*>("byAim");
        QVERIFY(settles(board));
        QCOMPARE(board.cards().size(), 5);
        const auto sizeFor = [&](const QString& aim) {
            const Outcome& outcome = *cardOf(board, aim)->choice()->outcome;
            return figuresOf(outcome.problem, outcome.bin(0)).outerSize;
        };
        QCOMPARE(sizeFor("Least height").height, millimetres(1100));
        QCOMPARE(sizeFor("Least length").length, millimetres(3510));
        QVERIFY(click(*cardOf(board, "Least length"), "Use this"));
        QVERIFY(ui.document().spec().rules.aim == Aim::Short && ui.document().outcome());
    }

    void aComparisonCanBeStoppedAndLeavesNoTrace() {
        Driver ui;
        ui.document().reset(crates(50), {.iterations = 2, .threads = 1});
        ui.trigger("plan.compare");
        auto* dialog = ui.window.findChild<ChoiceDialog*>();
        auto& board = *dialog->findChild<ChoiceBoard*>("byEquipment");
        QVERIFY(board.isRunning() && click(*dialog, "Stop") && !board.isRunning());
        QVERIFY(!click(*board.cards().back(), "Use this"));
        QVERIFY(click(*dialog, "Go on") && settles(board));
        QVERIFY(std::ranges::all_of(board.cards(), &ChoiceCard::choice));
        QVERIFY(click(*dialog, "Close"));
        QVERIFY(!ui.document().isModified() && !ui.document().outcome());
    }
};

ESTIVA_TEST(ChoicesTest)
#include "choices_test.moc"
