#include <QSemaphore>
#include <QSignalSpy>
#include <QTest>

#include "engine/io/wording.h"
#include "resources/translations.h"
#include "tests/support/builders.h"
#include "tests/support/registry.h"
#include "ui/document/document.h"
#include "ui/document/selection.h"
#include "ui/jobs/packer.h"

using namespace estiva;
using namespace estiva::testing;

class DocumentTest : public QObject {
    Q_OBJECT

    static constexpr SolveOptions hv{.algorithm = Algorithm::Hv};

    static ProblemSpec twoBinsOfCubes() {
        return {{itemMm("Cube", 500, 500, 500, 9), itemMm("Slab", 500, 500, 100)}, {binMm(1000, 1000, 1000)}};
    }
    static void resetPacked(Document& document) {
        const Problem problem(twoBinsOfCubes());
        document.reset(problem.spec(), hv, solvedOutcome(problem, solve(problem, hv)));
    }
    static std::vector<CargoRow> rowsOf(const Document& document) {
        std::vector<CargoRow> rows(document.spec().items.size());
        for (int index = 0; CargoRow & row : rows)
            row = document.row(index++);
        return rows;
    }

private slots:
    void rowEditsMatchAPlainListAndUndoExactly() {
        Random random(7);
        Document document;
        std::vector<std::vector<CargoRow>> history(1);
        for (int edit = 0; edit < 150; ++edit) {
            std::vector<CargoRow> rows = history.back();
            const auto fresh = [&] {
                return CargoRow{itemMm("Item", 1 + edit, 1 + random.below(900), 5),
                                random.chance(0.3) ? Typos{{ListField::Width, "x"}} : Typos()};
            };
            if (rows.size() < 4 || random.chance(0.4)) {
                std::vector<NumberedRow> added;
                for (int at = random.below(std::ssize(rows) + 1); at <= std::ssize(rows) && added.size() < 3;
                     at += 1 + random.below(3)) {
                    added.push_back({at, fresh()});
                    rows.insert(rows.begin() + at, added.back().row);
                }
                document.insertRows(added, "Insert");
            } else if (random.chance(0.5)) {
                const int low = random.below(2), high = 2 + random.below(std::ssize(rows) - 2);
                rows.erase(rows.begin() + high);
                rows.erase(rows.begin() + low);
                document.removeRows({high, low, high}, "Remove");
            } else {
                const int at = random.below(std::ssize(rows));
                document.changeRows({{at, rows[at] = fresh()}}, "Change");
            }
            QVERIFY(rowsOf(document) == rows);
            history.push_back(rows);
        }
        for (const int step : {90, 0, 150, 31}) {
            document.undoStack().setIndex(step);
            QVERIFY(rowsOf(document) == history[step]);
            QCOMPARE(document.isModified(), step != 0);
        }
    }

    void aPlanIsStaleOnlyWhileTheListPacksDifferently() {
        Document document;
        resetPacked(document);
        CargoRow row = document.row(0);
        row.item.name = "Die";
        document.changeRows({{0, row}}, "Rename");
        document.setUnit(LengthUnit::Inch);
        QVERIFY(!document.isStale());
        QCOMPARE(document.outcome()->problem.items()[0].name, "Die");
        QCOMPARE(document.outcome()->problem.unit(), LengthUnit::Inch);

        row.item.quantity = 3;
        document.changeRows({{0, row}}, "Fewer");
        QVERIFY(document.isStale());
        QCOMPARE(document.outcome()->problem.pieces(), 10);
        QCOMPARE(document.outcome()->problem.items()[0].name, "Die");
        QCOMPARE(document.problem()->pieces(), 4);
        document.undoStack().undo();
        QVERIFY(!document.isStale());
    }

    void sizesWithoutAUnitKeepTheirNumbers() {
        Document document;
        ProblemSpec spec = twoBinsOfCubes();
        spec.unit = LengthUnit::None;
        document.reset(spec);
        document.setUnit(LengthUnit::Centimetre);
        QVERIFY(document.spec().items[1].size == sizeMm(5000, 5000, 1000));
        document.setUnit(LengthUnit::Metre);
        QVERIFY(document.spec().bins[0].size == sizeMm(10000, 10000, 10000));
        document.undoStack().setIndex(0);
        QVERIFY(document.spec() == spec);
    }

    void aPlanEditedByHandIsCheckedAndTheSelectionFollows() {
        Document document;
        Selection selection(document);
        resetPacked(document);
        selection.setCurrentBin(5);
        QCOMPARE(selection.currentBin(), 1);
        selection.selectPieces({{1, 0}, {0, 0}, {9, 9}});
        QCOMPARE(selection.pieces().size(), 2U);

        Plan plan = document.outcome()->plan();
        plan.bins.pop_back();
        document.setOutcome(editedOutcome(*document.outcome(), plan), "Lose a bin");
        QCOMPARE(document.outcome()->violations.at(0).kind, Violation::Kind::MissingPieces);
        QVERIFY(!document.outcome()->solution.optimal);
        QCOMPARE(selection.currentBin(), 0);
        QCOMPARE(selection.pieces().size(), 1U);
        document.undoStack().undo();
        QVERIFY(document.outcome()->violations.empty());
    }

    void aReplacedJobIsStoppedAndItsResultDropped() {
        QSemaphore begun, stopped;
        QList<int> results;
        JobRunner runner;
        runner.start(
            [&](const Job& job) {
                const std::stop_callback wake(job.stopToken(), [&] { stopped.release(); });
                begun.release();
                stopped.acquire();
                job.post([&] { results << -1; });
                return 1;
            },
            [&](int result) { results << result; });
        begun.acquire();
        runner.start([](const Job&) { return 2; }, [&](int result) { results << result; });
        QTRY_VERIFY(!runner.isRunning());
        QCOMPARE(results, {2});

        QSignalSpy failures(&runner, &JobRunner::failed);
        runner.start([](const Job&) -> int { throw std::runtime_error("broken"); },
                     [&](int result) { results << result; });
        QVERIFY(failures.wait());
        QCOMPARE(failures[0][0].toString(), "broken");
        QCOMPARE(results, {2});
    }

    void editingDuringARunMakesItsPlanStale() {
        Document document;
        Packer packer(document);
        document.reset(twoBinsOfCubes(), hv);
        QVERIFY(packer.pack());
        document.removeRows({0}, "Delete");
        QTRY_VERIFY(!packer.isRunning());
        QCOMPARE(document.outcome()->problem.pieces(), 10);
        QVERIFY(document.isStale() && !document.isLive());
    }

    void openingOtherWorkDropsTheRun() {
        Document document;
        Packer packer(document);
        QSignalSpy finishes(&packer, &Packer::finished);
        document.reset(twoBinsOfCubes(), hv);
        QVERIFY(packer.pack());
        document.reset({{itemMm("Other", 1, 1, 1)}, {binMm(2, 2, 2)}}, hv);
        QVERIFY(!packer.isRunning());
        QVERIFY(packer.pack());
        QVERIFY(finishes.wait());
        QCOMPARE(document.undoStack().count(), 1);
        QCOMPARE(document.outcome()->problem.pieces(), 1);
    }

    void countsAreWordedInTheChosenLanguage() {
        const auto words = [](int count) {
            return QCoreApplication::translate("Nowhere", "%n box(es) (is|are) left (so far)", nullptr,
                                               count);
        };
        const Translations portuguese("pt_BR");
        QCOMPARE(words(1), "1 box is left (so far)");
        QCOMPARE(words(0), "0 boxes are left (so far)");
        QCOMPARE(QCoreApplication::translate("estiva::Actions", "&File"), "&Arquivo");
    }

    void speaksSpanishAndGerman() {
        for (const auto& [language, file] : {std::pair("es", "&Archivo"), {"de", "&Datei"}}) {
            const Translations chosen(language);
            QCOMPARE(QCoreApplication::translate("estiva::Actions", "&File"), file);
            QCOMPARE(inSentence("Meter") == "Meter", QLatin1String(language) == "de");
        }
    }
};
ESTIVA_TEST(DocumentTest)

#include "document_test.moc"
