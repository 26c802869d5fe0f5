#include "engine/io/files.h"
#include "engine/io/wording.h"
#include "engine/model/presets.h"
#include "engine/solve/solve.h"
#include "tests/support/registry.h"
#include "tests/support/shaky_load.h"
#include "tests/ui/report/browser.h"
#include "tests/ui/report/loads.h"
#include "ui/report/phone/phone_plan.h"

#include <QTest>

using namespace estiva;
using namespace estiva::testing;

/// The page in a real browser, at a phone's width.
class PhonePlanTest : public QObject {
    Q_OBJECT

    /// Always under one name, so that only its content tells one plan from another.
    void open(const Loaded& load, const PhonePlanOptions& options = {}, bool withScripts = true) {
        writeAtomically(folder_.filePath("plan.html"), phonePlan(load.problem, load.solution, options));
        phone_->open(folder_.filePath("plan.html"), withScripts);
    }

    QString heading() {
        return phone_->evaluate("document.querySelector('section.shown :is(h1, h2)').innerText").toString();
    }
    int count(const QString& selector) {
        return phone_->evaluate("document.querySelectorAll('" + selector + "').length").toInt(-1);
    }
    int ticksOnShow() { return count("section.shown :checked"); }
    bool fitsTheWidth() {
        return phone_->evaluate("document.documentElement.scrollWidth") == PhoneBrowser::width;
    }

    QTemporaryDir folder_;
    std::unique_ptr<PhoneBrowser> phone_;

private slots:
    void initTestCase() {
        if (PhoneBrowser::program().isEmpty())
            QSKIP("Chromium is not installed.");
        phone_ = std::make_unique<PhoneBrowser>();
    }

    void cleanup() { QVERIFY2(phone_->complaints().isEmpty(), qPrintable(phone_->complaints().join(u'\n'))); }
    void cleanupTestCase() { phone_.reset(); }

    void goesThroughTheStepsAndBackToTheOverview() {
        open(cubes({"Fans", "Lamps"}), {.title = "Order 7"});
        QCOMPARE(heading(), "Order 7");
        QVERIFY(phone_->tap("#next"));
        QVERIFY(heading().contains("van"));
        for (int step = 1; step <= 4; ++step) {
            QVERIFY(phone_->tap("#next"));
            QCOMPARE(heading(), QStringLiteral("Step %1 of 4").arg(step));
            QVERIFY(phone_->text().contains("Fans"));
            QVERIFY(fitsTheWidth());
            QCOMPARE(phone_
                         ->evaluate("{ const picture = document.querySelector('section.shown img');"
                                    "picture.decode().then(() => picture.naturalWidth) }")
                         .toInt(),
                     720);
        }
        QVERIFY(phone_->tap("#back"));
        QCOMPARE(heading(), "Step 3 of 4");
        QVERIFY(phone_->text().contains("12 of 16 loaded"));
        QVERIFY(phone_->tap("#next") && phone_->tap("#next"));
        QCOMPARE(heading(), "Order 7");
    }

    void remembersTicksForEachPlanAndEachOfItsAlikeLoads() {
        const Loaded three = cubes({"Fans"}, 3);
        open(three);
        QVERIFY(phone_->tap(".entry") && phone_->tap(".grid a:nth-child(2)") && phone_->tap(".loaded"));
        open(three);
        QCOMPARE(heading(), "Step 2 of 4");
        QCOMPARE(ticksOnShow(), 1);
        for (const int copy : {2, 0}) {
            phone_->evaluate(
                QStringLiteral("{ const choice = document.querySelector('select'); choice.selectedIndex = %1;"
                               "choice.dispatchEvent(new Event('change', {bubbles: true})) }")
                    .arg(copy));
            QCOMPARE(ticksOnShow(), copy == 0 ? 1 : 0);
        }

        open(cubes({"Lamps"}, 3));
        QCOMPARE(heading(), "Load plan");
        QCOMPARE(count("progress[value=\"0\"]"), 1);
        open(three);
        QVERIFY(phone_->tap("header a"));
        QCOMPARE(count("progress[value=\"1\"][max=\"12\"]"), 1);
        QVERIFY(phone_->tap(".entry"));
        for (const int step : {1, 2, 3, 4})
            QVERIFY(phone_->tap("#next") && (step == 2 || phone_->tap(".loaded")));
        QVERIFY(phone_->tap("#next") && phone_->tap("#next"));
        QCOMPARE(phone_->evaluate("document.querySelector('select').value").toString(), "No. 2");
        QVERIFY(phone_->tap("header a") && phone_->tap("#clear"));
        open(three);
        QCOMPARE(count("progress[value=\"0\"]"), 1);
    }

    void keepsTicksForNowAndSaysSoWhereNothingCanBeStored() {
        open(cubes({"Kettles"}));
        QVERIFY(!phone_->text().contains("forgotten"));
        phone_->evaluate("Storage.prototype.setItem = () => { throw new Error('refused') }");
        QVERIFY(phone_->tap(".entry") && phone_->tap("#next") && phone_->tap(".loaded") &&
                phone_->tap("header a"));
        QVERIFY(phone_->text().contains("forgotten"));
        QCOMPARE(count("progress[value=\"1\"]"), 1);
    }

    void aStepIsDoneOnlyOnceItIsSecured() {
        const ShakyLoad shaky;
        open({shaky.problem, shaky.solution});
        QVERIFY(phone_->tap(".entry") && phone_->tap("#next") && phone_->tap(".loaded"));
        QVERIFY(phone_->text().contains("needs securing"));
        QCOMPARE(count(".grid a.done"), 0);
        for (int left = count("section.shown .advice input"); left > 0; --left)
            QVERIFY(phone_->tap(".advice input:not(:checked)"));
        QCOMPARE(count(".grid a.done"), 1);

        QVERIFY(phone_->tap("#back") && phone_->tap(".grid a:last-child"));
        const PackedBin& bin = shaky.solution.plan.bins.front();
        const QStringList advice = describe(tasksOf(bin, securingOf(shaky.problem, bin)), shaky.problem, bin);
        QCOMPARE(count("section.shown input"), advice.size());
        for (const QString& sentence : advice + QStringList(securingCaveat()))
            QVERIFY2(phone_->text().contains(sentence), qPrintable(sentence));
    }

    void usersTextStaysTextAndTheWholePlanShowsWithoutScripts() {
        const QStringList names{"</bdi><script>document.title=1</script>",
                                "<img src=x.png> &amp; \"%1\" <!--", "风扇 Ação", QString(150, u'W')};
        std::vector<std::string> plain;
        for (const QString& name : names)
            plain.push_back(name.toStdString());
        const QString title = "</title><b>Order</b>";
        open(cubes(plain), {.title = title}, false);
        for (const QString& words : names + QStringList{title, "Step 1 of 4", "Step 4 of 4"})
            QVERIFY2(phone_->text().contains(words), qPrintable(words));
        QCOMPARE(phone_->evaluate("document.title").toString(), "Load plan · " + title);
        QCOMPARE(count("script"), 1);
        QCOMPARE(count("img:not([src^=data])"), 0);
        QVERIFY(fitsTheWidth());
    }

    void buildsPalletsAndThenLoadsThemByNumber() {
        const Problem problem(
            {.items = {itemMm("Cases", 400, 200, 250, 150)},
             .bins = {*findPreset("20ft")},
             .pallet = BinType{.size = sizeMm(1200, 800, 1000), .deck = Deck{millimetres(144), {}}}});
        open({problem, solve(problem, {.iterations = 3})});
        QCOMPARE(count(".entry"), 3);
        QVERIFY(phone_->text().contains("Make 3 of these"));
        QCOMPARE(count("article .grid input"), 4);
        QVERIFY(phone_->tap(".entry"));
        QVERIFY(phone_->text().contains("Layer"));
        QVERIFY(phone_->tap("#next") && phone_->tap("a[href^='#load']") && phone_->tap("#next"));
        QVERIFY(phone_->text().contains("Pallet 1 · Cases"));
    }

    void aBigPlanLosesIts3DPicturesFirstAndNoWords() {
        const Loaded load = cubes({"Fans"});
        for (const auto& [most, pictures] : {std::pair{900, 9}, {8, 5}, {3, 3}}) {
            open(load, {.mostPictures = most}, false);
            QCOMPARE(count("img"), pictures);
            QCOMPARE(phone_->text().count("The PDF has it"), most == 3 ? 2 : 0);
            QCOMPARE(phone_->text().count("From the front"), 4);
        }
    }

    void mayHoldOneLoadAlone() {
        Loaded load = cubes({"Fans"}, 3);
        load.solution.plan.bins[1].placements.resize(8);
        open(load, {.bin = 1});
        QCOMPARE(count(".entry"), 1);
        QVERIFY(phone_->tap("#next") && phone_->tap("#next"));
        QCOMPARE(heading(), "Step 1 of 2");
    }

    void saysWhatIsBrokenOrLeftOut() {
        Loaded load = cubes({"Fans"});
        auto& pieces = load.solution.plan.bins.front().placements;
        pieces.pop_back();
        pieces[1].box = pieces[0].box;
        load.solution.plan.leftOut.push_back({ItemId{0}, 1});
        open(load);
        QVERIFY(phone_->text().contains("Left out"));
        QVERIFY(phone_->tap("#next") && phone_->tap("#next"));
        QVERIFY(phone_->text().startsWith("This plan breaks the loading rules"));
    }
};

ESTIVA_TEST(PhonePlanTest)
#include "phone_plan_test.moc"
