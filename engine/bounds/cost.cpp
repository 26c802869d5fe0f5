#include "engine/bounds/bounds.h"
#include "engine/bounds/relaxation.h"
#include "engine/rules/grid_plan.h"

#include <cmath>
#include <map>

namespace estiva {
namespace {

constexpr double never = std::numeric_limits<double>::infinity();

/// What the bins must add up to, and what one bin of each type gives toward it.
struct Need {
    double amount = 0;
    std::vector<double> ofType;
};

/// Volume and weight, of the pieces that only the bin types in `takers` may carry.
void addNeeds(std::vector<Need>& needs, const Instance& instance, const std::vector<bool>& takers,
              double volume, double weight) {
    Need room{volume}, payload{weight}, one{1};
    for (std::size_t index = 0; index < takers.size(); ++index) {
        const GridBinType& type = instance.binTypes()[index];
        room.ofType.push_back(takers[index] ? volumeOf(type.size) : 0);
        payload.ofType.push_back(takers[index] ? std::min(weight, type.payload.real()) : 0);
        one.ofType.push_back(takers[index] ? 1 : 0);
    }
    needs.insert(needs.end(), {room, payload, one});
}

std::vector<Need> needsOf(const Instance& instance, int binsBound) {
    struct Cargo {
        double volume = 0, weight = 0;
    };
    constexpr std::size_t mostGroups = 16;
    const std::vector<bool> all(instance.binTypes().size(), true);
    std::map<std::vector<bool>, Cargo> byTakers{{all, {}}};
    std::vector<bool> takers = all;
    for (const GridItem& item : instance.items()) {
        for (std::size_t index = 0; index < takers.size(); ++index)
            takers[index] = mayCarryItem(instance, instance.binTypes()[index], item);
        Cargo& cargo = byTakers[byTakers.size() < mostGroups || byTakers.contains(takers) ? takers : all];
        cargo.volume += item.count * bounding::leastVolume(item);
        cargo.weight += item.count * item.weight.real();
    }

    std::vector<Need> needs{{static_cast<double>(binsBound), std::vector<double>(all.size(), 1)}};
    for (const auto& group : byTakers) {
        Cargo confined;
        for (const auto& [others, cargo] : byTakers) {
            if (std::ranges::equal(others, group.first, std::less_equal())) {
                confined.volume += cargo.volume;
                confined.weight += cargo.weight;
            }
        }
        addNeeds(needs, instance, group.first, confined.volume, confined.weight);
    }
    return needs;
}

/// Branch and bound on the number of bins of each type. Where its work runs out, a branch counts at its
/// bound, so the answer is never too high.
class CheapestMix {
public:
    CheapestMix(const Instance& instance, std::vector<Need> needs)
        : binTypes_(instance.binTypes()), needs_(std::move(needs)) {
        std::vector<double> open;
        for (const Need& need : needs_)
            open.push_back(need.amount * (1 - 1e-10));
        search(0, open, 0, instance.maxBins());
    }
    double cost() const { return best_; }

private:
    /// The dearest need, if it were met alone by fractions of the bin types from `first` on.
    double estimate(std::size_t first, const std::vector<double>& open, int binsLeft) {
        double dearest = 0;
        std::vector<std::pair<double, double>> offers; // price of a unit, and units
        for (std::size_t index = 0; index < needs_.size(); ++index) {
            offers.clear();
            double largest = 0;
            for (std::size_t type = first; type < binTypes_.size(); ++type) {
                const double gives = needs_[index].ofType[type];
                largest = std::max(largest, gives);
                if (gives > 0)
                    offers.emplace_back(binTypes_[type].cost / gives, gives * binTypes_[type].count);
            }
            std::ranges::sort(offers);
            double cost = 0;
            double rest = std::max(0.0, open[index]);
            for (const auto& [price, units] : offers) {
                cost += price * std::min(rest, units);
                rest -= std::min(rest, units);
            }
            if (rest > 0 || open[index] > largest * binsLeft)
                return never;
            dearest = std::max(dearest, cost);
        }
        work_.spend(20 * std::ssize(needs_) * std::ssize(binTypes_));
        return dearest;
    }

    void search(std::size_t type, const std::vector<double>& open, double spent, int binsLeft) {
        const double bound = spent + estimate(type, open, binsLeft);
        if (bound >= best_)
            return;
        if (type == binTypes_.size()) {
            best_ = bound;
            return;
        }
        double useful = 0;
        for (std::size_t index = 0; index < needs_.size(); ++index)
            if (const double gives = needs_[index].ofType[type]; gives > 0)
                useful = std::max(useful, std::ceil(open[index] / gives));
        const int most =
            static_cast<int>(std::min<double>(useful, std::min(binTypes_[type].count, binsLeft)));
        const int least = type + 1 == binTypes_.size() ? most : 0;
        std::vector<double> rest(open.size());
        for (int bins = most; bins >= least; --bins) {
            if (work_.exhausted()) {
                best_ = std::min(best_, bound);
                return;
            }
            for (std::size_t index = 0; index < needs_.size(); ++index)
                rest[index] = open[index] - bins * needs_[index].ofType[type];
            work_.spend(std::ssize(needs_));
            search(type + 1, rest, spent + bins * binTypes_[type].cost, binsLeft - bins);
        }
    }

    const std::vector<GridBinType>& binTypes_;
    std::vector<Need> needs_;
    bounding::Work work_{3'000'000};
    double best_ = never;
};

bool costsLeast(const Instance& instance, const Score& score, int binsBound) {
    const double least = costLowerBound(instance, binsBound);
    // Bins that cost nothing would make any plan the cheapest; then the count must be least too.
    return least < never && score.cost <= least * (1 + 1e-12) && (least > 0 || score.bins <= binsBound);
}

bool isOfOneKind(const Instance& instance) {
    const GridItem& first = instance.items().front();
    return std::ranges::all_of(instance.items(), [&](const GridItem& item) {
        return item.shapes == first.shapes && item.weight == first.weight &&
               item.handling() == first.handling() && item.tally == first.tally;
    });
}

/// The same bins, for so many pieces of the first kind.
Instance withPieces(const Instance& instance, int pieces) {
    return instance.part({pieces}, spareBins(instance, {}), instance.maxBins());
}

} // namespace

double costLowerBound(const Instance& instance, int binsBound) {
    return instance.items().empty() ? 0 : CheapestMix(instance, needsOf(instance, binsBound)).cost();
}

bool meetsBound(const Instance& instance, const Score& score, int binsBound) {
    if (score.complete())
        return costsLeast(instance, score, binsBound);
    if (score.bins == 0 || instance.hasGroups() || !isOfOneKind(instance))
        return false;
    const int loaded =
        instance.pieces() - static_cast<int>(std::lround(score.missing[0] / instance.items()[0].volume));
    const Instance more = withPieces(instance, loaded + 1);
    if (costLowerBound(more, lowerBound(more, BoundEffort::Quick)) < never)
        return false;
    const Instance same = withPieces(instance, loaded);
    return costsLeast(same, score, lowerBound(same, BoundEffort::Quick));
}

} // namespace estiva
