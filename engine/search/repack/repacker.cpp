#include "engine/search/repack/repacker.h"

#include "engine/search/bin_filler.h"
#include "engine/search/repack/rule_bin.h"
#include "engine/search/repack/shadow_prices.h"
#include "engine/search/repack/slack_bin.h"
#include "engine/search/repack/sort_falling.h"
#include "engine/search/repack/target.h"

#include <cmath>

namespace estiva::search {
namespace {

constexpr int mostInMove = 4; ///< bins

/// The numbers that depend on whether a piece's size is its volume or its shadow price.
struct MoveParams {
    std::array<double, mostInMove - 1> upTo; ///< the shares of the moves that take at most 1, 2 and 3 bins
    int firstDraws, otherDraws;              ///< a move's bins are each the emptiest of so many
    double temperature;                      ///< the squared fill that a move may lose, on average
    double steepness; ///< the power of its size that a piece is worth, if all must go in
    double push;      ///< of a weight, at each reweighing
};
constexpr MoveParams byVolume{{0.15, 0.6, 1}, 2, 2, 0.3, 1.9, 0.06};
constexpr MoveParams byPrice{{0.05, 0.45, 0.9}, 2, 5, 0.04, 1.2, 0.1};

constexpr struct RepackParams {
    int mostFromPool = 8;                            ///< in a move
    double noise = 2.5, byRulesChance = 0.7;         ///< in the order of insertion
    double pushChance = 0.3, pushIfRoomChance = 0.7; ///< that weights grow while the best plan is incomplete
    double decay = 1 - 0.0001;                       ///< of a weight, at each reweighing
    double leastPushed = 0.025;    ///< of a bin; a smaller piece gains weight as if it were this large
    std::size_t mostPushed = 64;   ///< pieces of the pool
    std::size_t itemsPerMove = 16; ///< reweighing waits a move for each bin, and for so many kinds
    int movesPerBin = 200;         ///< at a target, times the attempts so far
    double offerBelow = 0.9;       ///< of the least worth that the pool has had
    int mostInSlackBin = SlackBin::capacity * 3 / 4; ///< on average
    std::size_t refinedPerIteration = 800;           ///< prices and contents
    int stepsToResize = 4;                           ///< of the prices
    /// Bins of many pieces have too many contents to be seen, so their prices are trusted less.
    double doubtPerPiece = 0.04, piecesBeyondDoubt = 2.5, mostDoubt = 0.5;
} repackParams;

template <class Bin>
class RepackerOf final : public Repacker {
public:
    RepackerOf(const Instance& instance, Incumbent& incumbent, std::uint64_t seed)
        : instance_(instance), incumbent_(incumbent), random_(seed), shares_(volumeShares(instance)) {
        for (Slot& trial : trials_)
            trial.bin = std::make_unique<Bin>(instance);
    }

    void run(const Budget& budget) override {
        while (!budget.exhausted()) {
            const auto best = incumbent_.best();
            if ((bins_.empty() || pool_.empty() || movesLeft_ <= 0 || isOutdatedBy(best->score)) &&
                !retarget(*best))
                return;
            for (int moves = 0; moves < Bin::movesPerIteration && !pool_.empty(); ++moves, --movesLeft_) {
                move();
                if (--movesToReweigh_ <= 0)
                    reweigh();
            }
            if (prices_)
                refinePrices();
            budget.spend(1);
        }
    }

    std::optional<double> fractionalBins() const override {
        return prices_ ? std::optional(prices_->total()) : std::nullopt;
    }

private:
    struct Slot {
        std::unique_ptr<Bin> bin;
        double fill = 0; ///< by the sizes of its pieces
    };

    bool isOutdatedBy(const Score& best) const {
        return best.complete()
                   ? !Score{.cost = cost_, .bins = static_cast<int>(bins_.size()), .lightest = best.lightest}
                          .beats(best)
                   : best.beats(known_);
    }

    bool retarget(const Incumbent::Entry& best) {
        const auto target = chooseTarget(instance_, best, random_);
        if (!target)
            return false;
        known_ = best.score;
        cost_ = costOf(instance_, *target);
        pool_.clear();
        const std::vector<int> left = remaining(instance_, *target);
        for (int item = 0; item < std::ssize(left); ++item)
            pool_.insert(pool_.end(), left[item], item);
        bins_.resize(target->size());
        double room = 0;
        for (std::size_t bin = 0; bin < bins_.size(); ++bin) {
            if (!bins_[bin].bin)
                bins_[bin].bin = std::make_unique<Bin>(instance_);
            bins_[bin].bin->assign((*target)[bin], pool_);
            room += instance_.binTypes()[(*target)[bin].type].volume;
        }

        // Where the bins cannot take everything, weights stay the objective itself for most attempts.
        const double volume = cargoOf(instance_, remaining(instance_, {})).volume;
        pushing_ = best.score.complete() ||
                   (volume <= room && random_.chance(repackParams.pushIfRoomChance)) ||
                   random_.chance(repackParams.pushChance);
        const bool oneTarget = instance_.binTypes().size() == 1 && best.score.complete();
        if (oneTarget && !prices_) {
            prices_.emplace(instance_, static_cast<int>(bins_.size()));
            params_ = &byPrice;
        }
        leastPush_ = std::pow(repackParams.leastPushed, steepness());
        worth_.assign(shares_.size(), 0);
        weights_ = worth_;
        resize();
        leastPoolWorth_ = poolWorth_;
        movesLeft_ = static_cast<std::int64_t>(bins_.size()) *
                     (oneTarget ? static_cast<std::int64_t>(1e9) : repackParams.movesPerBin * ++attempts_);
        return true;
    }

    /// Where all must go in, a large piece counts for more than its size: several small ones in the pool are
    /// a better state than it, as they find room more easily.
    double steepness() const { return known_.complete() ? params_->steepness : 1; }

    /// Works out the pieces' sizes, and all that follows from them. Weights keep what they have gained.
    void resize() {
        sizes_ = shares_;
        if (prices_) {
            const double inBin = instance_.pieces() / static_cast<double>(bins_.size());
            const double doubt =
                std::clamp(repackParams.doubtPerPiece * (inBin - repackParams.piecesBeyondDoubt),
                           repackParams.doubtPerPiece, repackParams.mostDoubt);
            for (int item = 0; item < std::ssize(sizes_); ++item)
                sizes_[item] = std::lerp(prices_->of(item), shares_[item], doubt);
        } else if (!known_.complete()) {
            std::ranges::transform(sizes_, priorityFactors(instance_), sizes_.begin(), std::multiplies<>());
        }
        for (std::size_t item = 0; item < sizes_.size(); ++item) {
            const double gained = weights_[item] - worth_[item];
            worth_[item] = std::pow(sizes_[item], steepness());
            weights_[item] = worth_[item] + gained;
        }
        poolWorth_ = 0;
        for (const int item : pool_)
            poolWorth_ += worth_[item];
        for (Slot& slot : bins_)
            measure(slot);
    }

    void refinePrices() {
        if (--iterationsToRefine_ > 0)
            return;
        iterationsToRefine_ = 1 + static_cast<int>(prices_->size() / repackParams.refinedPerIteration);
        prices_->refine();
        if (++priceSteps_ % repackParams.stepsToResize == 0)
            resize();
    }

    void measure(Slot& slot) {
        if (!prices_) {
            slot.fill = slot.bin->volume() / instance_.binTypes()[slot.bin->type()].volume;
            return;
        }
        slot.fill = 0;
        for (const int item : slot.bin->items())
            slot.fill += sizes_[item];
    }

    void reweigh() {
        movesToReweigh_ = static_cast<int>(bins_.size() + weights_.size() / repackParams.itemsPerMove);
        if (!pushing_)
            return;
        for (std::size_t item = 0; item < weights_.size(); ++item)
            weights_[item] = worth_[item] + (weights_[item] - worth_[item]) * repackParams.decay;
        for (const int item :
             std::span(pool_).first(std::min<std::size_t>(pool_.size(), repackParams.mostPushed)))
            weights_[item] += params_->push * std::max(worth_[item], leastPush_);
    }

    /// The emptiest of a few bins from `first` on.
    int drawBin(int first) {
        int emptiest = first + random_.below(std::ssize(bins_) - first);
        for (int draws = first == 0 ? params_->firstDraws : params_->otherDraws; draws > 1; --draws) {
            const int other = first + random_.below(std::ssize(bins_) - first);
            emptiest = bins_[other].fill < bins_[emptiest].fill ? other : emptiest;
        }
        return emptiest;
    }

    void move() {
        // The pieces drawn from the pool are its last ones, the very last being the one to make room for.
        const int drawn = std::min<int>(static_cast<int>(pool_.size()), repackParams.mostFromPool);
        for (int at = 0; at < (drawn < std::ssize(pool_) ? drawn : 1); ++at)
            std::swap(pool_[pool_.size() - 1 - at], pool_[random_.below(std::ssize(pool_) - at)]);
        items_.assign(pool_.end() - drawn, pool_.end());
        double allowed = 1e-12;
        for (const int item : items_)
            allowed += weights_[item];

        const double draw = random_.unit();
        const auto wanted =
            1 + std::ranges::count_if(params_->upTo, [&](double share) { return draw >= share; });
        const auto count = static_cast<int>(std::min(std::ssize(bins_), wanted));
        for (int at = 0; at < count; ++at) {
            std::swap(bins_[at], bins_[drawBin(at)]);
            trials_[at].bin->assignPartOf(*bins_[at].bin, at == 0 ? pool_.back() : -1, random_, items_);
        }
        queueUp();
        const double unplaced = recreate(count, allowed);
        for (int at = 0; at < count && prices_; ++at)
            prices_->note(trials_[at].bin->items());
        if (unplaced > allowed)
            return;

        // At equal weight, prefer uneven bins: their free room is in fewer, larger pieces.
        double gain = 0;
        for (int at = 0; at < count; ++at) {
            measure(trials_[at]);
            gain += trials_[at].fill * trials_[at].fill - bins_[at].fill * bins_[at].fill;
        }
        if (unplaced <= allowed - 2e-12 || gain > -1e-12 ||
            gain >= params_->temperature * std::log(random_.unit()))
            accept(count, drawn);
    }

    /// Puts each piece of the queue into the first trial that takes it. The others are left in `items_`.
    /// Gives their weight, and gives up once that is over `allowed`.
    double recreate(int count, double allowed) {
        items_.clear();
        double unplaced = 0;
        for (const int item : queue_) {
            int at = 0;
            while (at < count && !trials_[at].bin->insert(item, random_))
                ++at;
            if (at < count)
                continue;
            items_.push_back(item);
            if ((unplaced += weights_[item]) > allowed)
                break;
        }
        return unplaced;
    }

    /// Orders `items_` by weight, with noise.
    void queueUp() {
        urgencies_.clear();
        const double noise = repackParams.noise * random_.unit();
        for (const int item : items_)
            urgencies_.push_back(static_cast<float>(weights_[item] * (1 + noise * random_.unit())));
        sortFalling(urgencies_, items_, queue_);
        // What must be at the bottom or at the back goes first.
        if (!instance_.isPlain() && random_.chance(repackParams.byRulesChance))
            std::ranges::stable_sort(queue_, std::greater<>(), [&](int item) {
                const GridItem& kind = instance_.items()[item];
                return std::tuple(kind.stop, kind.floorOnly, kind.stackable);
            });
    }

    void accept(int count, int drawn) {
        for (int at = 0; at < count; ++at)
            std::swap(bins_[at], trials_[at]);
        for (; drawn > 0; --drawn, pool_.pop_back())
            poolWorth_ -= worth_[pool_.back()];
        for (const int item : items_) {
            pool_.push_back(item);
            poolWorth_ += worth_[item];
        }
        // Copying out the plan is slow beside a move, so small gains wait until they add up.
        if (pool_.empty() ||
            poolWorth_ < leastPoolWorth_ * (known_.complete() ? repackParams.offerBelow : 1 - 1e-9)) {
            leastPoolWorth_ = poolWorth_;
            offer();
        }
    }

    /// Offers the bins as they are, with the pool in one more if it may be used and takes it all.
    void offer() {
        GridPlan plan;
        plan.reserve(bins_.size() + 1);
        for (const Slot& slot : bins_)
            plan.push_back(slot.bin->bin());
        const auto type = pool_.empty() || !known_.complete()
                              ? std::nullopt
                              : nextBinType(instance_, plan, remaining(instance_, plan));
        if (type) {
            items_ = pool_;
            std::ranges::sort(items_);
            trials_[0].bin->assign({*type}, items_);
            if (!std::ranges::all_of(items_, [&](int item) { return trials_[0].bin->insert(item, random_); }))
                return;
            plan.push_back(trials_[0].bin->bin());
        }
        if (incumbent_.offer(std::move(plan)) && !known_.complete())
            known_ = incumbent_.best()->score;
    }

    const Instance& instance_;
    Incumbent& incumbent_;
    Random random_;
    const MoveParams* params_ = &byVolume;
    std::optional<ShadowPrices> prices_;
    int iterationsToRefine_ = 0, priceSteps_ = 0;
    std::vector<Slot> bins_;
    std::array<Slot, mostInMove> trials_;
    std::vector<int> pool_, items_, queue_;
    std::vector<float> urgencies_;
    std::vector<double> shares_, sizes_;  ///< of a bin, for a piece of each kind: by volume, and as judged
    std::vector<double> worth_, weights_; ///< the same: by its size, and as pushed up
    double poolWorth_ = 0, leastPoolWorth_ = 0;
    double leastPush_ = 0; ///< a piece worth less gains weight as if it were worth this
    Score known_;          ///< the incumbent's, when this last started from it or gave to it
    double cost_ = 0;
    bool pushing_ = true;
    std::int64_t movesLeft_ = 0, attempts_ = 0;
    int movesToReweigh_ = 0;
};

} // namespace

std::unique_ptr<Repacker> Repacker::make(const Instance& instance, Incumbent& incumbent, std::uint64_t seed) {
    if (SlackBin::suits(instance) &&
        instance.pieces() <= repackParams.mostInSlackBin * std::max(1, incumbent.bound()))
        return std::make_unique<RepackerOf<SlackBin>>(instance, incumbent, seed);
    return std::make_unique<RepackerOf<RuleBin>>(instance, incumbent, seed);
}

} // namespace estiva::search
