#include "engine/io/project/spec_json.h"

#include "engine/io/cells.h"

namespace estiva {
namespace {

QJsonArray sizeJson(const Size& size) {
    return {measureJson(size.length), measureJson(size.width), measureJson(size.height)};
}

Size sizeFromJson(const JsonNode& node) {
    if (node.size() != 3)
        node.refuse();
    return {node.at(0).measure<Length>(), node.at(1).measure<Length>(), node.at(2).measure<Length>()};
}

template <class Value>
Value parsedOrRefused(const JsonNode& node, const Parsed<Value>& parsed) {
    if (!parsed.value)
        node.refuse();
    return *parsed.value;
}

QJsonObject itemJson(const ItemType& item) {
    QJsonObject object{{"name", QString::fromStdString(item.name)},
                       {"size", sizeJson(item.size)},
                       {"quantity", item.quantity},
                       {"weight", measureJson(item.weight)},
                       {"rotation", fieldText(item, ListField::Rotation, {})}};
    if (!item.stackable)
        object["stackable"] = false;
    if (item.maxLoad)
        object["max_load"] = measureJson(*item.maxLoad);
    if (item.floorOnly)
        object["floor_only"] = true;
    if (item.stop)
        object["stop"] = static_cast<qint64>(item.stop->raw());
    if (item.priority != Priority())
        object["priority"] = static_cast<qint64>(item.priority.raw());
    if (item.color)
        object["color"] = fieldText(item, ListField::Color, {});
    return object;
}

ItemType itemFromJson(const JsonNode& node) {
    ItemType item{.name = node["name"].text().toStdString(),
                  .size = sizeFromJson(node["size"]),
                  .quantity = node["quantity"].integer(),
                  .weight = node["weight"].measure<Weight>(),
                  .orientations = {},
                  .stackable = node["stackable"].flag(true),
                  .maxLoad = node["max_load"].optionalMeasure<Weight>(),
                  .floorOnly = node["floor_only"].flag()};
    if (const JsonNode rotation = node["rotation"]; !rotation.text().isEmpty())
        item.orientations = parsedOrRefused(rotation, parseRotationCell(rotation.text()));
    if (node["stop"].present())
        item.stop = Stop(node["stop"].whole());
    if (node["priority"].present())
        item.priority = Priority(node["priority"].whole());
    if (const JsonNode color = node["color"]; color.present())
        item.color = parsedOrRefused(color, parseColorCell(color.text()));
    return item;
}

QJsonObject axleJson(const Axle& axle) {
    return {{"position", measureJson(axle.position)},
            {"limit", measureJson(axle.limit)},
            {"empty", measureJson(axle.empty)}};
}

Axle axleFromJson(const JsonNode& node) {
    return {node["position"].measure<Length>(), node["limit"].measure<Weight>(),
            node["empty"].measure<Weight>()};
}

QJsonObject binJson(const BinType& bin) {
    QJsonObject object{{"name", QString::fromStdString(bin.name)}, {"size", sizeJson(bin.size)}};
    if (bin.payload)
        object["payload"] = measureJson(*bin.payload);
    if (const auto& door = bin.door)
        object["door"] =
            QJsonObject{{"width", measureJson(door->width)}, {"height", measureJson(door->height)}};
    if (const auto& deck = bin.deck)
        object["deck"] =
            QJsonObject{{"height", measureJson(deck->height)}, {"overhang", measureJson(deck->overhang)}};
    if (const auto& axles = bin.axles)
        object["axles"] = QJsonObject{{"front", axleJson(axles->front)}, {"rear", axleJson(axles->rear)}};
    if (bin.cost)
        object["cost"] = measureJson(*bin.cost);
    if (bin.count)
        object["count"] = *bin.count;
    return object;
}

BinType binFromJson(const JsonNode& node) {
    BinType bin{.name = node["name"].text().toStdString(),
                .size = sizeFromJson(node["size"]),
                .payload = node["payload"].optionalMeasure<Weight>(),
                .cost = node["cost"].optionalMeasure<Cost>(),
                .count = node["count"].optionalInteger()};
    if (const JsonNode door = node["door"]; door.present())
        bin.door = Door{door["width"].measure<Length>(), door["height"].measure<Length>()};
    if (const JsonNode deck = node["deck"]; deck.present())
        bin.deck = Deck{deck["height"].measure<Length>(), deck["overhang"].measure<Length>()};
    if (const JsonNode axles = node["axles"]; axles.present())
        bin.axles = Axles{axleFromJson(axles["front"]), axleFromJson(axles["rear"])};
    return bin;
}

} // namespace

QJsonArray binsJson(const std::vector<BinType>& bins) {
    QJsonArray array;
    for (const BinType& bin : bins)
        array << binJson(bin);
    return array;
}

std::vector<BinType> binsFromJson(const JsonNode& node) {
    if (node.size() > limits::rows)
        node.refuse();
    return node.list(binFromJson);
}

QJsonObject specJson(const ProblemSpec& spec) {
    QJsonArray items;
    for (const ItemType& item : spec.items)
        items << itemJson(item);
    QJsonObject rules{{"support", measureJson(spec.rules.support)},
                      {"clearance", measureJson(spec.rules.clearance)}};
    if (spec.rules.maxBins)
        rules["max_bins"] = *spec.rules.maxBins;
    return {{"unit", symbolOf(spec.unit)}, {"items", items}, {"bins", binsJson(spec.bins)}, {"rules", rules}};
}

ProblemSpec specFromJson(const JsonNode& node) {
    const JsonNode items = node["items"];
    if (!items.present())
        items.refuse();
    const JsonNode rules = node["rules"];
    const std::string symbol = node["unit"].text().toStdString();
    const auto unit = symbol.empty() ? LengthUnit::None : lengthUnitFromSymbol(symbol);
    if (!unit)
        node["unit"].refuse();
    return {items.list(itemFromJson),
            binsFromJson(node["bins"]),
            {rules["support"].measure<Share>(), rules["clearance"].measure<Length>(),
             rules["max_bins"].optionalInteger()},
            *unit};
}

} // namespace estiva
