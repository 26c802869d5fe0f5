#include <QTest>

#include "tests/support/registry.h"
#include "tests/support/shaky_load.h"
#include "tests/ui/report/loads.h"
#include "ui/picture/picture.h"
#include "ui/report/poster/poster.h"
#include "ui/scene/scene_filter.h"

#include <QXmlStreamReader>

using namespace estiva;
using namespace estiva::testing;

namespace {

/// The content of every text element; empty if the SVG is not well formed.
QString textIn(const QByteArray& svg) {
    QXmlStreamReader reader(svg);
    QStringList texts;
    while (!reader.atEnd())
        if (reader.readNext() == QXmlStreamReader::StartElement && reader.name() == u"text")
            texts << reader.readElementText();
    return reader.hasError() ? QString() : texts.join(QString());
}

double shareIn(const QImage& image, const QColor& color) {
    int count = 0;
    for (int y = 0; y < image.height(); ++y)
        for (int x = 0; x < image.width(); ++x)
            count += image.pixel(x, y) == color.rgb();
    return static_cast<double>(count) / image.width() / image.height();
}

} // namespace

class PosterTest : public QObject {
    Q_OBJECT

private slots:
    void aPngHasTheChosenSizeAndTheBoxesColours() {
        const Loaded load = cubes({"Fans", "Pumps"});
        const Poster poster = posterOf(load.problem, load.solution.plan, {.view = StandardView::Top});
        for (const QSize size :
             {QSize(smallestPictureSide, smallestPictureSide), QSize(400, 280), QSize(1300, 900)}) {
            const QImage image = QImage::fromData(posterFile(poster, PictureFormat::Png, size), "PNG");
            QCOMPARE(image.size(), size);
            for (const ItemId item : {ItemId{0}, ItemId{1}})
                QVERIFY(shareIn(image, itemColor(load.problem, item)) > 0.03);
        }
    }

    void aGivenCameraFillsThePictureUnlessItIsZoomedIn() {
        const Loaded load = cubes({"Fans"});
        Poster poster = posterOf(load.problem, load.solution.plan);
        const auto share = [&] {
            return shareIn(posterImage(poster, {800, 400}), itemColor(load.problem, {}));
        };
        poster.camera = Camera(StandardView::Top, poster.panels[0].content.bounds(), {300, 900});
        const double whole = share();
        QVERIFY(whole > 0.25);
        poster.camera->zoom(12, {150, 450});
        QVERIFY(share() > whole * 1.3);
    }

    void allBinsShowAlikeOnesOnce() {
        Loaded load = cubes({"Fans", "Pumps"}, 3);
        std::swap(load.solution.plan.bins[2].placements[0], load.solution.plan.bins[2].placements[1]);
        const Poster poster = posterOf(load.problem, load.solution.plan);
        QCOMPARE(poster.panels.size(), 2U);
        QVERIFY(poster.panels[0].caption.startsWith("Containers 1–2 (2 alike)"));
        QCOMPARE(poster.legend.at(0).pieces, 24);
        QVERIFY(poster.warnings.isEmpty());
    }

    void aStepShowsItsBoxesOverTheEarlierOnes() {
        const Loaded load = cubes({"Fans"});
        const Poster poster = posterOf(load.problem, load.solution.plan, {.step = 1});
        const std::vector<SceneBox>& boxes = poster.panels.at(0).content.boxes;
        QCOMPARE(boxes.size(), 8U);
        QCOMPARE(boxes[3].emphasis, Emphasis::Muted);
        QVERIFY(boxes[4].emphasis != Emphasis::Muted);
        QCOMPARE(boxes[4].label, "A");
        QVERIFY_THROWS_EXCEPTION(std::out_of_range, posterOf(load.problem, load.solution.plan, {.step = 4}));
        QVERIFY_THROWS_EXCEPTION(std::out_of_range, posterOf(load.problem, load.solution.plan, {.bin = 1}));
    }

    void drawsTheAdviceUnlessAskedNotTo() {
        const ShakyLoad load;
        const Poster advised = posterOf(load.problem, load.solution.plan);
        const Poster plain = posterOf(load.problem, load.solution.plan, {.securing = false});
        const QColor sign(0xffd23f), net = SceneTheme::paper().advice;
        for (const QColor& color : {sign, net}) {
            QVERIFY(shareIn(posterImage(advised, {800, 500}), color) > 0);
            QCOMPARE(shareIn(posterImage(plain, {800, 500}), color), 0);
        }
        QVERIFY(textIn(posterFile(advised, PictureFormat::Svg)).contains("lashing"));
        QVERIFY(plain.note.isEmpty());
    }

    void aCutTrimsTheAdviceWithTheLoad() {
        const ShakyLoad load;
        const SceneContent whole = posterOf(load.problem, load.solution.plan).panels.at(0).content;
        QCOMPARE(filtered(whole, {.height = 0.9F}).restraints.size(), whole.restraints.size());
        const std::vector<Restraint> front = filtered(whole, {.length = 0.125F}).restraints;
        QVERIFY(!front.empty());
        for (const Restraint& restraint : front)
            QVERIFY(restraint.kind == Restraint::Kind::Filler && restraint.block.hi.x() <= 0.75F);
    }

    void drawsTheBandOnlyWhereItApplies() {
        const auto bandShows = [](int weight) {
            ProblemSpec spec = ShakyLoad::spec();
            spec.items[0].weight = kilograms(weight);
            const Poster poster = posterOf(Problem(spec), ShakyLoad::plan(), {.view = StandardView::Top});
            // The middle of the roof is clear of this load and of its plumb line.
            const SceneContent& scene = poster.panels.at(0).content;
            const Camera camera(StandardView::Top, scene.bounds(), {600, 300});
            const QColor middle = sceneImage(scene, camera, SceneTheme::paper())
                                      .pixelColor(camera.project({3.1F, 1.25F, 2.4F}).toPoint());
            return middle.green() > middle.red() + 30;
        };
        QVERIFY(bandShows(1000));
        QVERIFY(!bandShows(100));
    }

    void namesStayTextInSvg() {
        const Loaded load = cubes({"=1+1", "<b>Fans</b>", "\"A\", B & C\x01", "风扇"});
        const Poster poster =
            posterOf(load.problem, load.solution.plan, {.title = "</svg>", .scene = {.labels = true}});
        const QByteArray svg = posterFile(poster, PictureFormat::Svg);
        QVERIFY(!svg.contains("<image") && !svg.contains("<b>"));
        for (const char* name : {"=1+1", "<b>Fans</b>", "\"A\", B & C", "风扇", "</svg>"})
            QVERIFY2(textIn(svg).contains(QString::fromUtf8(name)), name);
    }

    void saysThatARuleIsBrokenEvenInAnotherBin() {
        Loaded load = cubes({"Fans"}, 2);
        load.solution.plan.bins[1].placements[15].box.at.x = millimetres(1400);
        const Poster poster = posterOf(load.problem, load.solution.plan, {.bin = 0});
        for (const QSize size : {QSize(300, 200), defaultPictureSize})
            QVERIFY(
                textIn(posterFile(poster, PictureFormat::Svg, size)).contains("breaks the loading rules"));
    }

    void aPlanWithNoBinSaysWhatIsLeftOut() {
        const Plan plan{{}, {{{}, 16, LeftOutReason::Stopped}}};
        const QByteArray svg = posterFile(posterOf(cubes({"Fans"}).problem, plan), PictureFormat::Svg);
        QVERIFY(textIn(svg).contains("Left out of the plan: 16"));
    }
};

ESTIVA_TEST(PosterTest)
#include "poster_test.moc"
