#include <QTest>

#include "engine/io/bin_words.h"
#include "engine/model/presets.h"
#include "tests/support/builders.h"
#include "tests/support/registry.h"
#include "tests/ui/window/driver.h"
#include "ui/choices/choice_board.h"
#include "ui/report/poster/poster.h"

#include <QDialog>
#include <QMenu>
#include <QRegularExpression>

using namespace estiva;
using namespace estiva::testing;

/// Outside the study views, the window and its papers speak a planner's words.
class PlannersWordsTest : public QObject {
    Q_OBJECT

    static QString technicalIn(QStringList texts) {
        static const QRegularExpression technical(
            R"(\b(bins?|bounds?|optim(al|um)|heuristics?|algorithms?|iterations?|seeds?|solvers?|checker|instances?|placements?|envelope|(in)?feasible)\b)",
            QRegularExpression::CaseInsensitiveOption);
        return texts.replaceInStrings("&", "").filter(technical).join(u'\n');
    }

    static QStringList commandTextsOf(const Driver& ui) {
        const Actions& commands = ui.bench().commands();
        QStringList texts;
        for (const QMenu* menu : ui.window.findChildren<QMenu*>())
            for (const QAction* action :
                 menu == commands.menu(Menu::Study) ? QList<QAction*>() : menu->actions())
                if (action != commands.find("sample.benchmark"))
                    texts << action->text() << action->toolTip();
        return texts;
    }

    /// Two alike bins and a third, a broken rule, pieces left out, and a count that is not proved the least.
    static OutcomePtr troubledPlan(BinType bin) {
        bin.count = 3;
        const Size third{bin.size.length / 3, bin.size.width / 3, bin.size.height / 2};
        const ItemType crate{.name = "Crate", .size = third, .quantity = 5, .weight = kilograms(900)};
        const Problem problem({{crate, itemMm("Mast", 20'000, 100, 100)}, {bin}});
        const PackedBin one{.placements = {{.box = {{}, third}}}};
        const PackedBin outside{.placements = {{.box = {{bin.size.length, {}, {}}, third}}}};
        const Plan plan{{one, one, outside},
                        {{ItemId(0), 2, LeftOutReason::NoBinLeft}, {ItemId(1), 1, LeftOutReason::TooLarge}}};
        return checkedOutcome(problem, {.plan = plan, .lowerBound = 2});
    }

private slots:
    void plansAreToldInThem_data() {
        QTest::addColumn<QString>("preset");
        QTest::addColumn<QString>("noun");
        QTest::newRow("container") << "20ft"
                                   << "Container";
        QTest::newRow("trailer") << "trailer-eu"
                                 << "Trailer";
        QTest::newRow("pallet") << "pallet-eur"
                                << "Pallet";
        QTest::newRow("carton") << ""
                                << "Carton";
    }

    void plansAreToldInThem() {
        QFETCH(QString, preset);
        QFETCH(QString, noun);
        const OutcomePtr outcome =
            troubledPlan(findPreset(preset.toStdString())
                             .value_or(BinType{.name = "Mailer", .size = sizeMm(600, 300, 300)}));
        Driver ui;
        ui.document().reset(outcome->problem.spec(), {.iterations = 1}, outcome);
        QVERIFY(ui.waitUntilIdle());
        QCOMPARE(ui.headline(), "3 " + noun.toLower() + u's');
        QTRY_VERIFY_WITH_TIMEOUT(!textsIn(ui.window).filter(noun + " 3, step 1: ").isEmpty(), patience);
        QStringList texts = textsIn(ui.window, {"timeline.panel", "timeline.bar"});
        QVERIFY(texts.join(u'\n').contains("No plan can use fewer than 2."));

        ui.willAnswer(QMessageBox::AcceptRole);
        const QString printed = ui.printedPlan();
        QVERIFY(printed.contains(noun + "s 1–2 (2 alike)") && printed.contains("at least 2 needed"));
        texts << ui.said << printed.split(u'\n');
        for (const PosterOptions& options : {PosterOptions(), PosterOptions{.bin = 2}}) {
            const Poster poster = posterOf(outcome->problem, outcome->plan(), options);
            QVERIFY(poster.title.contains(noun, Qt::CaseInsensitive));
            texts << poster.title << poster.subtitle << poster.warnings << poster.panels.front().caption;
        }
        QCOMPARE(technicalIn(texts), QString());
    }

    void commandsAndDialogsUseThem() {
        Driver ui;
        QStringList texts = textsIn(ui.window, {"timeline.panel", "timeline.bar"}) + commandTextsOf(ui);
        ui.document().reset({{itemMm("Case", 400, 300, 400, 30)}, {findPreset("pallet-eur").value()}},
                            {.iterations = 1});
        QVERIFY(ui.pack());
        const auto readDialog = [&] {
            QWidget* dialog = QApplication::activeModalWidget();
            QVERIFY(dialog);
            for (const ChoiceBoard* board : dialog->findChildren<ChoiceBoard*>())
                QTRY_VERIFY_WITH_TIMEOUT(!board->isRunning(), patience);
            texts << textsIn(*dialog);
            dialog->close();
        };
        for (const char* id :
             {"plan.compare", "plan.capacity", "plan.patterns", "export.picture", "export.pdf"}) {
            ui.trigger(id);
            readDialog();
        }
        QVERIFY(click(ui.window, "Edit…"));
        readDialog();
        texts << textsIn(ui.window, {"timeline.panel", "timeline.bar"});
        QVERIFY(texts.contains("Use this") && texts.contains("All loads") && texts.contains("P&in load"));
        QCOMPARE(technicalIn(texts), QString());
    }

    void mixedEquipmentHasAPlainWordAndABenchmarkKeepsItsOwn() {
        BinType truck = findPreset("trailer-eu").value();
        truck.axles->tractor.reset();
        truck.axles->front.position = millimetres(-500);
        ProblemSpec spec{{itemMm("Case", 400, 300, 400)}, {findPreset("20ft").value(), truck}};
        const Plan trucks{{{BinTypeId(1)}, {BinTypeId(1)}}};
        QCOMPARE(BinWords(Problem(spec)).heading(), "Loads");
        QCOMPARE(BinWords(Problem(spec), trucks).title(1), "Truck 2");
        spec.rules.aim = Aim::None;
        QCOMPARE(BinWords(Problem(spec), trucks).title(1), "Bin 2");
    }
};

ESTIVA_TEST(PlannersWordsTest)
#include "words_test.moc"
