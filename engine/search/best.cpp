#include "engine/search/best.h"

#include "engine/bounds/bounds.h"
#include "engine/bounds/exact.h"
#include "engine/heuristics/by_algorithm.h"
#include "engine/rules/load.h"
#include "engine/rules/sequence.h"
#include "engine/search/beds.h"
#include "engine/search/bin_filler.h"
#include "engine/search/catalogues.h"
#include "engine/search/downsize.h"
#include "engine/search/first_plan.h"
#include "engine/search/in_groups.h"
#include "engine/search/pack_part.h"
#include "engine/search/portfolio.h"

#include <cmath>
#include <deque>
#include <future>
#include <utility>

namespace estiva::search {
namespace {

constexpr struct BestParams {
    std::chrono::milliseconds pollPeriod{10};
    double mostForHv = 2e6;     ///< pieces times rows
    int handful = 10;           ///< so few pieces show all that they can long before the usual time is up
    double handfulEffort = 100; ///< iterations for them, times the square of their number
    double besideBeds = 0.7;    ///< the share of the time for the pieces that are no riders
    double layers = 0.8, layersAlone = 0.5; ///< of a thread's budget, at most, and of a lone thread's
    double allTypesUntil = 0.6, fewerTypesUntil = 0.9; ///< shares of the time, with a choice of bins
} bestParams;

/// One thread of the search, and the request that ends it.
struct SearchThread {
    Incumbent* incumbent = nullptr;
    std::stop_source halt;
    Spent spent = 0;
    std::future<void> done;
};

class Search {
public:
    Search(const Instance& instance, const Control& control)
        : instance_(instance), control_(control), began_(Control::Clock::now()),
          incumbent_(instance, control.lowerBound) {}

    SearchResult run(const GridPlan& start) {
        if (!nextBinType(instance_, {}, remaining(instance_, {})))
            return {{}, control_.lowerBound};
        incumbent_.offer(start);
        const Budget budget(control_, control_.stop, spent_);
        if (!isOver())
            makeFirstPlan(instance_, incumbent_, control_.seed, budget, [&](const GridPlan& soFar) {
                control_.report(0, [&] { return start.empty() ? soFar : GridPlan(); });
            });
        if (!isOver())
            searchInThreads();
        return {incumbent_.best()->plan, incumbent_.bound()};
    }

private:
    bool isOver() const { return control_.stopped() || incumbent_.proved().stop_requested(); }

    /// HV's plan, as HV itself would finish it. HV takes time in proportion to pieces times kinds, and is far
    /// behind on lists large enough to feel that; there H1 takes its place.
    void offerHeuristic(Incumbent& incumbent, const std::stop_token& stop) const {
        const Control control{.stop = stop};
        const bool small = instance_.pieces() * static_cast<double>(instance_.problem().items().size()) <
                           bestParams.mostForHv;
        const auto pack = [&](const Instance& some) {
            return packByHeuristic(small ? Algorithm::Hv : Algorithm::H1, some, control);
        };
        const Instance apart = instance_.unmerged();
        GridPlan plan = pack(apart);
        sequenceAll(apart, plan);
        downsize(apart, plan, pack);
        incumbent.offer(adopt(instance_, apart, std::move(plan)));
    }

    void offerExact(Incumbent& incumbent, const std::stop_token& stop) const {
        ExactResult exact = packExactly(instance_, stop, [&](GridBin& bin) {
            return sequence(instance_, bin) && obeysRules(instance_, bin);
        });
        if (exact.plan)
            incumbent.offer(std::move(*exact.plan));
        incumbent.raiseBound(exact.lowerBound);
    }

    /// For a list of one kind: the best plan that repeats one bin's layers. They have an allowance of
    /// iterations of their own.
    GridPlan planInLayers(const std::stop_token& stop) const {
        Spent spent = 0;
        const Budget budget = Budget(control_, stop, spent)
                                  .part(control_.threads > 1 ? bestParams.layers : bestParams.layersAlone);
        const auto types = static_cast<int>(instance_.binTypes().size());
        GridPlan best;
        for (int type = 0; type < types && !budget.exhausted(); ++type) {
            const GridBin full =
                BinFiller(instance_).fillInLayers(type, 0, budget.part(1.0 / (types - type)));
            const int bins = std::min(instance_.binTypes()[type].count, instance_.maxBins());
            GridPlan plan;
            for (std::size_t left = instance_.pieces();
                 left > 0 && !full.placements.empty() && std::ssize(plan) < bins;) {
                std::vector<GridPlacement>& placements = plan.emplace_back(full).placements;
                placements.resize(std::min(left, placements.size()));
                left -= placements.size();
            }
            if (scoreOf(instance_, plan).beats(scoreOf(instance_, best)))
                best = std::move(plan);
        }
        return best;
    }

    void work(int number, SearchThread& thread) const {
        Incumbent& incumbent = *thread.incumbent;
        const std::stop_token stop = thread.halt.get_token();
        Budget budget(control_, stop, thread.spent);
        if (instance_.pieces() <= bestParams.handful)
            budget = budget.capped(bestParams.handfulEffort * instance_.pieces() * instance_.pieces());
        const bool isLast = number == control_.threads - 1;
        if (isLast)
            offerHeuristic(incumbent, stop);
        if (isLast && instance_.pieces() <= mostExactPieces)
            offerExact(incumbent, stop);
        if (number == 0 && incumbent.best()->score.complete())
            incumbent.seekBound(BoundEffort::Strong, stop);
        GridPlan layered;
        if (number == 0 && instance_.items().size() == 1)
            layered = planInLayers(stop);
        // Where no clock presses, layers that prove nothing wait, so that they do not steer the other
        // methods.
        if (!control_.iterations || meetsBound(instance_, scoreOf(instance_, layered), incumbent.bound()))
            incumbent.offer(std::exchange(layered, {}));
        searchWithPortfolio(instance_, incumbent, budget, control_.seed, number, control_.threads);
        incumbent.offer(std::move(layered));
    }

    void searchInThreads() {
        // To be repeatable, threads that count iterations share nothing, and the first with the best plan
        // wins.
        std::deque<Incumbent> own;
        std::deque<SearchThread> threads(control_.threads);
        std::deque<std::stop_callback<std::function<void()>>> links;
        for (int number = 0; number < control_.threads; ++number) {
            SearchThread& thread = threads[number];
            thread.incumbent = &incumbent_;
            if (control_.iterations && number > 0) {
                thread.incumbent = &own.emplace_back(instance_, incumbent_.bound());
                thread.incumbent->offer(incumbent_.best()->plan);
            }
            const std::function<void()> halt = [&thread] { thread.halt.request_stop(); };
            links.emplace_back(control_.stop, halt);
            links.emplace_back(incumbent_.proved(), halt);
            links.emplace_back(thread.incumbent->proved(), halt);
        }
        for (int number = 0; number < control_.threads; ++number)
            threads[number].done =
                std::async(std::launch::async, [&, number] { work(number, threads[number]); });
        watch(threads);
        if (!incumbent_.proved().stop_requested())
            for (const Incumbent& other : own) {
                incumbent_.offer(other.best()->plan);
                incumbent_.raiseBound(other.bound());
            }
    }

    /// Shows each improvement and holds the threads to the deadline, until all have ended.
    void watch(std::deque<SearchThread>& threads) const {
        const auto haltAll = [&] {
            for (SearchThread& thread : threads)
                thread.halt.request_stop();
        };
        std::shared_ptr<const Incumbent::Entry> shown;
        try {
            for (SearchThread& thread : threads) {
                while (thread.done.wait_for(bestParams.pollPeriod) != std::future_status::ready) {
                    const double done =
                        control_.iterations
                            ? thread.spent / std::max(1.0, static_cast<double>(*control_.iterations))
                            : Seconds(Control::Clock::now() - began_) / (control_.deadline - began_);
                    if (control_.expired())
                        haltAll();
                    control_.report(done, [&] {
                        const auto best = incumbent_.best();
                        return std::exchange(shown, best) == best ? GridPlan() : best->plan;
                    });
                }
                thread.done.get();
            }
        } catch (...) {
            haltAll();
            throw;
        }
    }

    const Instance& instance_;
    const Control& control_;
    Control::Clock::time_point began_;
    Incumbent incumbent_;
    Spent spent_ = 0;
};

/// A stretch of a run, in shares of its time. Where iterations are counted, each stretch has them all.
struct Stretch {
    double from = 0, to = 0;
};

Control during(const Control& control, const Stretch& stretch) {
    Control limits = partOf(control, (stretch.to - stretch.from) / (1 - stretch.from));
    limits.report = [report = control.report, stretch](double done, const std::function<GridPlan()>& plan) {
        report(std::lerp(stretch.from, stretch.to, std::min(done, 1.0)), plan);
    };
    return limits;
}

/// The better of `known` and of `settled` followed by the best plan found for `part`, a part of `whole`.
GridPlan searchPart(const Instance& whole, const Instance& part, const Control& control,
                    const GridPlan& settled, const GridPlan& known) {
    const auto completed = [&](GridPlan plan) {
        plan = adopt(whole, part, std::move(plan));
        plan.insert(plan.begin(), settled.begin(), settled.end());
        return plan;
    };
    const auto isBetter = [&](const GridPlan& plan) {
        return scoreOf(whole, plan).beats(scoreOf(whole, known));
    };
    Control limits = control;
    limits.lowerBound = lowerBound(part, BoundEffort::Quick);
    limits.report = [&](double done, const std::function<GridPlan()>& plan) {
        control.report(done, [&] {
            GridPlan news = plan();
            if (!news.empty())
                news = completed(std::move(news));
            return isBetter(news) ? news : GridPlan();
        });
    };
    GridPlan found = completed(Search(part, limits).run({}).plan);
    Spent spent = 0;
    downsizeSearched(whole, found, control.seed, Budget(control, control.stop, spent).part(1));
    return isBetter(found) ? found : known;
}

/// The methods place a rider only by luck, and while a piece is out they do not try to save bins. So riders
/// get their bins first, and the other pieces a search of their own.
GridPlan packRidersFirst(const Instance& instance, const Control& control, const GridPlan& start) {
    const GridPlan beds = layBeds(instance, control);
    std::vector<int> others = remaining(instance, beds);
    for (std::size_t item = 0; item < others.size(); ++item)
        if (instance.items()[item].hindrance)
            others[item] = 0;
    const Instance rest =
        instance.part(others, spareBins(instance, beds), instance.maxBins() - static_cast<int>(beds.size()));
    return searchPart(instance, rest, control, beds, start);
}

/// With more bin types the methods choose greedily among more, and may miss a plan that they find with fewer.
/// So each smaller catalogue that could be cheaper is searched as if it were all there is.
SearchResult searchCatalogues(const Instance& instance, Control control, const GridPlan& start) {
    const std::vector<Catalogue> catalogues =
        instance.pieces() > bestParams.handful ? smallerCatalogues(instance) : std::vector<Catalogue>();
    if (catalogues.empty())
        return Search(instance, control).run(start);
    double done = bestParams.allTypesUntil;
    SearchResult result = Search(instance, during(control, {0, done})).run(start);
    for (auto catalogue = catalogues.begin(); !control.expired(); ++catalogue) {
        const Score score = scoreOf(instance, result.plan);
        const auto hopeful = std::count_if(catalogue, catalogues.end(), [&](const Catalogue& some) {
            return !score.complete() || some.leastCost < score.cost;
        });
        if (hopeful == 0 || meetsBound(instance, score, result.lowerBound))
            break;
        const Stretch stretch{done,
                              done + (bestParams.fewerTypesUntil - done) / static_cast<double>(hopeful)};
        result.plan = searchPart(instance, catalogue->instance, during(control, stretch), {}, result.plan);
        done = stretch.to;
    }
    if (control.iterations || control.expired())
        return result;
    control.lowerBound = result.lowerBound;
    return Search(instance, during(control, {done, 1})).run(result.plan);
}

} // namespace

SearchResult searchBest(const Instance& instance, const Control& control, const GridPlan& start) {
    if (instance.hasGroups())
        return searchInGroups(instance, control, start);
    if (std::ranges::none_of(instance.items(),
                             [](const GridItem& item) { return item.hindrance.has_value(); }))
        return searchCatalogues(instance, control, start);
    const GridPlan bedded = packRidersFirst(instance, during(control, {0, bestParams.besideBeds}), start);
    return Search(instance, during(control, {bestParams.besideBeds, 1})).run(bedded);
}

} // namespace estiva::search
