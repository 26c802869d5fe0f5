#include "engine/finish/rounds.h"

#include "engine/finish/stow/stower.h"

#include <cmath>
#include <deque>
#include <future>
#include <map>

namespace estiva {
namespace {

struct RoundsParams {
    double firstLooks = 24;
    double growth = 4;
    /// A round of so many looks, or iterations, ends the search if it and the one before gain nothing.
    double looksToGiveUp = 5000, effortToGiveUp = 3000;
    double gain = 0.002;         ///< the energy for each piece that counts as a gain
    int mostPieces = 30'000;     ///< in a bin; one look at more takes too long
    std::size_t mostOffered = 8; ///< of equal loads, as a start
    double worthThreads = 30;    ///< iterations in a round
    std::chrono::milliseconds tickPeriod{10};
};
constexpr RoundsParams roundsParams;

/// The bins that hold the same, and the search for their layout.
struct Group {
    std::vector<int> bins;
    std::vector<stowing::Stower> stowers;
    double look = 0;   ///< the iterations that one takes
    double left = 0;   ///< iterations
    double effort = 0; ///< of this round
    double energy = std::numeric_limits<double>::infinity();
    int staleRounds = 0;
};

struct Turn {
    Turn(Group* of, stowing::Stower* by, double allowed) : group(of), stower(by), length(allowed) {}

    Group* group;
    stowing::Stower* stower;
    double length; ///< in the budget's own measure
    Spent spent = 0;
};

std::vector<Group> groupsOf(const Draft& draft, const std::vector<int>& bins, const Rounds& rounds) {
    std::vector<Group> groups;
    std::map<std::tuple<int, int, Aim, stowing::Cargo>, std::size_t> known;
    Random seeds(rounds.seed);
    for (const int bin : bins) {
        const int pieces = static_cast<int>(draft.plan[bin].placements.size());
        if (!draft.isLoose(bin) || pieces > roundsParams.mostPieces)
            continue;
        stowing::Task task = draft.taskFor(bin);
        const auto [entry, isNew] =
            known.try_emplace({draft.isKept(bin) ? bin : -1, task.type, task.aim, task.cargo}, groups.size());
        if (isNew) {
            Group& group = groups.emplace_back();
            group.look = stowing::costOfLook(pieces);
            group.left = std::min(effortWorth(pieces), rounds.mostLooks * group.look);
            group.stowers.emplace_back(std::move(task), seeds.next());
        }
        groups[entry->second].bins.push_back(bin);
    }
    for (Group& group : groups)
        while (std::ssize(group.stowers) < rounds.threads / std::ssize(groups))
            group.stowers.emplace_back(group.stowers[0].task(), seeds.next());
    return groups;
}

void play(const Draft& draft, Turn& turn, const Budget& budget) {
    const Budget own = budget.fork(turn.spent, turn.length).capped(turn.group->effort);
    if (own.exhausted())
        return;
    if (!turn.stower->best())
        for (std::size_t at = 0; at < std::min(turn.group->bins.size(), roundsParams.mostOffered); ++at)
            turn.stower->offer(draft.plan[turn.group->bins[at]]);
    turn.stower->run(own);
}

void playAll(const Draft& draft, std::deque<Turn>& turns, int threads, const Budget& budget,
             const Rounds& rounds) {
    std::atomic<std::size_t> next = 0;
    const auto work = [&] {
        for (std::size_t turn = next++; turn < turns.size(); turn = next++)
            play(draft, turns[turn], budget);
    };
    std::vector<std::future<void>> workers(threads);
    for (auto& worker : workers)
        worker = std::async(std::launch::async, work);
    if (workers.empty())
        work();
    for (auto& worker : workers) {
        while (worker.wait_for(roundsParams.tickPeriod) != std::future_status::ready)
            rounds.tick(false);
        worker.get();
    }
}

/// Hands a group's best layout to its stowers and its bins, and says whether the search is to go on.
bool gather(Draft& draft, Group& group) {
    std::optional<stowing::Layout> best;
    for (const stowing::Stower& stower : group.stowers)
        keepBetter(best, stower.best());
    if (!best)
        return false;
    for (stowing::Stower& stower : group.stowers)
        stower.offer(*best);
    for (const int bin : group.bins)
        draft.plan[bin] = best->bin;
    const double energy = best->faults.energy();
    const bool gained =
        group.energy - energy > roundsParams.gain * static_cast<double>(best->bin.placements.size());
    group.staleRounds = gained || best->faults[Rank::Overload] > 0 ? 0 : group.staleRounds + 1;
    group.energy = energy;
    group.left -= group.effort;
    // One kind has few ways to go.
    const int patience = group.stowers[0].task().cargo.size() == 1 ? 1 : 2;
    return group.left > 0 &&
           (group.staleRounds < patience ||
            group.effort < std::min(roundsParams.looksToGiveUp * group.look, roundsParams.effortToGiveUp));
}

} // namespace

double effortWorth(int pieces) {
    constexpr double aboutASecond = 7500;
    const double square = static_cast<double>(pieces) * pieces;
    return std::max(std::min({0.5 * square * pieces, 10 * square, aboutASecond}), 2.5 * square);
}

void stowInRounds(Draft& draft, const std::vector<int>& bins, const Budget& budget, const Rounds& rounds) {
    std::vector<Group> groups = groupsOf(draft, bins, rounds);
    double lastRound = 0;
    for (double looks = roundsParams.firstLooks; !groups.empty() && !budget.exhausted();
         looks *= roundsParams.growth) {
        // Annealing gains most from one long run, so a round that no larger one could follow takes all.
        constexpr double twoRounds = 0.7 * roundsParams.growth * (1 + roundsParams.growth);
        const bool isLast = budget.left() < twoRounds * lastRound;
        std::deque<Turn> turns;
        double wanted = 0;
        for (Group& group : groups) {
            const double usual = looks * group.look;
            group.effort =
                isLast || group.left < twoRounds / roundsParams.growth * usual ? group.left : usual;
            for (stowing::Stower& stower : group.stowers)
                wanted += turns.emplace_back(&group, &stower, std::min(usual, group.left)).length;
        }
        const auto count = static_cast<double>(turns.size());
        for (Turn& turn : turns)
            turn.length *= budget.left() * count / wanted / std::ceil(count / rounds.threads);

        const double began = budget.now();
        const int threads = static_cast<int>(std::min<double>(rounds.threads, count));
        playAll(draft, turns, wanted < roundsParams.worthThreads ? 0 : threads, budget, rounds);
        for (const Turn& turn : turns)
            budget.spend(turn.spent / threads);
        lastRound = budget.now() - began;
        std::erase_if(groups, [&](Group& group) { return !gather(draft, group); });
        rounds.tick(true);
    }
}

} // namespace estiva
