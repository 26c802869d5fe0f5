#include "engine/io/bin_spec.h"

#include "engine/io/text/amounts.h"
#include "engine/io/text/numeral.h"
#include "engine/io/tr.h"
#include "engine/io/wording.h"
#include "engine/model/presets.h"

namespace estiva {
namespace {

class BinSpecParser {
public:
    BinSpecParser(const QString& text, LengthUnit unit) : text_(text), style_{unit} {}

    BinSpec parse() {
        QStringList parts;
        for (const QString& part : text_.split(u',')) {
            // A name may hold commas.
            if (parts.size() > 1 && parts.back().trimmed().startsWith(u"name=") && !part.contains(u'='))
                parts.back() += u',' + part;
            else
                parts << part;
        }
        readEquipment(parts.takeFirst().trimmed());
        for (const QString& part : std::as_const(parts))
            readSetting(part.section(u'=', 0, 0).trimmed(), part.section(u'=', 1).trimmed());
        if (const auto flaws = findFlaws(spec_.bin, 0); !flaws.empty())
            refuse(describe(flaws.front()));
        return spec_;
    }

private:
    [[noreturn]] void refuse(const QString& why) const { throw InputError({"--bin " + text_}, why); }

    template <class Value>
    Value require(const Parsed<Value>& parsed) const {
        if (!parsed.value)
            refuse(parsed.error);
        return *parsed.value;
    }

    void readEquipment(const QString& text) {
        if (const auto preset = findPreset(text.toLower().toStdString())) {
            spec_ = {*preset, true};
            return;
        }
        const std::vector<SidePart> sides = splitSides(text);
        if (sides.size() != 3) {
            QStringList names;
            for (const BinType& preset : presets())
                names << QString::fromStdString(preset.name);
            refuse(Io::tr("%1 is neither a size such as 1200x800x1600 nor a preset: %2.")
                       .arg(quoted(text), names.join(u", ")));
        }
        const auto side = [&](int index) { return require(parseLengthAmount(sides[index].amount, style_)); };
        spec_.bin = {.name = text.toStdString(), .size = {side(0).value, side(1).value, side(2).value}};
        if (const auto own = side(2).ownUnit) {
            spec_.namesUnit = true;
            style_.unit = *own;
        }
    }

    void readSetting(const QString& key, const QString& value) {
        BinType& bin = spec_.bin;
        if (key == u"max-weight") {
            bin.payload = require(parseWeightCell(value, style_));
        } else if (key == u"cost") {
            bin.cost = require(parseCostCell(value, style_.mark));
        } else if (key == u"count") {
            bin.count = require(parseCountCell(value, style_.mark));
        } else if (key == u"name" && !value.isEmpty()) {
            bin.name = value.toStdString();
        } else if (key == u"overhang") {
            bin.deck = Deck{bin.deck ? bin.deck->height : Length(), require(parseLengthCell(value, style_))};
        } else if (const auto sides = splitSides(value); key == u"door" && sides.size() == 2) {
            bin.door = Door{require(parseLengthCell(sides[0].amount, style_)),
                            require(parseLengthCell(sides[1].amount, style_))};
        } else {
            refuse(Io::tr("%1 is not understood. After the size may come: %2.")
                       .arg(quoted(key),
                            "max-weight=KG, cost=C, count=N, name=TEXT, door=WxH, overhang=LENGTH"));
        }
    }

    QString text_;
    CellStyle style_;
    BinSpec spec_;
};

} // namespace

BinSpec parseBinSpec(const QString& text, LengthUnit unit) {
    return BinSpecParser(text, unit).parse();
}

} // namespace estiva
