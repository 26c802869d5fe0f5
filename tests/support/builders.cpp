#include "tests/support/builders.h"

#include <QtGlobal>

#include <array>

namespace estiva::testing {

int rounds(int usual) {
    return usual * std::max(1, qEnvironmentVariableIntValue("ESTIVA_ROUNDS"));
}

Size sizeMm(int length, int width, int height) {
    return {millimetres(length), millimetres(width), millimetres(height)};
}

Cuboid cuboidMm(int x, int y, int z, int length, int width, int height) {
    return {{millimetres(x), millimetres(y), millimetres(z)}, sizeMm(length, width, height)};
}

ItemType itemMm(std::string name, int length, int width, int height, int quantity,
                Orientations orientations) {
    return {.name = std::move(name),
            .size = sizeMm(length, width, height),
            .quantity = quantity,
            .orientations = orientations};
}

BinType binMm(int length, int width, int height) {
    return {.name = "bin", .size = sizeMm(length, width, height)};
}

namespace {

int draw(Random& random, int low, int high) {
    return low + random.below(high - low + 1);
}

BinType randomBin(Random& random, int number) {
    BinType bin{.name = "bin " + std::to_string(number)};
    bin.size = {millimetres(draw(random, 60, 200)), millimetres(draw(random, 40, 90)),
                millimetres(draw(random, 40, 90))};
    if (random.chance(0.4))
        bin.payload = kilograms(draw(random, 20, 400));
    if (random.chance(0.5)) {
        bin.door = Door{bin.size.width - millimetres(random.below(12)),
                        bin.size.height - millimetres(random.below(12))};
    } else if (random.chance(0.3)) {
        bin.deck = Deck{millimetres(10), millimetres(random.below(6))};
    }
    if (random.chance(0.2))
        bin.axles = Axles{{millimetres(5), kilograms(150), {}}, {millimetres(50), kilograms(200), {}}};
    if (random.chance(0.4))
        bin.cost = Cost(draw(random, 1, 9) * unitCost.raw());
    if (random.chance(0.25))
        bin.count = draw(random, 1, 3);
    return bin;
}

} // namespace

ProblemSpec randomSpec(Random& random) {
    ProblemSpec spec;
    const bool stops = random.chance(0.35);
    const bool priorities = random.chance(0.3);
    const bool delicate = random.chance(0.5);
    const int step = random.chance(0.5) ? 10 : 1;
    const int most = random.chance(0.5) ? 3 : 14;
    const auto side = [&] {
        return millimetres(step * draw(random, 10 / step, (random.chance(0.05) ? 110 : 50) / step));
    };
    for (int row = draw(random, 1, 8); row > 0; --row) {
        ItemType item{.name = "item " + std::to_string(row), .size = {side(), side(), side()}};
        item.quantity = draw(random, 1, most);
        item.weight = kilograms(random.below(30));
        const Orientations choices[] = {Orientations::fixed(), Orientations::upright(), Orientations::any(),
                                        Orientations::standingOn(true, false, true)};
        item.orientations = choices[random.below(4)];
        item.stackable = !(delicate && random.chance(0.2));
        item.floorOnly = delicate && random.chance(0.15);
        if (delicate && random.chance(0.4))
            item.maxLoad = kilograms(random.below(60));
        if (stops && random.chance(0.85))
            item.stop = Stop(draw(random, 1, 3));
        if (priorities)
            item.priority = Priority(random.below(3));
        spec.items.push_back(item);
    }
    for (int bin = random.chance(0.6) ? 1 : draw(random, 2, 3); bin > 0; --bin)
        spec.bins.push_back(randomBin(random, bin));
    const int shares[] = {0, 0, 30, 75, 75, 100};
    spec.rules.support = percent(shares[random.below(6)]);
    if (random.chance(0.15))
        spec.rules.clearance = millimetres(draw(random, 1, 3));
    if (random.chance(0.25))
        spec.rules.maxBins = draw(random, 1, 3);
    return spec;
}

ProblemSpec richSpec(Random& random) {
    ProblemSpec spec = randomSpec(random);
    const bool drums = random.chance(0.4);
    const bool particular = random.chance(0.4);
    const std::array<std::string, 4> labels{"", "a", "b", "c"};
    for (ItemType& item : spec.items) {
        if (drums && random.chance(0.6)) {
            item.form = Form::Drum;
            item.size.width = item.size.length;
        }
        item.carries = particular && random.chance(0.3) ? Carries::Same : Carries::Any;
        if (particular && random.chance(0.4))
            item.maxTiers = draw(random, 1, 3);
        item.group = labels[random.below(4)];
        item.cargoClass = labels[random.below(4)];
    }
    spec.rules.together = random.chance(0.4);
    if (random.chance(0.3))
        spec.rules.apart = {{"a", "B"}};
    if (random.chance(0.2))
        spec.rules.limits.push_back({"b", random.below(6)});
    if (random.chance(0.2))
        spec.rules.limits.push_back({"c", {}, kilograms(random.below(90))});
    for (BinType& bin : spec.bins) {
        bin.sideLoading = !bin.deck && random.chance(0.25);
        for (int count = !bin.deck && random.chance(0.4) ? draw(random, 1, 3) : 0; count > 0; --count) {
            std::array<int, 3> at{}, size{};
            for (int axis = 0; axis < 3; ++axis) {
                const auto room = static_cast<int>(bin.size[axis].raw() / millimetres(1).raw());
                size[axis] = random.chance(0.15) ? room : draw(random, 1, room / 2);
                at[axis] = random.chance(0.5)   ? 0
                           : random.chance(0.5) ? room - size[axis]
                                                : draw(random, 0, room - size[axis]);
            }
            bin.obstacles.push_back(
                {cuboidMm(at[0], at[1], at[2], size[0], size[1], size[2]), random.chance(0.5)});
        }
    }
    return spec;
}

} // namespace estiva::testing
