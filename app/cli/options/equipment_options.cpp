#include "app/cli/options/equipment_options.h"

#include "app/cli/options/weight_unit.h"
#include "app/cli/output/summary.h"
#include "app/cli/output/words.h"
#include "engine/io/bin_spec.h"
#include "engine/io/catalogue.h"
#include "engine/io/cells.h"
#include "engine/io/files.h"
#include "engine/io/rule_values.h"
#include "engine/io/text/amounts.h"
#include "engine/io/unit_guess.h"
#include "engine/io/wording.h"
#include "engine/model/presets.h"

namespace estiva::cli {
namespace {

/// Reads the parts of one option's value.
struct OptionValue {
    QString option, whole;
    CellStyle style;

    [[noreturn]] void refuse(const QString& expected) const { throw UsageError(option, whole, expected); }

    template <class Value>
    Value take(const Parsed<Value>& parsed) const {
        if (!parsed.value)
            refuse(parsed.error);
        return *parsed.value;
    }
    Length length(const QString& text) const { return take(parseLengthCell(text, style)); }
    Weight weight(const QString& text) const { return take(parseWeightCell(text, style)); }
    Length gap() const {
        const Length value = length(whole);
        if (value < Length() || value > limits::length)
            refuse(Words::tr("expected a length of 0 or more"));
        return value;
    }
};

std::optional<OptionValue> valueOf(const Arguments& arguments, const QString& option,
                                   const CellStyle& style) {
    const auto text = arguments.text(option);
    return text ? std::optional(OptionValue{option, *text, style}) : std::nullopt;
}

std::optional<Door> doorFrom(const OptionValue& value) {
    if (value.whole == u"none")
        return std::nullopt;
    const std::vector<SidePart> sides = splitSides(value.whole);
    if (sides.size() != 2)
        value.refuse(Words::tr("expected WIDTHxHEIGHT or none"));
    return Door{value.length(sides[0].amount), value.length(sides[1].amount)};
}

Axle axleFrom(const QString& text, const OptionValue& value, const QString& expected) {
    const QStringList parts = text.split(u':');
    if (parts.size() < 2 || parts.size() > 3)
        value.refuse(expected);
    return {value.length(parts[0]), value.weight(parts[1]),
            parts.size() == 3 ? value.weight(parts[2]) : Weight()};
}

std::optional<Axles> axlesFrom(const OptionValue& value) {
    if (value.whole == u"none")
        return std::nullopt;
    const QStringList axles = value.whole.split(u',');
    const QString expected =
        Words::tr("expected POSITION:LIMIT[:EMPTY] twice, as in 1.6m:12t:1.7t,9.3m:24t:5t");
    if (axles.size() != 2)
        value.refuse(expected);
    return Axles{axleFrom(axles[0], value, expected), axleFrom(axles[1], value, expected)};
}

std::optional<Tractor> tractorFrom(const OptionValue& value) {
    if (value.whole == u"none")
        return std::nullopt;
    const QStringList parts = value.whole.split(u',');
    const QString expected =
        Words::tr("expected POSITION:LIMIT[:EMPTY] twice and perhaps a percentage, as in "
                  "-1.73m:7.5t:5.65t,2.07m:11.5t:2.15t,25");
    if (parts.size() < 2 || parts.size() > 3)
        value.refuse(expected);
    return Tractor{axleFrom(parts[0], value, expected), axleFrom(parts[1], value, expected),
                   parts.size() == 3 ? value.take(parseShareCell(parts[2])) : Share()};
}

void hitchTractor(std::vector<BinType>& bins, const OptionValue& value) {
    const std::optional<Tractor> tractor = tractorFrom(value);
    if (tractor && std::ranges::none_of(bins, [](const BinType& bin) { return bin.axles.has_value(); }))
        value.refuse(Words::tr("no bin has axles. Use a trailer preset, or --axles"));
    for (BinType& bin : bins) {
        if (!bin.axles)
            continue;
        bin.axles->tractor = tractor;
        for (const Flaw& flaw : findFlaws(bin, 0))
            if (flaw.field == Flaw::Field::Tractor || flaw.field == Flaw::Field::DriveShare)
                value.refuse(describe(flaw));
    }
}

[[noreturn]] void refuseBareSizes(const ProblemSpec& spec, const QString& file, const QString& equipment) {
    throw InputError(
        {file}, Words::tr("The sizes name no unit, so they cannot be compared with %1. They look like %2: "
                          "if so, add --unit %2")
                    .arg(equipment, symbolOf(likelyUnit(spec.items))));
}

BinType binFrom(const QString& option, const QString& text, const ProblemSpec& spec, const QString& file,
                const Arguments& arguments, Console& console) {
    const BinSpec parsed =
        parseBinSpec(text, spec.unit, weightUnitFrom(arguments).value_or(WeightUnit::Kilogram), option);
    if (parsed.namesUnit && spec.unit == LengthUnit::None)
        refuseBareSizes(spec, file, text);
    if (!parsed.namesUnit && spec.unit != LengthUnit::None && !arguments.has("unit"))
        console.warn(Words::tr("note: %1 %2 is read in %3, the unit of the list")
                         .arg(option, text, symbolOf(spec.unit)));
    if (spec.weightUnit == WeightUnit::Pound &&
        parsed.bin != parseBinSpec(text, spec.unit, WeightUnit::Pound).bin)
        console.warn(
            Words::tr("note: the weight in %1 %2 is read in kg. For pounds, add lb to it").arg(option, text));
    return parsed.bin;
}

std::vector<BinType> binsFrom(const ProblemSpec& spec, const QString& file, const Arguments& arguments,
                              Console& console) {
    std::vector<BinType> bins;
    for (const QString& text : arguments.all("bin"))
        bins.push_back(binFrom("--bin", text, spec, file, arguments, console));
    for (const QString& path : arguments.all("bins")) {
        const BinCatalogue catalogue = readCatalogue(
            readFile(path), path, {.unit = spec.unit, .map = {.weightUnit = weightUnitFrom(arguments)}});
        if (catalogue.unit != LengthUnit::None && spec.unit == LengthUnit::None)
            refuseBareSizes(spec, file, path);
        printNotices(catalogue.notices, console);
        bins.insert(bins.end(), catalogue.bins.begin(), catalogue.bins.end());
    }
    return bins;
}

void updatePresets(std::vector<BinType>& bins, const Arguments& arguments, Console& console) {
    for (BinType& bin : bins) {
        const std::optional<BinType> updated = updatedPreset(bin);
        if (updated && arguments.has("update-presets"))
            bin = *updated;
        else if (updated)
            console.warn(Words::tr("note: %1 has the figures that it was saved with, which were rounded to "
                                   "millimetres. For the exact ones in inches, add --update-presets")
                             .arg(QString::fromStdString(bin.name)));
    }
}

void applyToBins(ProblemSpec& spec, const Arguments& arguments, const CellStyle& style) {
    std::vector<BinType>& bins = spec.bins;
    if (const auto value = valueOf(arguments, "door", style))
        for (BinType& bin : bins)
            bin.door = doorFrom(*value);
    if (const auto value = valueOf(arguments, "axles", style))
        for (BinType& bin : bins)
            bin.axles = axlesFrom(*value);
    if (const auto value = valueOf(arguments, "tractor", style))
        hitchTractor(bins, *value);
    if (const auto value = valueOf(arguments, "overhang", style); value && spec.pallet) {
        spec.pallet->deck = Deck{spec.pallet->deckHeight(), value->gap()};
    } else if (value) {
        if (std::ranges::none_of(bins, [](const BinType& bin) { return bin.deck.has_value(); }))
            value->refuse(
                Words::tr("no bin is a pallet. Use a pallet preset, or --bin LxWxH,overhang=LENGTH"));
        for (BinType& bin : bins)
            if (bin.deck)
                bin.deck->overhang = value->gap();
    }
}

void applyToRules(Rules& rules, const Arguments& arguments, const CellStyle& style) {
    if (const auto text = arguments.text("support")) {
        const auto share = parsePercent(text->chopped(text->endsWith(u'%') ? 1 : 0).toStdString());
        if (!share || *share < Share() || *share > percent(100))
            throw UsageError("support", *text, Words::tr("expected a percentage from 0 to 100"));
        rules.support = *share;
    }
    if (const auto value = valueOf(arguments, "clearance", style))
        rules.clearance = value->gap();
    if (const auto most = arguments.integer("max-bins", 1, limits::pieces))
        rules.maxBins = static_cast<int>(*most);
    if (const auto aim = arguments.choice("aim", aimIds()))
        rules.aim = static_cast<Aim>(*aim);
    if (const auto limits = arguments.choice("axle-limits", axleLimitsIds()))
        rules.axleLimits = static_cast<AxleLimits>(*limits);
    if (const auto pattern = arguments.choice("pattern", patternIds()))
        rules.pattern = static_cast<Pattern>(*pattern);
    if (const auto freight = arguments.choice("freight", freightIds()))
        rules.freight = static_cast<Freight>(*freight);
}

/// Each option replaces what a project has of its sort.
void applyToCompany(Rules& rules, const Arguments& arguments, const CellStyle& style) {
    const auto refuseFlaws = [](const Rules& some, const OptionValue& value) {
        for (const Flaw& flaw : findFlaws(ProblemSpec{.rules = some}))
            if (flaw.subject == Flaw::Subject::Rules)
                value.refuse(describe(flaw));
    };
    rules.together |= arguments.has("together");
    if (arguments.has("apart"))
        rules.apart.clear();
    for (const QString& text : arguments.all("apart")) {
        const OptionValue value{"apart", text, style};
        const QStringList names = text.split(u',');
        if (text == u"none")
            continue;
        if (names.size() != 2)
            value.refuse(Words::tr("expected two classes, as in food,chemicals"));
        rules.apart.push_back({names[0].trimmed().toStdString(), names[1].trimmed().toStdString()});
        refuseFlaws({.apart = {rules.apart.back()}}, value);
    }
    if (arguments.has("limit"))
        rules.limits.clear();
    for (const QString& text : arguments.all("limit")) {
        const OptionValue value{"limit", text, style};
        if (text == u"none")
            continue;
        if (!text.contains(u'='))
            value.refuse(Words::tr("expected CLASS=N or CLASS=WEIGHT, as in batteries=2 or paint=300kg"));
        std::ranges::move(value.take(parseClassLimits(text, style)), std::back_inserter(rules.limits));
        refuseFlaws({.limits = rules.limits}, value);
    }
}

} // namespace

OptionGroup equipmentOptions() {
    QStringList names;
    for (const BinType& preset : presets())
        names << QString::fromStdString(preset.name);
    return {
        Words::tr("Equipment"),
        {{"bin", "SPEC",
          Words::tr("A preset (%1) or LxWxH, then any of ,%2. Repeat it to offer several types.")
              .arg(names.join(u' '), binSettings().join(u" ,"))},
         {"bins", "FILE",
          Words::tr("A catalogue of bin types, read like any list: name, length, width, height, and any of "
                    "max_weight, tare, cost and count.")},
         {"pallet", "SPEC|none",
          Words::tr("Build the cargo onto these pallets first, and load those into the bins. Its height is "
                    "the most that a load may have.")},
         {"door", "WxH|none", Words::tr("The door opening of every bin.")},
         {"overhang", "LENGTH", Words::tr("How far cargo may reach past each edge of a pallet.")},
         {"axles", "FRONT,REAR|none",
          Words::tr(
              "Each as POSITION:LIMIT[:EMPTY]: the distance from the front wall, the most it may carry, and "
              "what the empty vehicle puts on it. This drops a preset's tractor.")},
         {"tractor", "STEERING,DRIVE[,SHARE]|none",
          Words::tr("What pulls each bin that has axles: its two axles as above, negative ahead of the front "
                    "wall, and the least percentage of the whole weight on the drive axle.")},
         {"update-presets",
          {},
          Words::tr("Give a project's US presets, if they were saved in whole millimetres, today's exact "
                    "figures.")}}};
}

OptionGroup ruleOptions() {
    return {
        Words::tr("Rules"),
        {{"support", "PERCENT",
          Words::tr("The share of its base that a raised box needs under it. Default: 75, or 0 for a "
                    "benchmark file.")},
         {"clearance", "LENGTH", Words::tr("The least gap between boxes that stand side by side.")},
         {"max-bins", "N", Words::tr("Use at most this many bins, and leave the rest out.")},
         {"aim", aimIds().join(u'|'),
          Words::tr("What best spends the spare room on: a steady ride, the least height, the least length "
                    "in the last bin, the smallest box around the cargo, or even weights. Default: steady in "
                    "a bin with a door, low in any other, and none for a benchmark file.")},
         {"axle-limits", axleLimitsIds().join(u'|'),
          Words::tr("Whether best adds a bin before it overloads an axle, or only warns. Default: keep.")},
         {"pattern", patternIds().join(u'|'),
          Words::tr("How the layers of a pallet lie on each other. Default: interlock.")},
         {"freight", freightIds().join(u'|'),
          Words::tr("The mode for the chargeable weight. Default: courier for cartons, sea for containers, "
                    "and otherwise road.")},
         {"together",
          {},
          Words::tr("Keep the pieces of each group in one bin. A group too large for one takes the fewest.")},
         {"apart", "A,B|none", Words::tr("These two classes never share a bin. Repeat it for more pairs.")},
         {"limit", "CLASS=N|CLASS=WEIGHT|none",
          Words::tr("The most pieces of a class in a bin, or the most weight, with its unit. Repeat it for "
                    "more limits.")}}};
}

void applyEquipmentAndRules(ProblemSpec& spec, const QString& file, const Arguments& arguments,
                            Console& console) {
    spec.weightUnit = weightUnitFrom(arguments).value_or(spec.weightUnit);
    if (arguments.has("bin") || arguments.has("bins"))
        spec.bins = binsFrom(spec, file, arguments, console);
    if (const auto text = arguments.text("pallet"))
        spec.pallet = text == u"none"
                          ? std::nullopt
                          : std::optional(binFrom("--pallet", *text, spec, file, arguments, console));
    if (arguments.has("pallet") && spec.pallet && !spec.pallet->deck)
        console.warn(Words::tr(
            "note: the pallet's deck is taken to have no height. To give it one, add ,deck=HEIGHT"));
    updatePresets(spec.bins, arguments, console);
    const CellStyle style{.unit = spec.unit,
                          .weightUnit = weightUnitFrom(arguments).value_or(WeightUnit::Kilogram)};
    applyToBins(spec, arguments, style);
    applyToRules(spec.rules, arguments, style);
    applyToCompany(spec.rules, arguments, style);
}

} // namespace estiva::cli
