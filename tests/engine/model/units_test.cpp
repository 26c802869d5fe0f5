#include "engine/model/random.h"
#include "engine/model/units.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace estiva;

class UnitsTest : public QObject {
    Q_OBJECT

private slots:
    void readsDecimalsExactly() {
        QCOMPARE(parseLength("0.1", LengthUnit::Millimetre), Length(100'000));
        QCOMPARE(parseLength("0.015625", LengthUnit::Inch), Length(396'875));
        QCOMPARE(parseLength("2.5099999999999998", LengthUnit::Metre), millimetres(2510));
        QCOMPARE(parseLength("1.2E+3", LengthUnit::None), millimetres(1200));
        QCOMPARE(parseLength("-5e-2", LengthUnit::Metre), millimetres(-50));
        QCOMPARE(parseScaled(".5", kilograms(1).raw()), 500'000);
        QCOMPARE(parseScaled("2.5", 1), 3);
    }

    void refusesWhatIsNoNumber() {
        for (const char* text :
             {"", ".", "-", "1,5", "1.2.3", "1e", "e3", "nan", "inf", " 1", "1e999", "99999999999999"})
            QVERIFY2(!parseLength(text, LengthUnit::Millimetre), text);
    }

    void writesTheShortestText() {
        QCOMPARE(formatLength(Length(469'900'000), LengthUnit::Inch), "18.5");
        QCOMPARE(formatLength(millimetres(-1200), LengthUnit::Metre), "-1.2");
        QCOMPARE(formatLength(*parseLength("0.333", LengthUnit::Foot), LengthUnit::Foot), "0.333");
        QCOMPARE(formatKilograms(Weight(1)), "0.000001");
    }

    void readsBackWhatItWrites() {
        Random random(1);
        for (int round = 0; round < 20'000; ++round) {
            const auto unit = static_cast<LengthUnit>(random.below(6));
            const Length length =
                oneOf(unit) * random.below(50) + Length(random.below(1 << random.below(30)) - 8);
            QCOMPARE(parseLength(formatLength(length, unit), unit), length);
        }
    }
};

ESTIVA_TEST(UnitsTest)
#include "units_test.moc"
