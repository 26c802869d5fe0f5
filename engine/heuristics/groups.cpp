#include "engine/heuristics/groups.h"

#include "engine/check/checker.h"
#include "engine/score/score.h"

#include <cmath>
#include <numeric>

namespace estiva {
namespace {

constexpr struct GroupParams {
    int attempts = 16, lateAttempts = 5; ///< for a bin, while there is time and after it
    double disorder = 0.7;               ///< the most by which a group's size is taken to be larger
} groupParams;

void addTo(std::vector<int>& pieces, const PieceGroup& group) {
    for (const auto& [item, count] : group.kinds)
        pieces[item] += count;
}

/// The share of a bin that a group takes, by volume or by weight.
double shareOf(const PieceGroup& group, const GridBinType& type) {
    return std::max(group.volume / type.volume, group.weight.real() / type.payload.real());
}

} // namespace

std::vector<PieceGroup> groupsAmong(const Instance& instance, const std::vector<int>& pieces) {
    std::map<int, PieceGroup> byNumber;
    for (int index = 0; index < std::ssize(pieces); ++index) {
        const GridItem& item = instance.items()[index];
        if (item.group == 0 || pieces[index] <= 0)
            continue;
        PieceGroup& group =
            byNumber.try_emplace(item.group, PieceGroup{.number = item.group, .priority = item.priority})
                .first->second;
        group.kinds.emplace_back(index, pieces[index]);
        group.volume += item.volume * pieces[index];
        group.weight += item.weight * pieces[index];
        group.priority = std::max(group.priority, item.priority);
    }
    std::vector<PieceGroup> groups;
    groups.reserve(byNumber.size());
    for (auto& entry : byNumber)
        groups.push_back(std::move(entry.second));
    return groups;
}

std::optional<GridBin> plainBinOf(const Instance& instance, const PieceGroup& group, int type) {
    std::vector<ItemId> rows;
    std::vector<int> counts;
    for (const auto& [item, count] : group.kinds) {
        rows.push_back(instance.items()[item].rows[0]);
        counts.push_back(count);
    }
    const auto load = plainLoadOf(instance.problem(), instance.binTypes()[type].id, rows, counts);
    return load ? std::optional(toGridPlan(instance, {{*load}})[0]) : std::nullopt;
}

std::vector<int> withoutBegunGroups(const Instance& instance, const GridPlan& plan) {
    std::vector<int> left = remaining(instance, plan);
    for (const PieceGroup& group : groupsAmong(instance, remaining(instance, {}))) {
        const auto placed = [&](const std::pair<int, int>& kind) { return left[kind.first] < kind.second; };
        const auto waits = [&](const std::pair<int, int>& kind) { return left[kind.first] > 0; };
        bool binds = false;
        if (std::ranges::any_of(group.kinds, placed) && std::ranges::any_of(group.kinds, waits))
            for (int type = 0; type < std::ssize(instance.binTypes()) && !binds; ++type)
                binds = plainBinOf(instance, group, type).has_value();
        for (const auto& [item, count] : group.kinds)
            left[item] = binds ? 0 : left[item];
    }
    return left;
}

GroupPacker::GroupPacker(const Instance& instance, const Control& control, GroupMethods methods)
    : instance_(instance), control_(control), methods_(std::move(methods)),
      groups_(groupsAmong(instance, remaining(instance, {}))) {
    for (const GridItem& item : instance.items())
        volume_ += item.volume * item.count;
}

GridPlan GroupPacker::pack(Random* random) {
    std::vector<double> sizes;
    const double disorder = random ? groupParams.disorder * random->unit() : 0;
    for (const PieceGroup& group : groups_)
        sizes.push_back(shareOf(group, instance_.binTypes()[0]) *
                        (1 + (random ? disorder * random->unit() : 0)));
    const bool scarce = instance_.maxBins() < instance_.pieces() ||
                        std::ranges::all_of(instance_.binTypes(), [&](const GridBinType& type) {
                            return type.count < instance_.pieces();
                        });
    std::vector<int> waiting(groups_.size());
    std::iota(waiting.begin(), waiting.end(), 0);
    std::ranges::stable_sort(waiting, std::greater<>(), [&](int group) {
        return std::pair(scarce ? groups_[group].priority : Priority(), sizes[group]);
    });
    GridPlan plan;
    while (!waiting.empty() && std::ssize(plan) < instance_.maxBins() && !control_.stopped()) {
        const int first = waiting.front();
        waiting.erase(waiting.begin());
        openWith(first, waiting, plan);
        if (!random)
            control_.report(0, [&] { return plan; });
    }
    addLoosePieces(plan);
    return plan;
}

int GroupPacker::bound() const {
    // With a choice of bins, or with axles to mind, a group that fits one bin may still have to be split.
    const GridBinType& type = instance_.binTypes()[0];
    if (instance_.binTypes().size() > 1 || instance_.modelOf(0).axles)
        return 0;
    std::vector<int> whole;
    for (const auto& [key, bins] : alone_)
        if (bins.size() == 1 && !groupsIn(instance_, bins[0]).empty())
            if (const PieceGroup group = groupsAmong(instance_, piecesIn(instance_, bins[0]))[0];
                group.kinds == groups_[key.first].kinds && group.volume > type.volume * (0.5 + 1e-9))
                whole.push_back(key.first);
    return static_cast<int>(std::unique(whole.begin(), whole.end()) - whole.begin());
}

Instance GroupPacker::partFor(const std::vector<int>& pieces, const std::vector<int>& bins, int most) const {
    return instance_.part(pieces, bins, most).ungrouped();
}

Instance GroupPacker::oneBinFor(const std::vector<int>& pieces, int type) const {
    std::vector<int> bins(instance_.binTypes().size());
    bins[type] = 1;
    return partFor(pieces, bins, 1);
}

std::optional<GridBin> GroupPacker::attempt(const std::vector<int>& pieces, int type) const {
    const Instance part = oneBinFor(pieces, type);
    GridPlan plan = methods_.attempt(part);
    if (plan.size() != 1 || std::ssize(plan[0].placements) < part.pieces())
        return std::nullopt;
    return adopt(instance_, part, std::move(plan))[0];
}

GridPlan GroupPacker::binsOfItsOwn(const PieceGroup& group, const GridPlan& plan) {
    std::vector<int> pieces(instance_.items().size());
    addTo(pieces, group);
    // More bins to spare than the group has pieces make no difference.
    const int count = std::reduce(pieces.begin(), pieces.end());
    const int most = std::min(count, instance_.maxBins() - static_cast<int>(plan.size()));
    std::vector<int> spare = spareBins(instance_, plan);
    for (int& bins : spare)
        bins = std::min(bins, most);
    const auto [entry, isNew] = alone_.try_emplace({static_cast<int>(&group - groups_.data()), spare});
    GridPlan& own = entry->second;
    if (!isNew)
        return own;

    const auto inOne = [&](const PieceGroup& some, bool plainly) {
        for (int type = 0; type < std::ssize(spare); ++type)
            if (spare[type] > 0 && shareOf(some, instance_.binTypes()[type]) <= 1 + 1e-9)
                if (const auto bin = plainly ? plainBinOf(instance_, some, type) : attempt(pieces, type)) {
                    own = {*bin};
                    return true;
                }
        return false;
    };
    if (inOne(group, false) || inOne(group, true))
        return own;
    // The fewest bins are seldom the cheapest, so the largest type is tried by itself as well.
    std::vector<int> largest(spare.size());
    if (const auto first = std::ranges::find_if(spare, [](int bins) { return bins > 0; });
        first != spare.end())
        largest[first - spare.begin()] = *first;
    for (const std::vector<int>& bins : {spare, largest}) {
        const Instance part = partFor(pieces, bins, most);
        GridPlan tried = adopt(instance_, part, methods_.pack(part, group.volume / volume_));
        if (scoreOf(instance_, tried).beats(scoreOf(instance_, own)))
            own = std::move(tried);
        if (spare == largest)
            break;
    }
    if (own.size() > 1) {
        std::vector<int> placed = remaining(instance_, {});
        std::ranges::transform(placed, remaining(instance_, own), placed.begin(), std::minus<>());
        inOne(groupsAmong(instance_, placed)[0], true);
    }
    return own;
}

/// The first of the candidates that bring the bin up to that volume at most, and keep its other limits.
std::vector<int> GroupPacker::joiners(const GridBin& bin, const std::vector<int>& candidates,
                                      double volume) const {
    const GridBinType& type = instance_.binTypes()[bin.type];
    ClassTally classes(instance_.classes());
    for (const GridPlacement& placement : bin.placements)
        classes.add(instance_.items()[placement.item].cargoClass, instance_.items()[placement.item].tally);
    volume -= volumeOf(instance_, bin);
    Weight weight = type.payload - weightOf(instance_, bin);
    std::vector<int> chosen;
    for (const int candidate : candidates) {
        const PieceGroup& group = groups_[candidate];
        if (group.volume > volume || group.weight > weight)
            continue;
        ClassTally more = classes;
        const auto joins = [&](const std::pair<int, int>& kind) {
            const GridItem& item = instance_.items()[kind.first];
            const bool allowed = more.refusal(item.cargoClass, item.tally * kind.second) == Refusal::None;
            more.add(item.cargoClass, item.tally * kind.second);
            return allowed && mayCarryItem(instance_, type, item);
        };
        if (!std::ranges::all_of(group.kinds, joins))
            continue;
        classes = std::move(more);
        volume -= group.volume;
        weight -= group.weight;
        chosen.push_back(candidate);
    }
    return chosen;
}

/// Returns the groups that have joined.
std::vector<int> GroupPacker::grow(GridBin& bin, std::vector<int> candidates) const {
    const double room = instance_.binTypes()[bin.type].volume * (1 + 1e-9);
    std::vector<int> joined;
    double aim = room, tooMuch = room;
    for (int tried = 0; tried < (control_.expired() ? groupParams.lateAttempts : groupParams.attempts) &&
                        !control_.stopped();
         ++tried) {
        std::vector<int> more = joiners(bin, candidates, aim);
        if (more.empty()) {
            more = joiners(bin, candidates, tooMuch);
            more = more.empty() ? joiners(bin, candidates, room) : more;
            more.resize(std::min<std::size_t>(1, more.size()));
        }
        if (more.empty())
            break;
        std::vector<int> pieces = piecesIn(instance_, bin);
        double volume = volumeOf(instance_, bin);
        for (const int group : more) {
            addTo(pieces, groups_[group]);
            volume += groups_[group].volume;
        }
        auto fuller = attempt(pieces, bin.type);
        if (fuller || more.size() == 1)
            std::erase_if(candidates, [&](int group) { return std::ranges::count(more, group) > 0; });
        if (fuller) {
            bin = std::move(*fuller);
            joined.insert(joined.end(), more.begin(), more.end());
        } else if (more.size() > 1) {
            tooMuch = volume * (1 - 1e-9);
        }
        // Most loads end well over half full.
        aim = std::lerp(volumeOf(instance_, bin), tooMuch, joined.empty() ? 0.8 : 0.5);
    }
    return joined;
}

/// For a part of a group that is too large for one bin. The latest bins are the likeliest to have room.
bool GroupPacker::mergeInto(std::span<GridBin> bins, const GridBin& part) const {
    int tried = 0;
    for (auto bin = bins.rbegin(); bin != bins.rend() && tried < groupParams.lateAttempts; ++bin) {
        const GridBinType& type = instance_.binTypes()[bin->type];
        if (volumeOf(instance_, *bin) + volumeOf(instance_, part) > type.volume ||
            weightOf(instance_, *bin) + weightOf(instance_, part) > type.payload)
            continue;
        std::vector<int> pieces = piecesIn(instance_, *bin);
        std::ranges::transform(pieces, piecesIn(instance_, part), pieces.begin(), std::plus<>());
        ++tried;
        if (auto both = attempt(pieces, bin->type)) {
            *bin = std::move(*both);
            return true;
        }
    }
    return false;
}

void GroupPacker::openWith(int group, std::vector<int>& waiting, GridPlan& plan) {
    GridPlan own = binsOfItsOwn(groups_[group], plan);
    const auto earlier = std::ssize(plan);
    for (GridBin& bin : own) {
        if (own.size() > 1 && mergeInto(std::span(plan).first(earlier), bin))
            continue;
        const GridBin start = bin;
        std::vector<int> joined = grow(bin, waiting);
        // Of a choice of bins, the one that carries most for its cost is taken.
        const std::vector<int> spare = spareBins(instance_, plan);
        const auto price = [&](const GridBin& some) {
            return instance_.binTypes()[some.type].cost / volumeOf(instance_, some);
        };
        for (int type = start.type + 1;
             type < std::ssize(spare) && own.size() == 1 && !instance_.problem().rules().maxBins; ++type) {
            auto other = spare[type] > 0 && shareOf(groups_[group], instance_.binTypes()[type]) <= 1 + 1e-9
                             ? attempt(piecesIn(instance_, start), type)
                             : std::nullopt;
            if (!other)
                continue;
            if (std::vector<int> others = grow(*other, waiting); price(*other) < price(bin) * (1 - 1e-9)) {
                bin = std::move(*other);
                joined = std::move(others);
            }
        }
        std::erase_if(waiting, [&](int other) { return std::ranges::count(joined, other) > 0; });
        plan.push_back(std::move(bin));
    }
}

void GroupPacker::addLoosePieces(GridPlan& plan) const {
    std::vector<int> loose = remaining(instance_, {});
    for (std::size_t item = 0; item < loose.size(); ++item)
        loose[item] = instance_.items()[item].group == 0 ? loose[item] : 0;
    const auto anyLeft = [&] { return std::reduce(loose.begin(), loose.end()) > 0 && !control_.stopped(); };
    for (auto bin = plan.begin(); bin != plan.end() && anyLeft(); ++bin) {
        std::vector<int> pieces = piecesIn(instance_, *bin);
        std::ranges::transform(pieces, loose, pieces.begin(), std::plus<>());
        const Instance part = oneBinFor(pieces, bin->type);
        *bin = adopt(instance_, part, {methods_.topUp(part, adopt(part, instance_, {*bin})[0])})[0];
        std::ranges::transform(pieces, piecesIn(instance_, *bin), loose.begin(), std::minus<>());
    }
    if (!anyLeft())
        return;
    const Instance rest =
        partFor(loose, spareBins(instance_, plan), instance_.maxBins() - static_cast<int>(plan.size()));
    double volume = 0;
    for (const GridItem& item : rest.items())
        volume += item.volume * item.count;
    std::ranges::move(adopt(instance_, rest, methods_.pack(rest, volume / volume_)),
                      std::back_inserter(plan));
}

} // namespace estiva
