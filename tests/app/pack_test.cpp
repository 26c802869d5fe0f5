#include <QTest>

#include "tests/app/sandbox.h"
#include "tests/support/registry.h"

#include <QImage>
#include <QJsonArray>

using namespace estiva::testing;

class PackCommandTest : public QObject {
    Q_OBJECT

private slots:
    void printsTheContractsJson() {
        const Sandbox box;
        box.write("cubes.csv", "length,width,height,quantity\n10,10,10,12\n");
        const Ran ran = box.run("pack cubes.csv --bin 20x20x20,cost=7.5 --json");
        COMPARE_STATUS(ran, 0);
        QCOMPARE(ran.error, QString());
        const QJsonObject expected{
            {"bins", 2},    {"lower_bound", 2}, {"optimal", true}, {"pieces", 12},
            {"packed", 12}, {"fill", 0.75},     {"cost", 15},      {"left_out", QJsonArray()}};
        for (const QString& key : expected.keys())
            QCOMPARE(ran.json()[key].toVariant(), expected[key].toVariant());
        QVERIFY(ran.json()["seconds"].isDouble());
    }

    void writesEveryFormat() {
        const Sandbox box;
        COMPARE_STATUS(box.run("pack order.csv --bin 20ft --algorithm hv --size 400x300 --paper letter --out "
                               "p.csv --out p.json "
                               "--out p.xlsx --out p.png --out p.svg --out p.PDF --out p.estiva"),
                       0);
        QVERIFY(box.read("p.csv").contains(
            "bin,bin_type,step,name,x (mm),y (mm),z (mm),length (mm),width (mm),height (mm),weight"));
        QCOMPARE(box.read("p.csv").count('\n'), 24);
        QCOMPARE(QJsonDocument::fromJson(box.read("p.json"))["packed"].toInt(), 23);
        QVERIFY(box.read("p.xlsx").startsWith("PK"));
        QCOMPARE(QImage("p.png").size(), QSize(400, 300));
        QVERIFY(box.read("p.svg").contains("Carton"));
        QVERIFY(box.read("p.PDF").contains("612.000000 792.000000"));
        COMPARE_STATUS(box.run("export p.estiva --out again.csv"), 0);
        QCOMPARE(box.read("again.csv"), box.read("p.csv"));
    }

    void leavesOutWhatFitsNoBinAndPacksTheRest() {
        const Sandbox box;
        const Ran ran =
            box.run("pack order.csv --bin 900x800x900 --unit mm --algorithm hv --json --out p.csv");
        COMPARE_STATUS(ran, 3);
        const QJsonObject left = ran.json()["left_out"].toArray().at(0).toObject();
        QCOMPARE(left["name"].toString(), "Crate");
        QCOMPARE(left["quantity"].toInt(), 3);
        QVERIFY(!left["reason"].toString().isEmpty());
        QCOMPARE(box.read("p.csv").count('\n'), 21);
    }

    void givesOnePlanWhateverTheOrderOfRows() {
        const Sandbox box;
        QByteArrayList rows{"a,31,22,17,9", "b,25,25,40,7", "c,12,48,20,11", "d,33,30,29,5"};
        for (const QString name : {"first", "second"}) {
            box.write("list.csv", "name,length,width,height,quantity\n" + rows.join('\n'));
            COMPARE_STATUS(box.run("pack list.csv --bin 70x60x60 --iterations 3 --threads 2 --seed 9 --out " +
                                   name + ".json"),
                           0);
            std::ranges::reverse(rows);
        }
        const auto placements = [&](const QString& name) {
            QJsonArray all;
            for (const QJsonValue load : QJsonDocument::fromJson(box.read(name))["loads"].toArray()) {
                for (const QJsonValue placement : load["placements"].toArray()) {
                    QJsonObject withoutRow = placement.toObject();
                    withoutRow.remove("item");
                    all << withoutRow;
                }
            }
            return all;
        };
        QCOMPARE(placements("first.json").size(), 32);
        QCOMPARE(placements("first.json"), placements("second.json"));
    }

    void appliesTheFlagsForEquipmentAndRules() {
        const Sandbox box;
        box.write("one.csv", "name,length (mm),width (mm),height (mm),quantity\nbox,620,400,1000,4\n");
        const auto figure = [&](const QString& flags, const char* key = "bins") {
            return box.run("pack one.csv --rotation fixed --algorithm hv --json " + flags)
                .json()[key]
                .toInt();
        };
        QCOMPARE(figure("--bin pallet-eur"), 2);
        QCOMPARE(figure("--bin pallet-eur --overhang 2cm --support 0"), 1);
        QCOMPARE(figure("--bin pallet-eur --clearance 1"), 4);
        QCOMPARE(figure("--bin pallet-eur --max-bins 1", "packed"), 2);
        QCOMPARE(figure("--bin 20ft --door 2000x999", "pieces") -
                     figure("--bin 20ft --door 2000x999", "packed"),
                 4);
    }

    void warnsOfAnAxleOverItsLimit() {
        const Sandbox box;
        const Ran ran = box.run("pack order.csv --bin 20ft --algorithm hv --axles 0:100,5.8m:0.1t");
        COMPARE_STATUS(ran, 0);
        VERIFY_SAYS(ran.error, "axle");
    }

    void saysHowManyMoreFit() {
        const Sandbox box;
        box.write("cubes.csv", "name,length,width,height,quantity\ncube,10,10,10,5\n");
        const Ran ran = box.run("pack cubes.csv --bin 20x20x20 --more cube --json");
        QCOMPARE(ran.json()["more"].toArray().at(0)["quantity"].toInt(), 3);
    }

    void writesTheTraceAndItsPictures() {
        const Sandbox box;
        box.write("three.txt", "3 10 10 10\n5 5 5\n5 5 4\n2 3 4\n");
        COMPARE_STATUS(
            box.run("pack three.txt --algorithm hv --trace t.csv --step-images s.png --size 320x200"), 0);
        QCOMPARE(box.read("t.csv").count('\n'), 4);
        QCOMPARE(QDir().entryList({"s-*.png"}).size(), 3);
    }

    void packsAProjectWithItsOwnSettings() {
        const Sandbox box;
        COMPARE_STATUS(box.run("pack order.csv --bin pallet-eur --algorithm hl --out p.estiva"), 0);
        const QJsonObject again = box.run("pack p.estiva --json").json();
        QCOMPARE(again["algorithm"].toString(), "hl");
        const Ran improved =
            box.run("pack p.estiva --improve --algorithm best --iterations 2 --json --out p.estiva");
        COMPARE_STATUS(improved, 0);
        QVERIFY(improved.json()["bins"].toInt() <= again["bins"].toInt());
    }

    void appliesOptionsToAProject() {
        const Sandbox box;
        COMPARE_STATUS(box.run("pack order.csv --bin 20ft --algorithm hv --out p.estiva"), 0);
        const QJsonObject inCm = box.run("pack p.estiva --unit cm --bin 400x200x200 --json").json();
        QCOMPARE(inCm["unit"].toString(), "cm");
        QCOMPARE(inCm["packed"].toInt(), 23);
        QCOMPARE(box.run("pack p.estiva --door 234x227cm --json").json()["packed"].toInt(), 23);
        QCOMPARE(box.run("pack p.estiva --improve --iterations 1 --json").json()["algorithm"].toString(),
                 "best");
        COMPARE_STATUS(box.run("pack p.estiva --improve --algorithm hv"), 2);
    }

    void dropsDamagedDecisionsAndWritesNoProjectItCannotRead() {
        const Sandbox box;
        COMPARE_STATUS(box.run("pack order.csv --bin 20ft --algorithm hv --out p.estiva --out p.csv"), 0);
        QJsonObject project = QJsonDocument::fromJson(box.read("p.estiva")).object();
        QJsonObject plan = project["plan"].toObject();
        plan["decisions"] =
            QJsonDocument::fromJson(R"({"bins":[{"type":0,"placements":[[0,0,0,0,9,9,9]]}]})").object();
        project["plan"] = plan;
        box.write("bad.estiva", QJsonDocument(project).toJson());
        const Ran ran = box.run("export bad.estiva --trace t.csv");
        COMPARE_STATUS(ran, 0);
        VERIFY_SAYS(ran.error, "decisions");

        box.write("more.csv", box.read("p.csv") + "2,20ft,1,Crate,0,0,0,1000,800,900,200,,\n");
        VERIFY_SAYS(box.run("export order.csv more.csv --bin 20ft --out more.estiva").error, "cannot hold");
        QVERIFY(box.read("more.estiva").isEmpty());
        COMPARE_STATUS(box.run("export order.csv p.csv --bin 20ft --out same.estiva"), 0);
        QVERIFY(box.run("export same.estiva --json").json()["edited"].toBool());
    }

    void showsProgressOnATerminalOnly() {
        const Sandbox box;
        const QString line = "pack order.csv --bin 20ft --algorithm hv";
        QVERIFY(box.run(line, true).error.contains("%  "));
        QVERIFY(!box.run(line).error.contains('\r'));
    }

    void convertsToAListThatReadsTheSame() {
        const Sandbox box;
        box.write("odd.csv", "Ref;A;B;C;Boxes\n=1+1;1,5;2;3;4\n");
        COMPARE_STATUS(
            box.run("convert odd.csv --unit cm --map name=Ref --map length=A --map width=B --map height=C "
                    "--map quantity=Boxes --out a.csv --out a.xlsx"),
            0);
        QVERIFY(box.read("a.csv").contains("length (cm)"));
        QVERIFY(box.read("a.csv").contains(",1.5,2,3,4,"));
        COMPARE_STATUS(box.run("convert a.xlsx --sheet 1 --out b.csv"), 0);
        QCOMPARE(box.read("b.csv"), box.read("a.csv"));
    }
};
ESTIVA_TEST(PackCommandTest)

#include "pack_test.moc"
