#include "engine/io/bin_spec.h"

#include "engine/io/field_tables.h"
#include "engine/io/text/amounts.h"
#include "engine/io/text/numeral.h"
#include "engine/io/tr.h"
#include "engine/io/wording.h"
#include "engine/model/presets.h"

namespace estiva {
namespace {

/// A size that names its unit lends it to `style`, for the settings that follow.
BinSpec readPresetOrSize(const QString& text, CellStyle& style, const Place& place) {
    if (const auto preset = findPreset(text.toLower().toStdString()))
        return {*preset, true};
    const std::vector<SidePart> sides = splitSides(text);
    if (sides.size() != 3) {
        QStringList names;
        for (const BinType& preset : presets())
            names << QString::fromStdString(preset.name);
        throw InputError(place, Io::tr("%1 is neither a size such as 1200x800x1600 nor a preset: %2.")
                                    .arg(quoted(text), names.join(u", ")));
    }
    const auto side = [&](int index) {
        const auto parsed = parseLengthAmount(sides[index].amount, style);
        return parsed.value ? *parsed.value : throw InputError(place, parsed.error);
    };
    const Size size{side(0).value, side(1).value, side(2).value};
    style.unit = side(2).ownUnit.value_or(style.unit);
    return {{.name = text.toStdString(), .size = size}, side(2).ownUnit.has_value()};
}

void readSetting(BinType& bin, const QString& setting, const CellStyle& style, const Place& place) {
    const QString key = setting.section(u'=', 0, 0).trimmed(), value = setting.section(u'=', 1).trimmed();
    std::vector<const Field<BinType>*> fields;
    for (const Field<BinType>& field : Fields::ofBin())
        if (QLatin1String(field.traits.setting).startsWith(key + u'='))
            fields.push_back(&field);
    const auto parts = fields.size() > 1 ? splitSides(value) : std::vector<SidePart>{{value}};
    if (parts.size() != fields.size() ||
        (value.isEmpty() && (fields[0]->holds<std::string>() || fields[0]->holds<std::vector<Obstacle>>())))
        throw InputError(place, Io::tr("%1 is not understood. After the size may come: %2.")
                                    .arg(quoted(key), binSettings().join(u", ")));
    // Each obstacle joins those that are there, unless it is "none".
    const std::vector<Obstacle> before = bin.obstacles;
    const bool isObstacle = fields[0]->holds<std::vector<Obstacle>>();
    if (isObstacle && value == u"none")
        return bin.obstacles.clear();
    for (std::size_t part = 0; part < parts.size(); ++part)
        if (const auto error = fields[part]->read(bin, parts[part].amount, style))
            throw InputError(place, *error);
    if (isObstacle)
        bin.obstacles.insert(bin.obstacles.begin(), before.begin(), before.end());
}

} // namespace

QStringList binSettings() {
    QStringList settings;
    for (const Field<BinType>& field : Fields::ofBin())
        if (*field.traits.setting && !settings.contains(field.traits.setting))
            settings << field.traits.setting;
    return settings;
}

BinSpec parseBinSpec(const QString& text, LengthUnit unit, WeightUnit weightUnit, const QString& option) {
    QStringList parts;
    for (const QString& part : text.split(u',')) {
        // A name may hold commas.
        if (parts.size() > 1 && parts.back().trimmed().startsWith(u"name=") && !part.contains(u'='))
            parts.back() += u',' + part;
        else
            parts << part;
    }
    const Place place{option + u' ' + text};
    CellStyle style{unit, DecimalMark::Point, weightUnit};
    BinSpec spec = readPresetOrSize(parts.takeFirst().trimmed(), style, place);
    for (const QString& part : std::as_const(parts))
        readSetting(spec.bin, part, style, place);
    if (const auto flaws = findFlaws(spec.bin, 0); !flaws.empty())
        throw InputError(place, describe(flaws.front()));
    return spec;
}

} // namespace estiva
