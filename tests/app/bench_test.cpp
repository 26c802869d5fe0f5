#include <QTest>

#include "tests/app/sandbox.h"
#include "tests/support/registry.h"

using namespace estiva::testing;

class BenchCommandTest : public QObject {
    Q_OBJECT

    /// A cell of the last row of a CSV table.
    static QString total(const Ran& ran, const QString& column) {
        const QStringList heading = ran.out.section(u'\n', 0, 0).trimmed().split(u',');
        return ran.lastLine().split(u',').value(heading.indexOf(column));
    }

private slots:
    void sumsTheSameBinsAsPackingEachInstance() {
        const Sandbox box;
        int bins = 0;
        for (int instance = 1; instance <= 10; ++instance) {
            box.write("mpv.txt",
                      box.run("generate --class 1 --items 50 --instance " + QString::number(instance))
                          .out.toUtf8());
            bins += box.run("pack mpv.txt --algorithm hv --json").json()["bins"].toInt();
        }
        box.write("records.csv", "class,n,BRKGA_VND\n1,50,12.3\n1,100,45.6\n");
        const Ran ran =
            box.run("bench standard --classes 1 --items 50 --algorithm hv --records records.csv --csv");
        COMPARE_STATUS(ran, 0);
        QCOMPARE(total(ran, "bins").toInt(), bins);
        QCOMPARE(total(ran, "record"), "123");
    }

    void sumsTheBounds() {
        QCOMPARE(total(Sandbox().run("bench bounds --classes 4 --items 50 --csv"), "L2"), "287");
    }

    void setsFillsBesideThePublishedOnes() {
        const Sandbox box;
        box.write("BR1.txt", "2\n1 7\n10 10 10\n1\n1 5 1 5 1 5 1 9\n2 8\n10 10 10\n1\n1 10 1 10 1 6 1 2\n");
        box.write("records.csv", "class,instance_0based,free_30s,support_30s\n1,0,90,80\n1,1,50,40\n");
        const QString line = "bench orlib BR1.txt --algorithm hv --records records.csv --csv ";
        const Ran ran = box.run(line + "--max-bins 1");
        COMPARE_STATUS(ran, 0);
        QCOMPARE(total(ran, "fill"), "80.00");
        QCOMPARE(total(ran, "published_fill"), "70.00");
        QCOMPARE(total(box.run(line + "--max-bins 1 --support 100 --problems 2"), "published_fill"), "40.00");
        QCOMPARE(total(box.run(line), "published_fill"), QString());
    }

    void runsTheCasesOfAnIndex() {
        const Sandbox box;
        box.write("cubes.csv", "length,width,height,quantity,weight\n10,10,10,5,10\n");
        box.write("index.csv", "file,bin,bins\ncubes.csv,\"22x22x22,max-weight=35\",2\n");
        const Ran ran = box.run("bench cases index.csv");
        COMPARE_STATUS(ran, 0);
        QCOMPARE(ran.lastLine(), "At the fewest bins: 1 of 1.");
    }

    void saysWhenItWasCutShort() {
        std::stop_source interrupt;
        interrupt.request_stop();
        const Ran ran = Sandbox().run("bench standard", false, interrupt.get_token());
        COMPARE_STATUS(ran, 130);
        VERIFY_SAYS(ran.error, "0 of 320");
    }
};
ESTIVA_TEST(BenchCommandTest)

#include "bench_test.moc"
