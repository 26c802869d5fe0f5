#include <QTest>

#include "engine/check/checker.h"
#include "engine/io/bin_spec.h"
#include "engine/io/exports.h"
#include "engine/io/field_tables.h"
#include "engine/io/input.h"
#include "engine/io/unit_change.h"
#include "engine/io/wording.h"
#include "engine/model/presets.h"
#include "engine/rules/instance.h"
#include "engine/solve/solve.h"
#include "tests/support/builders.h"
#include "tests/support/registry.h"

#include <cstdlib>
#include <numeric>
#include <set>

using namespace estiva;
using namespace estiva::testing;

namespace {

struct AnyMember {
    template <class Value>
    operator Value() const {
        std::abort();
    }
};

/// How many members an aggregate has.
template <class Whole, class... Members>
constexpr int membersOf() {
    if constexpr (requires { Whole{Members()..., AnyMember()}; })
        return membersOf<Whole, Members..., AnyMember>();
    else
        return sizeof...(Members);
}

/// The rows that `Whole` needs: one for each member, or as many as `parts` says for those that are structs.
template <class Whole>
constexpr int rowsFor(std::initializer_list<int> parts = {}) {
    return std::accumulate(parts.begin(), parts.end(), membersOf<Whole>() - static_cast<int>(parts.size()));
}

/// The owner with another value in that field, and not the default.
template <class Owner>
Owner changed(Owner owner, const Field<Owner>& field) {
    for (const char16_t* text : {u"7", u"yes", u"no", u"#123456", u"any", u"short", u"warn", u"column",
                                 u"air", u"drum", u"same", u"1:2:3:4x5x6", u"a\tb", u"a=2"}) {
        const Owner before = owner;
        if (!field.read(owner, text, {}) && !field.isDefault(owner) && owner != before)
            return owner;
    }
    qFatal("No sample text suits the field %s", field.key);
}

} // namespace

/// What every row of the tables must do, so that a new field is tested by being listed.
class FieldTablesTest : public QObject {
    Q_OBJECT

    static void addItemFields(bool (*wanted)(const Field<ItemType>&)) {
        QTest::addColumn<int>("index");
        for (int index = 0; index < itemFieldCount; ++index)
            if (wanted(Fields::ofItem()[index]))
                QTest::newRow(Fields::ofItem()[index].key) << index;
    }

    /// A row that names another row's member, or its key, hides a field.
    template <class Owner>
    static void verifyRowsDiffer(const Owner& owner, const auto& table) {
        for (const Field<Owner>& field : table) {
            const Owner other = changed(owner, field);
            for (const Field<Owner>& rest : table) {
                const bool same = &rest == &field;
                QVERIFY2((rest.member.get(other) != rest.member.get(owner)) == same, field.key);
                QVERIFY2((QByteArray(rest.key) == field.key) == same, field.key);
            }
        }
    }

    static BinType binWithEveryPart() {
        BinType bin = *findPreset("trailer-eu");
        bin.deck = Deck{millimetres(100), millimetres(10)};
        return bin;
    }

private slots:
    void everyMemberHasARowOfItsOwn() {
        const int tractor = rowsFor<Tractor>({rowsFor<Axle>(), rowsFor<Axle>()});
        const int axles = rowsFor<Axles>({rowsFor<Axle>(), rowsFor<Axle>(), tractor});
        QCOMPARE(itemFieldCount, rowsFor<ItemType>({rowsFor<Size>()}));
        QCOMPARE(std::ssize(Fields::ofBin()),
                 rowsFor<BinType>({rowsFor<Size>(), rowsFor<Door>(), rowsFor<Deck>(), axles}));
        QCOMPARE(std::ssize(Fields::ofRules()), rowsFor<Rules>());
        verifyRowsDiffer(ItemType(), Fields::ofItem());
        verifyRowsDiffer(binWithEveryPart(), Fields::ofBin());
        verifyRowsDiffer(Rules(), Fields::ofRules());
    }

    void everyRowHasItsWords() {
        for (const Field<ItemType>& field : Fields::ofItem())
            QVERIFY2(*field.title && *field.help, field.key);
        for (const Field<BinType>& field : Fields::ofBin())
            QVERIFY2(*field.title && *field.help, field.key);
    }

    void everyFlawNamesItsValueOnce() {
        std::multiset<Flaw::Field> named;
        std::set<Flaw::Field> used;
        const auto collect = [&](const auto& table) {
            std::set<Flaw::Field> own;
            for (const auto& field : table)
                if (own.insert(field.traits.flaw).second && *field.traits.noun)
                    named.insert(field.traits.flaw);
            used.merge(own);
        };
        collect(Fields::ofItem());
        collect(Fields::ofBin());
        collect(Fields::ofRules());
        QVERIFY(*used.rbegin() >= Flaw::Field::MaxBins);
        for (int index = 1; index <= static_cast<int>(*used.rbegin()); ++index) {
            const Flaw flaw{Flaw::Subject::Bin, 0, Flaw::Field(index), Flaw::Fault::Negative};
            QCOMPARE(named.count(flaw.field), 1U);
            QVERIFY2(describe(flaw).front().isUpper(), qPrintable(describe(flaw)));
        }
        QCOMPARE(describe(Flaw{Flaw::Subject::Bin, 0, Flaw::Field::Door, Flaw::Fault::NotPositive}),
                 "Each side of the door must be above zero.");
    }

    void anItemsFieldSurvivesEveryFormat_data() {
        addItemFields([](const Field<ItemType>&) { return true; });
    }
    void anItemsFieldSurvivesEveryFormat() {
        QFETCH(int, index);
        const ItemType plain = itemMm("", 400, 400, 200);
        const ProblemSpec spec{{plain, changed(plain, Fields::ofItem()[index])}};
        for (const QByteArray& file : {listCsv(spec), listXlsx(spec), projectJson({spec})})
            QVERIFY(readInput(file, {}).project.spec.items == spec.items);
        const auto headings = listCsv(spec).split('\n').front().split(',');
        QCOMPARE(headings.size(), standardColumns + (index < standardColumns ? 0 : 1));
    }

    void aRuleIsReadUnderItsKeyInAnyList_data() {
        addItemFields([](const Field<ItemType>& field) { return !field.isSide(); });
    }
    void aRuleIsReadUnderItsKeyInAnyList() {
        QFETCH(int, index);
        const Field<ItemType>& field = Fields::ofItem()[index];
        const FieldValue value = field.member.get(changed({}, field));
        const QString list =
            QString("%1;Length;Width;Height\n%2;400;400;200\n").arg(field.key, cellText(value, {}));
        QVERIFY(field.member.get(readInput(list.toUtf8(), {}).project.spec.items.at(0)) == value);
    }

    void binsAndRulesSurviveAProject() {
        ProblemSpec spec;
        for (const Field<BinType>& field : Fields::ofBin()) {
            spec.bins.push_back(changed(binWithEveryPart(), field));
            spec.bins.push_back(changed({}, field));
        }
        for (const Field<Rules>& field : Fields::ofRules())
            spec.rules = changed(spec.rules, field);
        QVERIFY(readInput(projectJson({spec}), {}).project.spec == spec);
        QVERIFY(readEquipment(equipmentJson(spec.bins), {}) == spec.bins);
    }

    void aFirstUnitRereadsEveryLength() {
        ProblemSpec spec{{itemMm("a", 4, 3, 2)},
                         {binMm(9, 8, 7), *findPreset("20ft")},
                         {.clearance = millimetres(1)},
                         LengthUnit::None};
        spec.bins[0].door = Door{millimetres(6), millimetres(5)};
        ProblemSpec expected{{itemMm("a", 40, 30, 20)},
                             {binMm(90, 80, 70), spec.bins[1]},
                             {.clearance = millimetres(10)},
                             LengthUnit::Centimetre};
        expected.bins[0].door = Door{millimetres(60), millimetres(50)};
        QVERIFY(withUnit(spec, LengthUnit::Centimetre) == expected);
    }

    void aBinSpecTakesEverySetting() {
        for (const Field<BinType>& field : Fields::ofBin()) {
            const QString setting = field.traits.setting;
            if (setting.isEmpty())
                continue;
            const QString value = cellText(field.member.get(changed({}, field)), {});
            const QString text =
                "90x90x90," + setting.section(u'=', 0, 0) + '=' + (setting.endsWith("xH") ? "7x7" : value);
            QCOMPARE(cellText(field.member.get(parseBinSpec(text, LengthUnit::None).bin), {}), value);
            QCOMPARE(binSettings().count(setting), 1);
        }
        for (const char* text : {"9x9x9,door=7", "9x9x9,door=", "9x9x9,name=", "9x9x9,max-weight=", "9x9x9,"})
            QVERIFY_THROWS_EXCEPTION(InputError, parseBinSpec(text, LengthUnit::None));
    }

    void solversTellRowsApartByEveryRule_data() {
        addItemFields([](const Field<ItemType>& field) { return QByteArray(field.key) != "quantity"; });
    }
    void solversTellRowsApartByEveryRule() {
        QFETCH(int, index);
        const Field<ItemType>& field = Fields::ofItem()[index];
        const ItemType plain = itemMm("a", 40, 40, 20);
        const Problem problem({{plain, changed(plain, field)},
                               {binMm(100, 100, 100)},
                               {.together = true, .limits = {{"7", 9}}}});
        QCOMPARE(Instance(problem, Instance::Rows::MergeEqual).items().size(),
                 field.traits.cosmetic ? 1U : 2U);
    }

    void aYesNoRuleIsCheckedWordedAndKept_data() {
        addItemFields([](const Field<ItemType>& field) { return field.holds<bool>(); });
    }
    void aYesNoRuleIsCheckedWordedAndKept() {
        QFETCH(int, index);
        const Field<ItemType>& rule = Fields::ofItem()[index];
        int caught = 0;
        for (int seed = 0; seed < 12; ++seed) {
            Random random(seed);
            ProblemSpec spec = randomSpec(random);
            for (ItemType& item : spec.items)
                rule.member.set(item, {});
            const Plan careless = solve(Problem(spec), {.algorithm = Algorithm::Hv}).plan;
            for (std::size_t row = 0; row < spec.items.size(); row += 2)
                spec.items[row] = changed(spec.items[row], rule);
            const Problem problem(spec);
            for (const Violation& violation : check(problem, careless)) {
                QVERIFY(describeRule(violation, problem, careless).contains("item "));
                ++caught;
            }
            // A solver that breaks the rule is caught by the checker, and `solve` throws.
            for (const AlgorithmInfo& info : algorithms())
                QVERIFY_THROWS_NO_EXCEPTION(
                    solve(problem, {.algorithm = info.algorithm, .iterations = 2, .threads = 1}));
        }
        QVERIFY2(caught > 0, "The checker accepts plans that were made without the rule.");
    }
};

ESTIVA_TEST(FieldTablesTest)
#include "field_tables_test.moc"
