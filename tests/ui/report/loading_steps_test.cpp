#include <QTest>

#include "tests/support/builders.h"
#include "tests/support/registry.h"
#include "tests/ui/report/loads.h"
#include "ui/report/load_plan/cargo_words.h"
#include "ui/report/load_plan/loading_steps.h"

using namespace estiva;
using namespace estiva::testing;

class LoadingStepsTest : public QObject {
    Q_OBJECT

private slots:
    void aBinWithADoorIsLoadedInWalls() {
        const Loaded load = cubes({"a", "b"});
        QCOMPARE(loadingSteps(load.problem, load.solution.plan.bins[0]),
                 (std::vector<LoadingStep>{{0, 4}, {4, 8}, {8, 12}, {12, 16}}));
        QVERIFY(loadingSteps(load.problem, {}).empty());
    }

    void anOpenSideIsLoadedInBays() {
        const Loaded load = cubes({"a", "b"});
        ProblemSpec spec = load.problem.spec();
        spec.bins[0].sideLoading = true;
        QCOMPARE(loadingSteps(Problem(spec), load.solution.plan.bins[0]),
                 (std::vector<LoadingStep>{{0, 4}, {4, 8}, {8, 12}, {12, 16}}));
    }

    void aBinWithoutOneIsLoadedInLayers() {
        const Loaded load = cubes({"a", "b"}, 1, false);
        QCOMPARE(loadingSteps(load.problem, load.solution.plan.bins[0]),
                 (std::vector<LoadingStep>{{0, 8}, {8, 16}}));
    }

    void aThousandThinWallsAreJoinedIntoEvenSteps() {
        PackedBin bin;
        for (int piece = 0; piece < 1000; ++piece)
            bin.placements.push_back({{}, cuboidMm(piece * 2, 0, 0, 2, 1000, 1000)});
        const std::vector<LoadingStep> steps = loadingSteps(cubes({"a"}).problem, bin);
        QCOMPARE(std::ssize(steps), mostLoadingSteps);
        int loaded = 0;
        for (const LoadingStep& step : steps) {
            QCOMPARE(step.first, loaded);
            QVERIFY(step.pieces() >= 8 && step.pieces() <= 40);
            loaded = step.end;
        }
        QCOMPARE(loaded, 1000);
    }

    void alikeBinsAreFoundWhereverTheyAre() {
        Plan plan = cubes({"a"}, 6).solution.plan;
        plan.bins[3].placements.pop_back();
        plan.bins[1].placements[0].pinned = true;
        QCOMPARE(alikeBins(plan), (std::vector<AlikeBins>{{0, 1, 2, 4, 5}, {3}}));
        QCOMPARE(binNumbers({0, 1, 2, 4, 6, 7}), QStringLiteral("1–3, 5, 7–8"));
    }

    void marksRunOnPastTheAlphabet() {
        QStringList marks;
        for (const int row : {0, 8, 23, 24, 25, 599, 600})
            marks << CargoWords::markOf(static_cast<ItemId>(row));
        QCOMPARE(marks.join(u' '), "A J Z AA AB ZZ AAA");
    }
};

ESTIVA_TEST(LoadingStepsTest)
#include "loading_steps_test.moc"
