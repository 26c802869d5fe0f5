#include <QTest>

#include "engine/io/files.h"
#include "engine/io/wording.h"
#include "engine/model/presets.h"
#include "engine/solve/solve.h"
#include "tests/support/registry.h"
#include "tests/support/shaky_load.h"
#include "tests/ui/report/loads.h"
#include "ui/report/load_plan/load_plan.h"

#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>

using namespace estiva;
using namespace estiva::testing;

namespace {

/// What one of Poppler's tools prints about the load plan; "FILE" stands for the PDF.
QString askPoppler(const LoadPlan& plan, const QString& tool, QStringList arguments) {
    const QTemporaryDir folder;
    writeAtomically(folder.filePath("plan.pdf"), plan.pdf());
    QProcess process;
    process.start(tool, arguments.replaceInStrings("FILE", folder.filePath("plan.pdf")));
    if (!process.waitForFinished())
        qWarning("%s did not run; it is part of Poppler", qPrintable(tool));
    return QString::fromUtf8(process.readAllStandardOutput());
}

/// The text of each page, with single spaces.
QStringList pagesOf(const Loaded& load, const LoadPlanOptions& options = {}) {
    QStringList pages =
        askPoppler({load.problem, load.solution, options}, "pdftotext", {"-layout", "FILE", "-"})
            .split(u'\f', Qt::SkipEmptyParts);
    for (QString& page : pages)
        page = page.simplified();
    return pages;
}

} // namespace

class LoadPlanTest : public QObject {
    Q_OBJECT

private slots:
    void hasASummaryASheetAndSteps() {
        const QStringList pages = pagesOf(cubes({"Fans", "Pumps"}), {.title = "Order 7"});
        QVERIFY(pages.size() >= 3);
        QVERIFY(pages[0].contains("Order 7"));
        QVERIFY(pages[0].contains("160 kg"));
        QVERIFY(pages[1].contains("From above") && pages[1].contains("From the side"));
        QVERIFY(pages[1].contains(
            QRegularExpression("Centre of gravity: 1,?000 mm from the front wall, 500 mm")));
        QVERIFY(pages[1].contains("Pumps 8 500 × 500 × 500 mm 80 kg"));
        QVERIFY(pages.last().contains("Step 4 of 4"));
        QVERIFY(pages.last().contains(QStringLiteral("Page %1 of %1").arg(pages.size())));
        QVERIFY(!pages.join(u' ').contains("breaks"));
        QCOMPARE(pagesOf(cubes({"Fans"}), {.steps = false}).size(), 2);
    }

    void hasABuildSheetForEachDifferentPalletAndLoadsThemByNumber() {
        const Problem problem(
            {.items = {itemMm("Cases", 400, 200, 250, 150)},
             .bins = {*findPreset("20ft")},
             .pallet = BinType{.size = sizeMm(1200, 800, 1000), .deck = Deck{millimetres(144), {}}}});
        const QStringList pages = pagesOf({problem, solve(problem, {.iterations = 3})});
        QCOMPARE(pages.filter("Make 3 of these").size(), 1);
        QCOMPARE(pages.filter("Make 1 of these").size(), 1);
        QVERIFY(pages.filter("Make 3 of these")[0].contains("Layers 1, 3"));
        const QString steps = pages.filter("Deep × wide × high").join(u' ');
        for (int pallet = 1; pallet <= 4; ++pallet)
            QCOMPARE(steps.count(QStringLiteral("Pallet %1 · Cases").arg(pallet)), 1);
    }

    void comesInBothPapersAndHoldsNoBitmap() {
        const Loaded load = cubes({"Fans"});
        const auto on = [&](Paper paper) { return LoadPlan(load.problem, load.solution, {.paper = paper}); };
        QVERIFY(askPoppler(on(Paper::A4), "pdfinfo", {"FILE"}).contains("595 x 842"));
        QVERIFY(askPoppler(on(Paper::Letter), "pdfinfo", {"FILE"}).contains("612 x 792"));
        // The two lines are the list's headings.
        QCOMPARE(askPoppler(on(Paper::A4), "pdfimages", {"-list", "FILE"}).count(u'\n'), 2);
    }

    void showsAlikeBinsOnceWithTheirCount() {
        const QStringList pages = pagesOf(cubes({"Fans"}, 3));
        QCOMPARE(pages.size(), pagesOf(cubes({"Fans"})).size());
        QVERIFY(pages.value(1).contains("Containers 1–3 (3 alike)"));
    }

    void aLongSummaryCitesTheRightPage() {
        Loaded load = cubes({"Fans"});
        ProblemSpec spec = load.problem.spec();
        while (spec.items.size() < 70) {
            load.solution.plan.leftOut.push_back(
                {static_cast<ItemId>(spec.items.size()), 1, LeftOutReason::TooLarge});
            spec.items.push_back(itemMm("Mast " + std::to_string(spec.items.size()), 9000, 100, 100));
        }
        load.problem = Problem(spec);
        const QStringList pages = pagesOf(load, {.steps = false});
        QVERIFY(pages.size() > 3);
        QVERIFY(pages[0].contains("Left out: 69"));
        QVERIFY2(pages[0].contains(
                     QRegularExpression(QStringLiteral("van 1 16 160 kg \\S+ %1 ").arg(pages.size()))),
                 qPrintable(pages[0]));
        QCOMPARE(pages.join(u' ').count("Mast 69 "), 2);
    }

    void saysOnEveryPageThatARuleIsBroken() {
        Loaded load = cubes({"Fans"});
        load.solution.plan.bins[0].placements[15].box.at.x = millimetres(1400);
        const QStringList pages = pagesOf(load);
        QVERIFY(pages.size() >= 3);
        for (const QString& page : pages)
            QVERIFY(page.contains("This plan breaks the loading rules"));
        const QString violation = planWarnings(load.problem, load.solution.plan).at(0).text;
        QVERIFY(pages[0].contains(violation) && pages[1].contains(violation));
    }

    void warnsOfABinOutOfBalance() {
        Loaded load = cubes({"Fans"});
        ProblemSpec spec = load.problem.spec();
        spec.items[0].weight = kilograms(600);
        load.problem = Problem(spec);
        load.solution.plan.bins[0].placements.resize(4);
        load.solution.plan.leftOut = {{{}, 12, LeftOutReason::SetAside}};
        const QStringList pages = pagesOf(load);
        const QString warning = planWarnings(load.problem, load.solution.plan).at(0).text.simplified();
        QVERIFY(pages.value(0).contains(warning) && pages.value(1).contains(warning));
        QVERIFY(!pages[0].contains("breaks"));
    }

    void mentionsTheBandOnlyWhereItApplies() {
        Loaded load = cubes({"Fans"});
        const auto sheet = [&] { return pagesOf(load, {.steps = false}).value(1); };
        QVERIFY(!sheet().contains("within 5%"));
        ProblemSpec spec = load.problem.spec();
        spec.items[0].weight = kilograms(600);
        load.problem = Problem(spec);
        QVERIFY(sheet().contains("within 5% of the middle, lengthwise and across."));
        spec.bins[0].axles = findPreset("trailer-eu")->axles;
        load.problem = Problem(spec);
        QVERIFY(sheet().contains("within 5% of the middle across.") &&
                sheet().contains("Tractor: steering axle"));
    }

    void putsEachPieceOfAdviceOnItsStep() {
        const ShakyLoad load;
        const QStringList parts =
            pagesOf({load.problem, load.solution}).join(u' ').split(QRegularExpression("Step \\d of 2"));
        QCOMPARE(parts.size(), 3);
        QVERIFY(parts[0].contains("not a lashing calculation"));
        const auto partsWith = [&](const char* words) {
            QList<int> found;
            for (int part = 0; part < parts.size(); ++part)
                if (parts[part].contains(QString::fromUtf8(words)))
                    found << part;
            return found;
        };
        QCOMPARE(partsWith("Secure 1 × =Carton %2"), (QList{0, 2}));
        QCOMPARE(partsWith("Secure 1 × <b>Locker</b>"), (QList{0, 2}));
        QCOMPARE(partsWith("Put a net"), (QList{0, 2}));
        QCOMPARE(partsWith("Fill or brace"), (QList{0, 1, 2}));
    }

    void namesStayText() {
        const std::vector<std::string> names{"=1+1", "<b>Fans</b> %1", "\"A\", B & (C)\\", "风扇纸箱"};
        const QStringList pages = pagesOf(cubes(names));
        QVERIFY(pages.size() >= 3);
        for (const std::string& name : names)
            for (const QString& page : {pages[0], pages[1], pages.last()})
                QVERIFY2(page.contains(QString::fromStdString(name)), name.c_str());
    }

    void aPlanWithNoBinIsASummary() {
        Loaded load = cubes({"Fans"});
        load.solution.plan = {{}, {{{}, 16, LeftOutReason::Stopped}}};
        const QStringList pages = pagesOf(load);
        QCOMPARE(pages.size(), 1);
        QVERIFY(pages[0].contains("Left out: 16"));
    }

    void stopsOnRequest() {
        const Loaded load = cubes({"Fans"});
        const LoadPlan plan(load.problem, load.solution);
        std::stop_source stop;
        int reports = 0;
        const Watch watch{stop.get_token(), [&](double) { reports += stop.request_stop() ? 1 : 2; }};
        QVERIFY_THROWS_EXCEPTION(ReadCancelled, plan.pdf(watch));
        QCOMPARE(reports, 1);
    }
};

ESTIVA_TEST(LoadPlanTest)
#include "engine/solve/solve.h"
#include "load_plan_test.moc"
#include "tests/support/builders.h"
