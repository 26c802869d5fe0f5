#include <QTest>

#include "engine/io/input.h"
#include "tests/app/sandbox.h"
#include "tests/support/registry.h"

#include <QJsonArray>

using namespace estiva;
using namespace estiva::testing;

/// Drums, groups, classes and obstacles on the command line.
class CargoRulesTest : public QObject {
    Q_OBJECT

    QString wishes_ = QFINDTESTDATA("wishes");

private slots:
    void aWishComesTrue_data() {
        QTest::addColumn<QString>("flags");
        QTest::addColumn<int>("bins");
        QTest::newRow("two-of-a-class-per-bin.csv") << "--bin 6x10x5 --limit limited=2" << 2;
        QTest::newRow("groups-stay-together.csv") << "--bin 100x100x100 --together" << 3;
        QTest::newRow("only-on-the-same-kind.csv") << "--bin 2400x1200x2000" << 2;
        QTest::newRow("staggered-drums.csv") << "--bin 1200x800x120" << 1;
        QTest::newRow("drums-in-20ft.csv") << "--bin 20ft" << 1;
        QTest::newRow("wheel-arches.csv")
            << "--unit mm --bin "
               "3000x1700x500,obstacle=1000:0:0:1000x250x500,obstacle=1000:1450:0:1000x250x500"
            << 2;
    }
    void aWishComesTrue() {
        QFETCH(QString, flags);
        QFETCH(int, bins);
        const Sandbox box;
        QVERIFY(QFile::copy(wishes_ + '/' + QTest::currentDataTag(), "wish.csv"));
        const QJsonObject summary =
            box.run("pack wish.csv --iterations 10 --json --out plan.csv --out plan.estiva " + flags).json();
        QCOMPARE(summary["bins"].toInt(), bins);
        QCOMPARE(summary["packed"], summary["pieces"]);
        COMPARE_STATUS(box.run("check wish.csv plan.csv " + flags), 0);
        COMPARE_STATUS(box.run("check plan.estiva"), 0);
        for (const char* algorithm : {"hv", "hl", "h1", "sa"})
            QVERIFY(
                box.run("pack wish.csv --iterations 3 --json --algorithm " + QString(algorithm) + ' ' + flags)
                    .json()["bins"]
                    .toInt() >= bins);
    }

    void labelsBindOnlyUnderTheirOptions() {
        const Sandbox box;
        const QByteArray heading = "name,length,width,height,quantity,Group,Class,Customer\n";
        box.write("list.csv",
                  heading +
                      "A,100,100,30,2,x,food,=Ann\nB,100,100,20,3,x,soap,Bo\nC,100,100,30,2,y,food,Cy\n");
        const QString pack = "pack list.csv --bin 100x100x100 --iterations 5 --out plan.csv";
        QCOMPARE(box.run(pack + " --json").json()["bins"].toInt(), 2);
        QVERIFY(box.read("plan.csv").split('\n')[0].trimmed().endsWith("at_risk"));
        const Ran parted =
            box.run("check list.csv plan.csv --bin 100x100x100 --together --map group=Customer");
        QCOMPARE(parted.status, 1);
        VERIFY_SAYS(parted.out + parted.error, "is parted from its group");

        QCOMPARE(box.run(pack + " --json --together --map group=Customer").json()["bins"].toInt(), 3);
        QVERIFY(box.read("plan.csv").contains(",'=Ann"));
        VERIFY_SAYS(box.run(pack + " --json --together").json()["warnings"][0].toString(),
                    R"(The group "x")");
        QCOMPARE(box.run(pack + " --json --apart food,soap --limit food=3").json()["bins"].toInt(), 3);
        VERIFY_SAYS(box.run(pack + " --apart food,saop").error, R"("saop", but no row)");
        for (const char* slip : {"--apart food", "--apart food,Food", "--limit food", "--limit food=-1",
                                 "--limit food=2m", "--limit =2"})
            COMPARE_STATUS(box.run(pack + ' ' + slip), 2);
    }

    void aDiameterMakesADrum() {
        const Sandbox box;
        box.write("drums.csv", "Item;Diameter (cm);Height (cm);Qty\nOil;59,5;88;4\n");
        const ItemType drum = openInput("drums.csv").project.spec.items.at(0);
        QVERIFY(drum.isDrum());
        QVERIFY((drum.size == Size{millimetres(595), millimetres(595), millimetres(880)}));
        box.write("mixed.csv", "name,length (mm),width (mm),height (mm),diameter "
                               "(cm)\nOil,,,880,60\nCrate,800,600,500,\nPlates,300,320,200,28\n");
        const std::vector<ItemType> items = openInput("mixed.csv").project.spec.items;
        QVERIFY(items.at(0).isDrum() && !items.at(1).isDrum() && !items.at(2).isDrum());
        QVERIFY(items[0].size.width == millimetres(600));
        box.write("oval.csv", "name,length,width,height,shape\nOil,60,50,88,drum\n");
        VERIFY_SAYS(box.run("pack oval.csv --bin 100x100x100").error, "row 2, column 5");
    }

    void obstaclesAddUpAndMustBeInside() {
        const Sandbox box;
        COMPARE_STATUS(
            box.run("convert order.csv --out van.estiva --bin panel-van,obstacle=0:0:0:500x1870x200:bearing"),
            0);
        const std::vector<Obstacle> obstacles = openInput("van.estiva").project.spec.bins[0].obstacles;
        QCOMPARE(obstacles.size(), 3U);
        QVERIFY(obstacles[2].bearing && !obstacles[0].bearing);
        VERIFY_SAYS(box.run("pack order.csv --bin 20ft,obstacle=5800:0:0:200x200x200").error,
                    "inside the cargo space");
        VERIFY_SAYS(box.run("pack order.csv --bin 20ft,obstacle=200x200x200").error, "X:Y:Z:LxWxH");
    }
};

ESTIVA_TEST(CargoRulesTest)
#include "cargo_rules_test.moc"
