#include "engine/finish/stow/lot_search.h"

#include "engine/finish/stow/lot_builder.h"
#include "engine/finish/stow/lot_moves.h"
#include "engine/finish/stow/settle.h"
#include "engine/rules/sequence.h"

#include <bit>
#include <numeric>
#include <utility>

namespace estiva::stowing {
namespace {

struct LotParams {
    double hot = 8, cold = 1.5;
    double hotShare = 0.07; ///< of the energy, if that is hotter: a poor load must be able to change a lot
    std::size_t mostStarts = 8;
    double freshShare = 0.1;  ///< of a start's first heat, for drawing lots from scratch
    double blamedShare = 0.6; ///< of the changes, made where the faults are
    double again = 0.45;      ///< the chance of one more change before judging
    double fineForAny = 40;   ///< for leaving pieces out
    double fineForEach = 6;
    double fineForBinful = 6000;
};
constexpr LotParams lotParams;

/// Builds lots and judges the load.
class LotJudge {
public:
    explicit LotJudge(const Task& task)
        : task_(task), builder_(*task.instance, task.type, task.fixed), survey_(*task.instance),
          pieces_(piecesIn(task.cargo)), volume_(volumeOf(*task.instance, task.cargo)) {}

    /// Nothing, if it is over `most`.
    std::optional<double> energyOf(const Lots& lots, double most, const Budget& budget) {
        const double work = builder_.work();
        bin_ = builder_.build(lots);
        budget.spend(costOfLook(pieces_) + (builder_.work() - work) / workInIteration);
        const int missing = pieces_ - static_cast<int>(bin_.placements.size());
        const double fine = missing == 0
                                ? 0
                                : lotParams.fineForAny + lotParams.fineForEach * missing +
                                      lotParams.fineForBinful * (volume_ - volumeOf(*task_.instance, bin_)) /
                                          task_.binType().volume;
        if (fine > most || bin_.placements.empty())
            return std::nullopt;
        settle(task_, bin_);
        const auto faults = faultsWithin(most - fine, survey_, bin_, task_.aim);
        if (!faults)
            return std::nullopt;
        if (missing == 0 && (!best_ || faults->beats(best_->faults)))
            best_ = {bin_, *faults};
        return faults->energy() + fine;
    }

    /// For each of the lots that last had an energy.
    std::vector<float> blames() const {
        std::vector<float> blames;
        auto from = survey_.blames().begin() + std::ssize(task_.fixed);
        for (const int end : builder_.ends()) {
            blames.push_back(std::accumulate(from, survey_.blames().begin() + end, 0.0F));
            from = survey_.blames().begin() + end;
        }
        return blames;
    }

    /// In the usual loading order. Behind a door, the order of the lots stays if it changes kind less often.
    std::optional<Layout> best() && {
        if (!best_)
            return std::nullopt;
        Layout usual{best_->bin};
        // Lots are an order for a rear door and for boxes alone.
        const bool inOrder = task_.binType().wayOut == 0 && !task_.instance->hasDrums();
        if (sequence(*task_.instance, usual.bin)) {
            usual.faults = faultsOf(survey_, usual.bin, task_.aim);
            if (!task_.binType().hasDoor || !inOrder || !best_->faults.beats(usual.faults))
                return usual;
        }
        return inOrder ? std::move(best_) : std::nullopt;
    }

private:
    const Task& task_;
    LotBuilder builder_;
    Survey survey_;
    int pieces_;
    double volume_;
    GridBin bin_;
    std::optional<Layout> best_;
};

/// Anneals from `start`, or else from the best of some fresh lots, and gives the best that it met.
LotSearch::Entry anneal(LotSearch::Entry start, LotJudge& judge, LotMoves& moves, const Budget& slice,
                        Random& random) {
    LotSearch::Entry current;
    LotSearch::Entry best;
    std::vector<float> blames;
    const auto consider = [&](Lots lots, double tolerance) {
        const auto found = judge.energyOf(lots, current.energy + tolerance, slice);
        if (!found)
            return;
        current = {std::move(lots), *found};
        blames = judge.blames();
        if (current.energy < best.energy)
            best = current;
    };
    const double freshShare = start.lots.empty() ? lotParams.freshShare : 0;
    consider(start.lots.empty() ? moves.fresh() : std::move(start.lots), 0);
    while (!slice.exhausted()) {
        if (current.lots.empty() || slice.used() < freshShare) {
            consider(moves.fresh(), 0);
            continue;
        }
        Lots lots = current.lots;
        int at = random.chance(lotParams.blamedShare) ? drawBlamed(blames, random)
                                                      : random.below(std::ssize(lots));
        do {
            // A fault often lies between a lot and its neighbour.
            at = std::clamp(at + (random.below(4) + 1) / 2 - 1, 0, static_cast<int>(lots.size()) - 1);
            moves.change(lots, at);
        } while (random.chance(lotParams.again));
        const double hot = std::max(lotParams.hot, lotParams.hotShare * current.energy);
        consider(std::move(lots), toleranceIn(slice, hot, lotParams.cold, random));
    }
    return best;
}

} // namespace

// Annealing seldom leaves the arrangement of kinds that it starts from. So several starts compete, and the
// worse half drop out after each heat.
std::optional<Layout> LotSearch::run(const Task& task, const Budget& slice, Random& random) {
    LotJudge judge(task);
    LotMoves moves(task, random);
    std::vector<Entry> field(std::exchange(starts_, std::min(2 * starts_, lotParams.mostStarts)));
    field[0] = best_;
    for (auto heats = std::bit_width(field.size()); heats > 0; --heats) {
        const Budget heat = slice.slice(1.0 / static_cast<double>(heats));
        for (auto left = static_cast<double>(field.size()); Entry & entry : field)
            if (const Budget turn = heat.slice(1 / left--); !turn.exhausted() || heats == 1)
                entry = anneal(std::move(entry), judge, moves, turn, random);
        std::ranges::stable_sort(field, {}, &Entry::energy);
        field.resize((field.size() + 1) / 2);
    }
    if (field[0].energy < best_.energy)
        best_ = std::move(field[0]);
    return std::move(judge).best();
}

} // namespace estiva::stowing
