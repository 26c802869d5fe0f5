#include <QTest>

#include "tests/app/sandbox.h"
#include "tests/support/registry.h"

using namespace estiva::testing;

class BadInputTest : public QObject {
    Q_OBJECT

private slots:
    void namesThePlace_data() {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("place");
        const QByteArray start = "name,length,width,height,quantity\nsound,1,2,3,4\n";
        QTest::newRow("empty") << QByteArray() << "bad.csv";
        QTest::newRow("binary") << QByteArray("\177ELF\2\1\1\0\0\0\0\0\0\0\0\0\3\0>\0\1\0\0\0", 24)
                                << "bad.csv";
        QTest::newRow("truncated") << start + "cut,10,2"
                                   << "bad.csv, row 3";
        QTest::newRow("truncated MPV") << QByteArray("3 10 10 10\n1 2 3\n4 5") << "bad.csv, row 3";
        QTest::newRow("truncated project")
            << QByteArray("{\"format\": \"estiva\", \"version\": 1, \"ite") << "bad.csv";
        QTest::newRow("zero") << start + "flat,1,2,0,1\n"
                              << "bad.csv, row 3, column 4";
        QTest::newRow("negative") << start + "less,1,-2,3,1\n"
                                  << "bad.csv, row 3, column 3";
        QTest::newRow("not a number") << start + "word,1,2,3,many\n"
                                      << "bad.csv, row 3, column 5";
    }
    void namesThePlace() {
        QFETCH(QByteArray, content);
        QFETCH(QString, place);
        const Sandbox box;
        box.write("bad.csv", content);
        box.write("old.csv", "old");
        for (const QString command : {"pack", "convert"}) {
            const Ran ran = box.run(command + " bad.csv --bin 9x9x9 --out old.csv");
            COMPARE_STATUS(ran, 2);
            VERIFY_SAYS(ran.error, place);
            QCOMPARE(ran.out, QString());
            QCOMPARE(box.read("old.csv"), "old");
        }
    }

    void namesTheBadArgument_data() {
        QTest::addColumn<QString>("word");
        const std::vector<std::pair<const char*, const char*>> cases{
            {"", "command"},
            {"stow order.csv", "stow"},
            {"bench", "standard"},
            {"pack", "FILE"},
            {"pack order.csv extra.csv", "extra.csv"},
            {"pack absent.csv --bin 20ft", "absent.csv"},
            {"pack order.csv", "--bin"},
            {"pack order.csv --bin", "--bin"},
            {"pack order.csv --bin 41ft", "41ft"},
            {"pack order.csv --bin 0x10x10", "0x10x10"},
            {"pack order.csv --bin 20ft --colour red", "colour"},
            {"pack order.csv --bin 20ft --support 120", "--support 120"},
            {"pack order.csv --bin 20ft --max-bins 0", "--max-bins 0"},
            {"pack order.csv --bin 20ft --time nan", "--time nan"},
            {"pack order.csv --bin 20ft --time 1 --iterations 1", "not both"},
            {"pack order.csv --bin 20ft --algorithm magic", "best, hv"},
            {"pack order.csv --bin 20ft --unit yard", "--unit yard"},
            {"pack order.csv --bin 20ft --clearance -1", "--clearance -1"},
            {"pack order.csv --bin 20ft --overhang 10", "pallet"},
            {"pack order.csv --bin 20ft --door 10", "--door 10"},
            {"pack order.csv --bin 20ft --axles 1:2", "--axles 1:2"},
            {"pack order.csv --bin 20ft --size 1x1", "--size 1x1"},
            {"pack order.csv --bin 20ft --more Vase", "Vase"},
            {"pack order.csv --bin 20ft --improve", "project"},
            {"pack order.csv --bin 20ft --out plan.doc", ".pdf"},
            {"pack order.csv --bin 20ft --out nowhere/plan.csv", "nowhere"},
            {"pack order.csv --bin 20ft --out ./order.csv", "overwrite"},
            {"pack order.csv --bin 20ft --algorithm hv --show-bin 2 --out p.png", "--show-bin"},
            {"check order.csv --bin 20ft", "no plan"},
            {"bench standard --classes 3-1", "--classes 3-1"},
            {"bench cases order.csv", "order.csv, row 1"},
        };
        for (const auto& [line, word] : cases)
            QTest::newRow(line) << word;
    }
    void namesTheBadArgument() {
        QFETCH(QString, word);
        const Ran ran = Sandbox().run(QTest::currentDataTag());
        COMPARE_STATUS(ran, 2);
        VERIFY_SAYS(ran.error, word);
    }

    void asksForTheUnitThatAPresetNeeds() {
        const Sandbox box;
        box.write("bare.csv", "length,width,height\n120,80,95\n60,40,32\n");
        const Ran ran = box.run("pack bare.csv --bin 40hc");
        COMPARE_STATUS(ran, 2);
        VERIFY_SAYS(ran.error, "--unit cm");
        COMPARE_STATUS(box.run("pack bare.csv --bin 40hc --unit cm"), 0);
    }

    void keepsControlCharactersFromTheTerminal() {
        const Sandbox box;
        const Ran ran = box.run("pack order.csv --bin 20ft --more \033[2J");
        VERIFY_SAYS(ran.error, "[2J");
        QVERIFY(!ran.error.contains('\033'));
    }
};
ESTIVA_TEST(BadInputTest)

#include "bad_input_test.moc"
