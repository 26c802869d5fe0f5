#include "engine/model/presets.h"

#include "engine/model/units.h"

namespace estiva {
namespace {

BinType equipment(const char* name, int length, int width, int height, int payload, int tare = 0) {
    return {.name = name,
            .size = {millimetres(length), millimetres(width), millimetres(height)},
            .payload = kilograms(payload),
            .tare = kilograms(tare)};
}

BinType withDoor(BinType bin, int width, int height, std::optional<Axles> axles = {}) {
    bin.door = Door{millimetres(width), millimetres(height)};
    bin.axles = axles;
    return bin;
}

BinType withDeck(BinType bin, int height) {
    bin.deck = Deck{millimetres(height), {}};
    return bin;
}

Axle axleAt(int position, int limit, int empty) {
    return {millimetres(position), kilograms(limit), kilograms(empty)};
}

Axle usAxleAt(int position, int limit, int empty) {
    return {inches(position), pounds(limit), pounds(empty)};
}

/// The kingpin is 36 in behind the front wall. The tandem's axles are 49 in apart, so that with its middle at
/// 491 in the last of them is within 40 ft of the kingpin.
BinType usTrailer() {
    return {.name = "trailer-53",
            .size = {inches(630), inches(100), inches(108)},
            .payload = withRoomForRounding(pounds(45'000)),
            .door = Door{inches(98), inches(108)},
            .axles = Axles{usAxleAt(36, 27'000, 4'500), usAxleAt(491, 34'000, 9'500),
                           Tractor{usAxleAt(-182, 12'000, 10'500), usAxleAt(48, 34'000, 8'500), {}}},
            .tare = pounds(14'000)};
}

BinType usPallet() {
    return {.name = "pallet-gma",
            .size = {inches(48), inches(40), inches(65)},
            .payload = kilograms(1134), // 2,500 lb, with a few grams to spare
            .deck = Deck{inches(6), {}},
            .tare = pounds(45)};
}

/// The same trailer, five feet shorter and a little lighter.
BinType shortUsTrailer() {
    BinType bin = usTrailer();
    bin.name = "trailer-48";
    bin.size = {inches(568), inches(100), inches(110)};
    bin.door = Door{inches(98), inches(110)};
    bin.axles->front.empty = pounds(3'500);
    bin.axles->rear = usAxleAt(468, 34'000, 7'350);
    bin.tare = pounds(10'850);
    return bin;
}

BinType usBoxTruck() {
    return {.name = "truck-26",
            .size = {inches(311), inches(97), inches(103)},
            .payload = withRoomForRounding(pounds(10'000)),
            .door = Door{inches(93), inches(97)},
            .axles = Axles{usAxleAt(-50, 10'000, 7'600), usAxleAt(204, 19'000, 8'399)},
            .tare = pounds(15'999)};
}

BinType europeanTrailer(const char* name, int width, int height) {
    return withDoor(equipment(name, 13600, width, height, 24000, 6700), width, height,
                    Axles{axleAt(1600, 12000, 1700), axleAt(9300, 24000, 5000),
                          Tractor{axleAt(-1730, 7500, 5650), axleAt(2070, 11500, 2150), percent(25)}});
}

BinType panelVan() {
    BinType van = withDoor(equipment("panel-van", 4070, 1870, 2172, 1300, 2200), 1562, 2030,
                           Axles{axleAt(-1300, 2100, 1350), axleAt(2735, 2400, 850)});
    for (const int y : {0, 1646})
        van.obstacles.push_back({{{millimetres(2305), millimetres(y), {}},
                                  {millimetres(860), millimetres(224), millimetres(380)}}});
    return van;
}

/// `bin` with the figures of `now` in place of those that it still has from `then`.
BinType revised(BinType bin, const BinType& then, const BinType& now) {
    const auto revise = [](auto& figure, const auto& before, const auto& after) {
        if (figure == before)
            figure = after;
    };
    revise(bin.size.length, then.size.length, now.size.length);
    revise(bin.size.width, then.size.width, now.size.width);
    revise(bin.size.height, then.size.height, now.size.height);
    revise(bin.payload, then.payload, now.payload);
    revise(bin.tare, then.tare, now.tare);
    revise(bin.door, then.door, now.door);
    revise(bin.axles, then.axles, now.axles);
    if (bin.deck && then.deck && now.deck)
        revise(bin.deck->height, then.deck->height, now.deck->height);
    return bin;
}

} // namespace

const std::vector<BinType>& presets() {
    // docs/equipment.md gives the sources, and says which figures are only typical.
    static const std::vector<BinType> all{
        withDoor(equipment("20ft", 5896, 2350, 2393, 28180, 2300), 2340, 2274),
        withDoor(equipment("40ft", 12032, 2350, 2392, 26730, 3750), 2340, 2274),
        withDoor(equipment("40hc", 12032, 2350, 2697, 26540, 3940), 2340, 2577),
        withDoor(equipment("45hc", 13556, 2347, 2696, 25660, 4820), 2340, 2584),
        europeanTrailer("trailer-eu", 2450, 2700),
        usTrailer(),
        withDeck(equipment("pallet-eur", 1200, 800, 1656, 1500, 25), 144),
        usPallet(),
        withDoor(equipment("45pw", 13556, 2444, 2690, 29700, 4300), 2400, 2580),
        withDoor(equipment("20rf", 5440, 2280, 2180, 27400, 3080), 2280, 2180),
        withDoor(equipment("40rf", 11590, 2280, 2180, 25680, 4800), 2280, 2180),
        withDoor(equipment("swap-745", 7300, 2470, 2525, 13500, 2500), 2450, 2450),
        europeanTrailer("trailer-mega", 2480, 3000),
        shortUsTrailer(),
        withDoor(equipment("truck-7.5t", 6100, 2400, 2260, 2700, 4800), 2400, 2260,
                 Axles{axleAt(-500, 3400, 2500), axleAt(3720, 5000, 2300)}),
        usBoxTruck(),
        panelVan(),
        withDeck(equipment("pallet-1200x1000", 1200, 1000, 1638, 1250, 35), 162),
        withDeck(equipment("pallet-1100x1100", 1100, 1100, 1656, 1000, 25), 144),
        withDeck(equipment("roll-cage", 800, 680, 1450, 500, 25), 190),
    };
    return all;
}

std::optional<BinType> findPreset(std::string_view name) {
    for (const BinType& bin : presets())
        if (bin.name == name)
            return bin;
    return std::nullopt;
}

std::optional<BinType> updatedPreset(const BinType& bin) {
    static const std::vector<BinType> rounded{
        withDoor(equipment("trailer-53", 16002, 2540, 2743, 20400), 2489, 2743,
                 Axles{axleAt(900, 12000, 2000), axleAt(13900, 15400, 4000)}),
        withDeck(equipment("pallet-gma", 1219, 1016, 1650, 1134), 150)};
    for (const BinType& then : rounded) {
        if (bin.name != then.name && (bin.size != then.size || bin.payload != then.payload))
            continue;
        // A bin whose size has been updated is left alone, whatever else the user has typed since.
        if (BinType now = revised(bin, then, findPreset(then.name).value()); now.size != bin.size)
            return now;
    }
    return std::nullopt;
}

} // namespace estiva
