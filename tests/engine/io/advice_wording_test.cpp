#include <QTest>

#include "engine/io/exports.h"
#include "engine/io/input.h"
#include "engine/io/plan_import.h"
#include "engine/io/project.h"
#include "engine/io/wording.h"
#include "engine/io/workbook/workbook.h"
#include "engine/model/presets.h"
#include "tests/support/registry.h"
#include "tests/support/shaky_load.h"

#include <QJsonArray>
#include <QJsonDocument>

using namespace estiva;
using namespace estiva::testing;

class AdviceWordingTest : public QObject {
    Q_OBJECT

    static QStringList sentencesFor(const Problem& problem, const PackedBin& bin) {
        return describe(tasksOf(bin, securingOf(problem, bin)), problem, bin);
    }

private slots:
    void initTestCase() { QLocale::setDefault(QLocale::c()); }

    void namesThePiecesTheGapsAndTheBarrier() {
        const ShakyLoad load;
        const QStringList sentences = sentencesFor(load.problem, load.solution.plan.bins[0]);
        QCOMPARE(sentences[0], "Secure 1 × =Carton %2 against sliding off: 1100–1400 mm from the front wall, "
                               "1700–2000 mm from the left, 1000–1200 mm up.");
        QVERIFY(sentences[1].startsWith("Secure 1 × <b>Locker</b> against tipping over: 2000–2300 mm"));
        QVERIFY2(sentences.contains("Fill or brace a gap of 300 × 2100 × 2000 mm at 2000 mm from the front "
                                    "wall, 300 mm from the left, on the floor."),
                 qPrintable(sentences.join(u'\n')));
        QCOMPARE(sentences.last(), "Put a net or bars behind the load, from wall to wall: 2300 mm from the "
                                   "front wall, 2000 mm high.");
    }

    void givesPlacesInTheUsersUnit() {
        ProblemSpec spec = ShakyLoad::spec();
        spec.unit = LengthUnit::Inch;
        QVERIFY(sentencesFor(Problem(spec), ShakyLoad::plan().bins[0])
                    .last()
                    .endsWith("90.6 in from the front wall, 78.7 in high."));
    }

    void countsTheKindsThatItDoesNotName() {
        ProblemSpec spec = ShakyLoad::spec();
        spec.items.resize(5, itemMm("", 10, 10, 10));
        PackedBin bin;
        SecuringTask task;
        for (const int item : {3, 3, 3, 0, 0, 1, 2, 4}) {
            task.pieces.push_back(static_cast<int>(bin.placements.size()));
            bin.placements.push_back({ItemId{item}});
        }
        QVERIFY(describe(task, Problem(spec), bin)
                    .startsWith(
                        "Secure 3 × item 4, 2 × Crate, 1 × =Carton %2 and 2 more pieces against falling"));
    }

    void theCsvNamesPiecesAtRiskAndStillReadsBack() {
        const ShakyLoad load;
        const QByteArray csv = planCsv(load.problem, load.solution.plan);
        QByteArrayList lastColumn;
        for (const QByteArray& line : csv.trimmed().split('\n'))
            lastColumn << line.split(',').last();
        QCOMPARE(lastColumn, (QByteArrayList{"at_risk", "", "", "", "", "slides", "tips"}));
        QVERIFY(readPlanCsv(csv, {}, load.problem).bins == load.solution.plan.bins);
    }

    void theJsonHoldsTheAdviceAndTheRoomTaken() {
        const ShakyLoad load;
        const QJsonDocument plan = QJsonDocument::fromJson(planJson(load.problem, load.solution));
        const QJsonValue bin = plan["loads"][0];
        QCOMPARE(bin["used"], (QJsonObject{{"length", 2300}, {"width", 2000}, {"height", 2000}}));
        QCOMPARE(bin["load_metres"], 2.3);
        QCOMPARE(bin["gross_weight"], 300);
        QCOMPARE(bin["securing"],
                 QJsonArray::fromStringList(sentencesFor(load.problem, load.solution.plan.bins[0])));
        QVERIFY(bin["placements"][0]["at_risk"].isUndefined());
        QCOMPARE(bin["placements"][ShakyLoad::carton]["at_risk"], "slides");
        QCOMPARE(bin["placements"][ShakyLoad::locker]["at_risk"], "tips");
        QVERIFY(plan["securing_note"].toString().contains("not a lashing calculation"));
        QVERIFY(plan["warnings"].toArray().isEmpty());
    }

    void theWorkbookHoldsTheAdvice() {
        const ShakyLoad load;
        const auto book = Workbook::open(planXlsx(load.problem, load.solution), {}, {});
        const Table summary = book->read(0, {});
        QVERIFY(summary.at(summary.rows() - 1, 0).text.startsWith(u"Container 1: Put a net"));
        const Table placements = book->read(1, {});
        QCOMPARE(placements.at(0, 11).text, u"at_risk");
        QCOMPARE(placements.at(1 + ShakyLoad::locker, 11).text, u"tips");
    }

    void theTractorsAxlesAreReportedAndWarnedOf() {
        ProblemSpec spec = ShakyLoad::spec();
        spec.items[0].weight = kilograms(4000);
        spec.bins[0].axles = {{millimetres(1000), kilograms(20'000)},
                              {millimetres(5000), kilograms(20'000)},
                              Tractor{{millimetres(-2000), kilograms(5000), kilograms(4000)},
                                      {millimetres(2000), kilograms(11'500)},
                                      percent(70)}};
        Solution solution{ShakyLoad::plan()};
        solution.plan.bins[0].placements.resize(4);
        const QJsonDocument plan = QJsonDocument::fromJson(planJson(Problem(spec), solution));
        QCOMPARE(plan["loads"][0]["axle_loads"], (QJsonObject{{"front", 16'000},
                                                              {"rear", 0},
                                                              {"steering", 8000},
                                                              {"drive", 12'000},
                                                              {"drive_share", 0.6}}));
        const QString warnings = plan["warnings"].toVariant().toStringList().join(u' ');
        for (const char* part : {"steering axle carries 8000 kg, over its limit of 5000 kg",
                                 "drive axle carries 12000 kg, over its limit of 11500 kg",
                                 "carries 60% of the whole weight, and needs 70%"})
            QVERIFY2(warnings.contains(part), qPrintable(warnings));
    }

    void aPieceLeftOutForTheAxlesSurvivesInAProject() {
        ShakyLoad load;
        load.solution.plan.bins[0].placements.pop_back();
        load.solution.plan.leftOut = {{ItemId{2}, 1, LeftOutReason::AxleLimit}};
        const QJsonValue left = summaryJson(load.problem, load.solution).value(u"left_out")[0];
        QCOMPARE(left["code"], "axle_limit");
        QVERIFY(left["reason"].toString().startsWith("Would overload an axle: one piece weighs 50 kg"));
        const Project project{.spec = load.problem.spec(), .plan = SavedPlan{load.problem, load.solution}};
        QVERIFY(readInput(projectJson(project), {}).project.plan->solution.plan == load.solution.plan);
    }

    void saysWhatWasProved() {
        const auto proofWith = [](const std::vector<BinType>& bins, const std::vector<LeftOut>& leftOut = {},
                                  std::optional<Aim> aim = {}) {
            return proofText(Problem({ShakyLoad::spec().items, bins, {.aim = aim}}),
                             {{PackedBin{}}, leftOut});
        };
        const BinType container = *findPreset("20ft"), trailer = *findPreset("trailer-eu");
        BinType dear = *findPreset("40ft");
        dear.cost = unitCost * 3;
        QCOMPARE(proofWith({container, *findPreset("40ft")}), "Fewest containers possible");
        QCOMPARE(proofWith({dear}), "Fewest containers possible");
        QCOMPARE(proofWith({trailer}), "Fewest trailers possible");
        QCOMPARE(proofWith({*findPreset("pallet-eur")}), "Fewest pallets possible");
        QCOMPARE(proofWith({binMm(400, 300, 200)}), "Fewest cartons possible");
        QCOMPARE(proofWith({binMm(100, 100, 100)}, {}, Aim::None), "Fewest bins possible");
        QCOMPARE(proofWith({container, trailer}), "Fewest loads possible");
        QCOMPARE(proofWith({container, dear}), "Lowest cost possible");
        QCOMPARE(proofWith({container}, {{{}, 1, LeftOutReason::NoBinLeft}}), "Most cargo possible");
        QCOMPARE(proofWith({container}, {{{}, 1, LeftOutReason::TooLarge}}), "Fewest containers possible");
    }
};
ESTIVA_TEST(AdviceWordingTest)

#include "advice_wording_test.moc"
