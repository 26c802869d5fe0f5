#include <QTest>

#include "engine/io/files.h"
#include "engine/io/input.h"
#include "engine/model/presets.h"
#include "engine/solve/solve.h"
#include "tests/support/builders.h"
#include "tests/support/registry.h"

#include <QJsonDocument>

using namespace estiva;
using namespace estiva::testing;

namespace {

QByteArray versionOne() {
    return readFile(sourcePath("tests/engine/io/files/version-1.estiva"));
}

QByteArray versionTwo() {
    return readFile(sourcePath("tests/engine/io/files/version-2.estiva"));
}

QByteArray equipmentVersionOne() {
    return readFile(sourcePath("tests/engine/io/files/equipment-version-1.json"));
}

template <class Read>
QString refusalOf(const Read& read) {
    try {
        read();
    } catch (const InputError& error) {
        return error.message();
    }
    return "It opened.";
}

} // namespace

class ProjectTest : public QObject {
    Q_OBJECT

private slots:
    void opensVersionOne() {
        const Input input = readInput(versionOne(), {});
        const Project& project = input.project;
        QCOMPARE(input.kind, InputKind::Project);
        QVERIFY(input.notices.empty());
        QCOMPARE(project.spec.unit, LengthUnit::Centimetre);
        QCOMPARE(project.spec.rules.support, percent(75));
        QCOMPARE(project.spec.items[0].size.length, Length(469'900'000));
        QCOMPARE(project.spec.items[0].weight, Weight(13'607'771));
        QCOMPARE(project.spec.items[1].size.width, millimetres(-5));
        QCOMPARE(project.spec.bins[0].axles->front.position, millimetres(-200));
        QCOMPARE(project.options.seed, ~std::uint64_t());
        QCOMPARE(project.typed.at(0).text, "12o");
        QCOMPARE(project.plan->problem.items().size(), 1U);
        QVERIFY(project.plan->solution.plan.bins[0].placements[0].pinned);
        QCOMPARE(project.plan->solution.decisions->bins[0].placements.size(), 2U);
        QCOMPARE(projectJson(project), versionTwo());
    }

    void opensVersionTwo() { QCOMPARE(projectJson(readInput(versionTwo(), {}).project), versionTwo()); }

    void opensEquipmentOfVersionOne() {
        QVERIFY(readEquipment(equipmentVersionOne(), {}) == readInput(versionOne(), {}).project.spec.bins);
    }

    /// Release 1.0.0 skips the members that it does not know, and refuses only a version above 1.
    void writesAVersionThatTheFirstReleaseRefuses() {
        for (const QByteArray& file : {projectJson({}), equipmentJson({})})
            QVERIFY(QJsonDocument::fromJson(file)["version"].toInt() > 1);
    }

    void refusesANewerVersion() {
        const auto newer = [](QByteArray file) {
            return file.replace("\"version\": 1", "\"version\": " + QByteArray::number(projectVersion + 1));
        };
        const QString expected =
            QString("saved by a newer Estiva (file version %1; this one reads up to version %2)")
                .arg(projectVersion + 1)
                .arg(projectVersion);
        QVERIFY(refusalOf([&] { readInput(newer(versionOne()), {}); }).contains(expected));
        QVERIFY(refusalOf([&] { readEquipment(newer(equipmentVersionOne()), {}); }).contains(expected));
    }

    void neverDropsAnUnknownSetting_data() {
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QString>("path");
        const auto add = [](const char* before, const char* path) {
            QTest::newRow(path) << QByteArray(before) << QString(path);
        };
        add("\"stackable\":", "items[1].height");
        add("\"payload\":", "bins[0].height");
        add("\"support\":", "rules.height");
        add("\"width\":950", "bins[0].door.sill");
        add("\"overhang\":", "bins[1].deck.sill");
        add("\"rear\":", "bins[0].axles.sill");
        add("\"limit\":900", "bins[0].axles.front.sill");
        add("\"rotation\":\"fixed\"", "plan.made_for.items[0].sill");
    }

    /// In version 1 such a member never meant anything, and the file still opens.
    void neverDropsAnUnknownSetting() {
        QFETCH(QByteArray, before);
        QFETCH(QString, path);
        const QByteArray stray = '"' + path.section(u'.', -1).toUtf8() + "\":7," + before;
        const QString refusal = refusalOf([&] { readInput(versionTwo().replace(before, stray), {}); });
        QVERIFY2(refusal.contains("does not know: " + path + '.'), qPrintable(refusal));
        QCOMPARE(projectJson(readInput(versionOne().replace(before, stray), {}).project), versionTwo());
    }

    void losesNothing() {
        Random random(5);
        for (int round = 0; round < 60; ++round) {
            const Problem problem(richSpec(random));
            Project project{problem.spec(), {.time = Seconds(random.unit()), .seed = random.next()}};
            project.plan = SavedPlan{problem, solve(problem, {.algorithm = Algorithm::Hv, .threads = 1})};
            if (round % 2 == 1) {
                const auto wild = [&] {
                    return static_cast<std::int64_t>(random.next()) >> (1 + random.below(50));
                };
                project.spec.items.push_back({.name = "\"\\\n台",
                                              .size = {Length(wild()), {}, Length(wild())},
                                              .quantity = -1,
                                              .weight = Weight(wild()),
                                              .orientations = {},
                                              .priority = Priority(wild())});
                project.spec.bins.clear();
                project.typed = {{0, ListField::Weight, "1,,"}};
            }
            const Project read = readInput(projectJson(project), {}).project;
            QVERIFY(read.spec == project.spec && read.options == project.options &&
                    read.typed == project.typed);
            QVERIFY(read.plan->problem.spec() == problem.spec());
            const auto parts = [](const Solution& s) {
                return std::tie(s.plan, s.decisions, s.algorithm, s.lowerBound, s.optimal, s.stopped,
                                s.seconds);
            };
            QVERIFY(parts(read.plan->solution) == parts(project.plan->solution));
        }
    }

    void refusesDamage_data() {
        QTest::addColumn<QByteArray>("from");
        QTest::addColumn<QByteArray>("to");
        QTest::addColumn<QString>("message");
        const auto add = [](const char* from, const char* to, const char* message) {
            QTest::newRow(message) << QByteArray(from) << QByteArray(to) << QString(message);
        };
        add("\"version\": 1", "\"version\": 0", "version is not valid");
        add("\"height\":900,", "", "bins[0].door.height is missing");
        add("\"count\":2", "\"count\":2.5", "bins[0].count is not valid");
        add("\"stackable\":false", "\"stackable\":0", "items[1].stackable is not valid");
        add("\"color\":\"#1f77b4\"", "\"color\":\"\"", "items[0].color is not valid");
        add("[0,-5,0]", "[0,-5]", "items[1].size is not valid");
        add("estiva-project", "other", "not an Estiva project");
        add("\"typed\": [", "\"typed\": ", "cut short");
        add("[0,-5,0]", "[0,null,0]", "items[1].size[1] is missing");
        add("[0,0,0,0,469.9,400,300,true]", "[1,0,0,0,469.9,400,300]", "plan.bins[0].placements[0][0]");
        add("\"type\": 0", "\"type\": 1", "plan.bins[0].type");
        add("\"quantity\":1,\"reason\"", "\"quantity\":2,\"reason\"", "plan.left_out[0].item");
        add("\"item\":1,\"text\"", "\"item\":2,\"text\"", "typed[0].item");
        add("\"quantity\":2,\"rotation\":\"fixed\"", "\"quantity\":0,\"rotation\":\"fixed\"",
            "cannot be packed");
    }

    void refusesDamage() {
        QFETCH(QByteArray, from);
        QFETCH(QByteArray, to);
        QFETCH(QString, message);
        const QString refusal = refusalOf([&] { readInput(versionOne().replace(from, to), {}); });
        QVERIFY2(refusal.contains(message), qPrintable(refusal));
    }

    void keepsAPlanThatBreaksARuleAndSaysSo() {
        const Input input = readInput(versionOne()
                                          .replace("[0,0,0,0,469.9,400,300,true]", "[0,0,0,50,469.9,400,300]")
                                          .replace("\"optimal\": false", "\"optimal\": true"),
                                      {});
        QVERIFY(input.notices.at(0).text.contains("support"));
        QVERIFY(!input.project.plan->solution.optimal);
    }

    void keepsTheAimAndTheAxleLimits() {
        const QByteArray file = projectJson({{.rules = {.aim = Aim::Even, .axleLimits = AxleLimits::Warn}}});
        const QJsonValue rules = QJsonDocument::fromJson(file)["rules"];
        QCOMPARE(rules["aim"].toString(), "even");
        QCOMPARE(rules["axle_limits"].toString(), "warn");
        QCOMPARE(readInput(file, {}).project.spec.rules.aim, Aim::Even);
        QVERIFY(refusalOf([&] {
                    readInput(QByteArray(file).replace("even", "odd"), {});
                }).contains("rules.aim is not valid"));

        const Rules released = readInput(versionOne(), {}).project.spec.rules;
        QVERIFY(!released.aim && released.axleLimits == AxleLimits::Keep);
    }

    void keepsEquipment() {
        QVERIFY(readEquipment(equipmentJson(presets()), {}) == presets());
        QVERIFY(readEquipment(equipmentJson({}), {}).empty());
        QVERIFY_THROWS_EXCEPTION(InputError, readEquipment(versionOne(), {}));
    }
};

ESTIVA_TEST(ProjectTest)
#include "project_test.moc"
