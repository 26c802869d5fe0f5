#include "engine/instances/generator.h"
#include "tests/support/registry.h"
#include "ui/study/compare_dialog.h"
#include "ui/study/generator_dialog.h"
#include "ui/study/study.h"
#include "ui/workbench/workbench.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QPushButton>
#include <QSpinBox>
#include <QTableView>
#include <QTest>

using namespace estiva;

class StudyTest : public QObject {
    Q_OBJECT

private slots:
    void generatesTheChosenInstance() {
        Workbench bench;
        installStudy(bench);
        ProblemSpec opened;
        connect(&bench, &Workbench::openRequested, this, [&](const ProblemSpec& spec) { opened = spec; });
        bench.commands().find("study.generate")->trigger();
        bench.findChild<QSpinBox*>("generator.items")->setValue(1);
        bench.findChild<QComboBox*>("generator.class")->setCurrentIndex(8);
        bench.findChild<QSpinBox*>("generator.instance")->setValue(4);
        bench.findChild<GeneratorDialog*>()->accept();
        QCOMPARE(opened, generate({9, 3, 4}));
    }

    void comparesAllAlgorithmsAndShowsAPickedPlan() {
        Workbench bench;
        installStudy(bench);
        bench.document().reset(generate({8, 30, 1}), {.iterations = 20, .threads = 1});
        bench.commands().find("study.compare")->trigger();
        auto* table = bench.findChild<QTableView*>("compare.table");
        auto* comparison = qobject_cast<Comparison*>(table->model());
        const QAbstractItemModelTester tester(comparison);
        QTRY_VERIFY_WITH_TIMEOUT(!comparison->runner().isRunning(), 60'000);
        QCOMPARE(comparison->entries().size(), algorithms().size());
        QVERIFY(comparison->lowerBound() > 0);

        for (int row = 0; const Comparison::Entry& entry : comparison->entries()) {
            QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                              table->visualRect(comparison->index(row, 0)).center());
            const OutcomePtr shown = bench.document().outcome();
            QCOMPARE(shown->solution.algorithm, entry.algorithm);
            QCOMPARE(comparison->text(row++, Comparison::Bins).toInt(), shown->binCount());
            QVERIFY(shown->binCount() >= comparison->lowerBound());
        }
        QCOMPARE(bench.document().undoStack().count(), comparison->rowCount());
    }

    void stopsAndRefusesAnEmptyList() {
        Workbench bench;
        installStudy(bench);
        bench.commands().find("study.compare")->trigger();
        auto* comparison = qobject_cast<Comparison*>(bench.findChild<QTableView*>("compare.table")->model());
        QVERIFY(!comparison->runner().isRunning());

        bench.document().reset(generate({7, 200, 1}), {.time = Seconds(3600)});
        bench.commands().find("study.compare")->trigger();
        QTRY_VERIFY(comparison->entries().front().outcome);
        bench.findChild<QPushButton*>("compare.run")->click();
        QTRY_VERIFY(!comparison->runner().isRunning());
        QVERIFY(comparison->entries().front().outcome);
    }
};

ESTIVA_TEST(StudyTest)
#include "study_test.moc"
