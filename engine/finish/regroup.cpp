#include "engine/finish/regroup.h"

#include "engine/finish/dealing.h"
#include "engine/finish/rounds.h"
#include "engine/finish/stow/stower.h"
#include "engine/rules/sequence.h"
#include "engine/search/bin_filler.h"
#include "engine/search/pack_part.h"

#include <cmath>
#include <map>

namespace estiva {
namespace {

struct RegroupParams {
    int patience = 12;         ///< deals in a row that are stowed in vain, and two more for each bin
    int patienceIfAwkward = 4; ///< times as many while any bin is awkward
    int proposals = 60;        ///< deals in a row, for each bin, that are not worth stowing
    double unevenFill = 0.15;  ///< loads this far apart may ride better evened out
    double fillEffort = 40;    ///< the iterations for filling one bin as full as it gets
    int mostRepacked = 4000;   ///< pieces; a first plan of more might outlast the time
    int mostInBin = 5000;      ///< pieces; larger loads take too long to try out
    double costOfDeal = 0.05;
};
constexpr RegroupParams regroupParams;

/// New cargo for a bin, and perhaps a valid load of it.
struct Change {
    int bin;
    stowing::Cargo cargo;
    std::optional<GridBin> start;
};

class Regrouper {
public:
    Regrouper(Draft& draft, const Budget& budget, std::uint64_t seed)
        : draft_(draft), instance_(draft.instance), budget_(budget), random_(seed), survey_(instance_),
          faults_(draft.plan.size()) {
        for (int bin = 0; bin < draft.bins(); ++bin) {
            weights_.push_back(weightOf(instance_, draft.plan[bin]));
            if (!draft.isKept(bin) && std::ssize(draft.plan[bin].placements) <= regroupParams.mostInBin)
                free_.push_back(bin);
        }
    }

    void run() {
        if (free_.size() < 2 || budget_.exhausted())
            return;
        const auto aim = instance_.problem().rules().aim;
        if (aim != Aim::Even && aim != Aim::Short && !instance_.hasGroups())
            fillWithOneKindEach();
        const int bins = static_cast<int>(free_.size());
        const auto patience = [&] {
            const bool awkward = std::ranges::any_of(free_, [&](int bin) { return isAwkward(bin); });
            return (regroupParams.patience + 2 * bins) * (awkward ? regroupParams.patienceIfAwkward : 1);
        };
        // The first test spares a look at every bin while the least patience is not used up.
        for (int failed = 0, idle = 0; (failed < regroupParams.patience || failed < patience()) &&
                                       idle < regroupParams.proposals * bins && !budget_.exhausted();) {
            const std::vector<Change> changes = propose();
            budget_.spend(regroupParams.costOfDeal);
            idle = changes.empty() ? idle + 1 : 0;
            if (!changes.empty())
                failed = tryOut(changes) ? 0 : failed + 1;
        }
    }

private:
    int anyBin() { return free_[random_.below(std::ssize(free_))]; }

    /// Out of balance, or balanced only by standing off the front wall.
    bool isAwkward(int bin) const {
        const GridBin& load = draft_.plan[bin];
        return draft_.isOffTrim(bin) ||
               (instance_.binTypes()[load.type].hasDoor &&
                extentOf(load).lo[0] > instance_.binTypes()[load.type].fixtures.clear().lo[0]);
    }

    std::vector<Change> propose() {
        const auto aim = instance_.problem().rules().aim;
        const bool last = random_.chance(0.5);
        int one = anyBin();
        int other = last ? free_.back() : anyBin();
        if (aim == Aim::Even && last) {
            const auto ends = std::ranges::minmax(free_, {}, [&](int bin) { return weights_[bin]; });
            other = ends.min;
            one = random_.chance(0.5) ? ends.max : one;
        }
        if (one == other)
            return {};
        const std::array tasks{draft_.taskFor(one), draft_.taskFor(other)};
        if (aim == Aim::Short && other + 1 == draft_.bins())
            return pour(one, other, pooled(tasks[0].cargo, tasks[1].cargo));

        const std::array fills{fillOf(instance_, draft_.plan[one]), fillOf(instance_, draft_.plan[other])};
        const bool overloaded = draft_.isOverloaded(one) || draft_.isOverloaded(other);
        const bool steady = tasks[0].aim == Aim::Steady && tasks[1].aim == Aim::Steady && aim != Aim::Even;
        // A part load is balanced once it is long enough, and needs no balance once it is light enough.
        const bool awkward = steady && !overloaded && (isAwkward(one) || isAwkward(other));
        if (awkward && fills[0] >= fills[1] && random_.chance(0.3))
            return pour(one, other, pooled(tasks[0].cargo, tasks[1].cargo));
        const bool uneven =
            steady && std::abs(fills[0] - fills[1]) > regroupParams.unevenFill && random_.chance(0.5);
        std::optional<Deal> deal;
        if ((aim == Aim::Even || overloaded) && random_.chance(0.7)) {
            deal = dealByWeight(tasks, random_.chance(0.5) ? limits::pieces : 1 + random_.below(3), random_);
        } else {
            const double first = fills[0] * tasks[0].binType().volume;
            const double share = first / (first + fills[1] * tasks[1].binType().volume);
            deal = dealByKind(tasks,
                              uneven    ? std::lerp(share, 0.5, std::sqrt(random_.unit()))
                              : awkward ? std::clamp(share + 0.5 * (random_.unit() - 0.5), 0.05, 0.95)
                                        : share,
                              random_);
            const auto kinds = [](const stowing::Cargo& a, const stowing::Cargo& b) {
                return a.size() + b.size();
            };
            const bool mayJoinStops = instance_.hasStops() && random_.chance(0.1);
            if (deal && !uneven && !awkward && !overloaded && !mayJoinStops &&
                kinds((*deal)[0], (*deal)[1]) >= kinds(tasks[0].cargo, tasks[1].cargo))
                return {};
        }
        if (!deal || (*deal)[0] == tasks[0].cargo)
            return {};
        return {{one, (*deal)[0]}, {other, (*deal)[1]}};
    }

    GridBin fullest(int type, const stowing::Cargo& offered) {
        const Instance part =
            instance_.within(countsOf(instance_, offered), type, instance_.binTypes()[type].size);
        const std::vector<int> pieces = remaining(part, {});
        search::BinFiller filler(part);
        filler.setStyle({search::styleFor(part, random_.below(2), random_)});
        GridPlan plan{filler.fill({type}, pieces, pieces, budget_.capped(regroupParams.fillEffort))};
        sequenceAll(part, plan);
        return adopt(instance_, part, std::move(plan))[0];
    }

    /// Fills `into` as full as it gets, and leaves the rest to `from`.
    std::vector<Change> pour(int into, int from, const stowing::Cargo& pool) {
        GridBin full = fullest(draft_.plan[into].type, pool);
        stowing::Cargo taken = stowing::cargoOf(full);
        stowing::Cargo rest = without(pool, taken);
        const GridBinType& type = instance_.binTypes()[draft_.plan[from].type];
        const auto fits = [&](const stowing::Batch& batch) {
            return admitsItem(instance_, type, instance_.items()[batch.item]);
        };
        if (volumeOf(instance_, full) <= volumeOf(instance_, draft_.plan[into]) || rest.empty() ||
            !std::ranges::all_of(rest, fits))
            return {};
        return {{from, std::move(rest)}, {into, std::move(taken), std::move(full)}};
    }

    /// Full bins of one kind each, as many as leave the rest room in the other bins.
    void fillWithOneKindEach() {
        const int type = draft_.plan[free_.front()].type;
        std::vector<int> bins;
        stowing::Cargo pool;
        for (const int bin : free_)
            if (draft_.plan[bin].type == type) {
                bins.push_back(bin);
                pool = pooled(pool, stowing::cargoOf(draft_.plan[bin]));
            }
        const GridBinType& room = instance_.binTypes()[type];
        GridPlan pure;
        for (const stowing::Batch& batch : pool) {
            const GridItem& item = instance_.items()[batch.item];
            if (budget_.exhausted() ||
                std::max(item.volume / room.volume, item.weight.real() / room.payload.real()) * batch.count <
                    0.4)
                continue;
            const GridBin full = fullest(type, {batch});
            if (!full.placements.empty())
                pure.insert(pure.end(), batch.count / full.placements.size(), full);
        }
        sortFullestFirst(instance_, pure);
        pure.resize(std::min(pure.size(), bins.size()));
        const auto already = std::ranges::count_if(
            bins, [&](int bin) { return stowing::cargoOf(draft_.plan[bin]).size() == 1; });
        for (; std::ssize(pure) > already && !budget_.exhausted(); pure.resize(pure.size() * 3 / 4))
            if (const auto changes = around(pure, bins, pool); !changes.empty() && tryOut(changes))
                return;
    }

    std::vector<Change> around(GridPlan plan, const std::vector<int>& bins, const stowing::Cargo& pool) {
        std::vector<int> left = countsOf(instance_, pool);
        for (const GridBin& bin : plan)
            left[bin.placements[0].item] -= static_cast<int>(bin.placements.size());
        std::vector<int> spare(instance_.binTypes().size());
        const int others = spare[plan[0].type] = static_cast<int>(bins.size() - plan.size());
        const Instance rest = instance_.part(left, spare, others);
        if (rest.pieces() > regroupParams.mostRepacked)
            return {};
        GridPlan mixed =
            packPart(rest, random_.next(), budget_.capped(regroupParams.fillEffort * 5 * others));
        if (std::ssize(mixed) != others || !scoreOf(rest, mixed).complete())
            return {};
        sortFullestFirst(rest, mixed);
        std::ranges::move(adopt(instance_, rest, std::move(mixed)), std::back_inserter(plan));
        std::vector<Change> changes;
        for (std::size_t at = 0; at < bins.size(); ++at)
            changes.push_back({bins[at], stowing::cargoOf(plan[at]), std::move(plan[at])});
        return changes;
    }

    const std::optional<stowing::Layout>& stowed(const Change& change) {
        const stowing::Task task{&instance_, draft_.plan[change.bin].type, draft_.aimIn(change.bin),
                                 change.cargo};
        const auto [entry, isNew] = layouts_.try_emplace({task.type, task.aim, task.cargo});
        if (!isNew && (entry->second || !change.start))
            return entry->second;
        stowing::Stower stower(task, random_.next());
        if (change.start)
            stower.offer(*change.start);
        const double effort = quickLooks * stowing::costOfLook(piecesIn(task.cargo));
        for (const double share : {0.2, 0.8})
            if (!budget_.exhausted() && (stower.best() || share < 0.5))
                stower.run(
                    budget_.capped(share * effort + (stower.best() ? 0 : regroupParams.fillEffort / 4)));
        return entry->second = stower.best();
    }

    /// Whether each group's pieces would all still be in one of the bins.
    bool keepsGroups(const std::vector<Change>& changes) const {
        std::map<int, int> bins;
        for (const Change& change : changes)
            for (const stowing::Batch& batch : change.cargo)
                if (const int group = instance_.items()[batch.item].group;
                    group > 0 && bins.try_emplace(group, change.bin).first->second != change.bin)
                    return false;
        return true;
    }

    bool tryOut(const std::vector<Change>& changes) {
        if (!keepsGroups(changes))
            return false;
        std::vector<Weight> weights = weights_;
        Faults before = faultsOfSharing(instance_, weights);
        Faults after;
        for (const Change& change : changes) {
            const auto& layout = budget_.exhausted() ? std::nullopt : stowed(change);
            if (!layout)
                return false;
            if (!faults_[change.bin])
                faults_[change.bin] = faultsOf(survey_, draft_.plan[change.bin], draft_.aimIn(change.bin));
            before += *faults_[change.bin];
            after += layout->faults;
            weights[change.bin] = weightOf(instance_, change.cargo);
        }
        after += faultsOfSharing(instance_, weights);
        if (!after.beats(before))
            return false;
        weights_ = std::move(weights);
        for (const Change& change : changes) {
            draft_.plan[change.bin] = stowed(change)->bin;
            faults_[change.bin] = stowed(change)->faults;
        }
        return true;
    }

    Draft& draft_;
    const Instance& instance_;
    Budget budget_;
    Random random_;
    Survey survey_;
    std::vector<int> free_; ///< the bins that may change
    std::vector<Weight> weights_;
    std::vector<std::optional<Faults>> faults_;
    std::map<std::tuple<int, Aim, stowing::Cargo>, std::optional<stowing::Layout>> layouts_;
};

} // namespace

void regroup(Draft& draft, const Budget& budget, std::uint64_t seed) {
    Regrouper(draft, budget.capped(effortWorth(draft.instance.pieces()) / 2), seed).run();
}

} // namespace estiva
