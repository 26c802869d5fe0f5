#include "engine/io/project/solution_json.h"

#include "engine/io/wording.h"
#include "engine/model/pallet.h"

namespace estiva {
namespace {

QString algorithmJson(Algorithm algorithm) {
    return QString::fromStdString(std::string(infoOf(algorithm).id));
}

Algorithm algorithmFromJson(const JsonNode& node) {
    const auto algorithm = algorithmFromId(node.text().toStdString());
    if (!algorithm)
        node.refuse();
    return *algorithm;
}

Seconds secondsFromJson(const JsonNode& node) {
    constexpr double longest = 1e9;
    if (node.real() < 0 || node.real() > longest)
        node.refuse();
    return Seconds(node.real());
}

LeftOutReason reasonFromJson(const JsonNode& node) {
    for (int reason = 0; reason <= static_cast<int>(LeftOutReason::Group); ++reason)
        if (idOf(static_cast<LeftOutReason>(reason)) == node.text())
            return static_cast<LeftOutReason>(reason);
    node.refuse();
}

QJsonArray withBox(QJsonArray numbers, const Cuboid& box) {
    for (const Length length :
         {box.at.x, box.at.y, box.at.z, box.size.length, box.size.width, box.size.height})
        numbers << measureJson(length);
    return numbers;
}

/// The six numbers from `first` on.
Cuboid boxFromJson(const JsonNode& numbers, int first, Length leastSide) {
    const auto length = [&](int index, Length least) {
        const auto value = numbers.at(first + index).measure<Length>();
        if (value < least || value > limits::length * 3)
            numbers.at(first + index).refuse();
        return value;
    };
    const Length anywhere = -limits::length;
    return {{length(0, anywhere), length(1, anywhere), length(2, anywhere)},
            {length(3, leastSide), length(4, leastSide), length(5, leastSide)}};
}

/// Each unbroken run of placements on one deck: the first of them, how many, and the deck.
QJsonArray palletsJson(const PackedBin& bin) {
    QJsonArray runs;
    const std::vector<Placement>& pieces = bin.placements;
    for (int first = 0, end = 0; first < std::ssize(pieces); first = end) {
        const auto& deck = pieces[first].deck;
        while (end < std::ssize(pieces) && pieces[end].deck == deck)
            ++end;
        if (deck)
            runs << withBox({first, end - first}, *deck);
    }
    return runs;
}

void readPallets(const JsonNode& runs, std::vector<Placement>& pieces) {
    for (qsizetype index = 0, end = 0; runs.present() && index < runs.size(); ++index) {
        const JsonNode run = runs.at(index);
        const int first = run.at(0).index(pieces.size());
        if (first < end)
            run.at(0).refuse();
        end = first + run.at(1).index(pieces.size() - first + 1);
        const Cuboid deck = boxFromJson(run, 2, Length());
        for (int piece = first; piece < end; ++piece)
            pieces[piece].deck = deck;
    }
}

QJsonObject storedPlanJson(const Plan& plan) {
    QJsonArray bins;
    for (const PackedBin& bin : plan.bins) {
        QJsonArray placements;
        for (const Placement& placement : bin.placements) {
            QJsonArray numbers = withBox({static_cast<int>(placement.item)}, placement.box);
            if (placement.pinned)
                numbers << true;
            placements << numbers;
        }
        QJsonObject object{{"type", static_cast<int>(bin.type)}, {"placements", placements}};
        if (hasPallets(bin))
            object["pallets"] = palletsJson(bin);
        if (bin.pinned)
            object["pinned"] = true;
        bins << object;
    }
    QJsonArray leftOut;
    for (const LeftOut& entry : plan.leftOut) {
        leftOut << QJsonObject{{"item", static_cast<int>(entry.item)},
                               {"quantity", entry.quantity},
                               {"reason", idOf(entry.reason)}};
    }
    return {{"bins", bins}, {"left_out", leftOut}};
}

Plan storedPlanFromJson(const JsonNode& node, const Problem& problem) {
    // A plan may break the loading rules, but never hold more than the list: sums over it must not overflow.
    std::vector<std::int64_t> counted(problem.items().size());
    const auto piecesOf = [&](const JsonNode& id, int pieces) {
        const int index = id.index(counted.size());
        if ((counted[index] += pieces) > problem.items()[index].quantity)
            id.refuse();
        return static_cast<ItemId>(index);
    };
    const auto placement = [&](const JsonNode& numbers) {
        return Placement{piecesOf(numbers.at(0), 1), boxFromJson(numbers, 1, Length(1)),
                         numbers.at(7).flag()};
    };
    const auto bin = [&](const JsonNode& object) {
        PackedBin packed{static_cast<BinTypeId>(object["type"].index(problem.bins().size())),
                         object["placements"].list(placement), object["pinned"].flag()};
        readPallets(object["pallets"], packed.placements);
        return packed;
    };
    const auto leftOut = [&](const JsonNode& object) {
        const int quantity = object["quantity"].index(limits::pieces + 1);
        return LeftOut{piecesOf(object["item"], quantity), quantity, reasonFromJson(object["reason"])};
    };
    return {node["bins"].list(bin), node["left_out"].list(leftOut)};
}

} // namespace

QJsonObject optionsJson(const SolveOptions& options) {
    // The seed is text because other JSON readers round numbers of 64 bits.
    QJsonObject object{{"algorithm", algorithmJson(options.algorithm)},
                       {"seconds", options.time.count()},
                       {"threads", options.threads},
                       {"seed", QString::number(options.seed)}};
    if (options.iterations)
        object["iterations"] = static_cast<qint64>(*options.iterations);
    return object;
}

SolveOptions optionsFromJson(const JsonNode& node) {
    SolveOptions options{.algorithm = algorithmFromJson(node["algorithm"]),
                         .time = secondsFromJson(node["seconds"]),
                         .threads = node["threads"].index(mostThreads + 1)};
    bool isNumber = false;
    options.seed = node["seed"].text().toULongLong(&isNumber);
    if (!isNumber)
        node["seed"].refuse();
    if (const JsonNode iterations = node["iterations"]; iterations.present()) {
        options.iterations = iterations.whole();
        if (options.iterations < 0)
            iterations.refuse();
    }
    return options;
}

QJsonObject solutionJson(const Solution& solution) {
    QJsonObject object = storedPlanJson(solution.plan);
    object["algorithm"] = algorithmJson(solution.algorithm);
    object["lower_bound"] = solution.lowerBound;
    object["optimal"] = solution.optimal;
    object["stopped"] = solution.stopped;
    object["seconds"] = solution.seconds.count();
    if (solution.edited)
        object["edited"] = true;
    if (solution.decisions)
        object["decisions"] = storedPlanJson(*solution.decisions);
    return object;
}

Solution solutionFromJson(const JsonNode& node, const Problem& problem) {
    Solution solution{.plan = storedPlanFromJson(node, problem),
                      .algorithm = algorithmFromJson(node["algorithm"]),
                      .lowerBound = node["lower_bound"].index(limits::pieces + 1),
                      .optimal = node["optimal"].flag(),
                      .stopped = node["stopped"].flag(),
                      .seconds = secondsFromJson(node["seconds"]),
                      .edited = node["edited"].flag()};
    if (node["decisions"].present())
        solution.decisions = storedPlanFromJson(node["decisions"], problem);
    return solution;
}

} // namespace estiva
