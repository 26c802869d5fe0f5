// Usage: bench_solver large | different | rules | limit | stop. docs/benchmarks.md says what each measures.
#include "engine/model/figures.h"
#include "engine/model/presets.h"
#include "engine/model/random.h"
#include "engine/solve/solve.h"

#include <cstdio>
#include <thread>

using namespace estiva;

namespace {

/// Upright cartons with sides of 200 to 700 mm and 50 to 350 kg to the cubic metre, for a 40 ft high cube.
ProblemSpec cartonOrder(int types, int each, Random& random) {
    ProblemSpec spec{.bins = {*findPreset("40hc")}};
    const auto side = [&] { return millimetres(200 + random.below(501)); };
    for (int type = 1; type <= types; ++type) {
        ItemType item{.name = std::to_string(type), .size = {side(), side(), side()}, .quantity = each};
        item.weight = Weight(
            static_cast<std::int64_t>(item.size.cubicMetres() * kilograms(50 + random.below(301)).real()));
        spec.items.push_back(item);
    }
    return spec;
}

void timeOrder(int types, int each) {
    Random random(1);
    const Problem problem(cartonOrder(types, each, random));
    std::optional<Seconds> first;
    const auto noteFirst = [&](const Solution& soFar) {
        if (!first && soFar.plan.leftOut.empty())
            first = soFar.seconds;
    };
    const Solution solution = solve(problem, {.threads = 2}, {}, {.plan = noteFirst});
    const PlanFigures figures = figuresOf(problem, solution.plan);
    std::printf("%d pieces of %d types: first checked plan %.2f s; at a limit of 5 s, done in %.2f s, %d "
                "bins (bound %d), fill %.1f%%\n",
                problem.pieces(), types, first.value_or(solution.seconds).count(), solution.seconds.count(),
                figures.bins, solution.lowerBound, 100 * figures.fill);
}

/// More cargo than one container takes, so the fill shows what each rule costs.
void priceRules() {
    constexpr int lists = 4;
    const std::array names{"no support", "default rules", "stacking limits", "three stops",
                           "limits and stops"};
    for (int variant = 0; variant < std::ssize(names); ++variant) {
        std::array<double, 2> fills{};
        for (int list = 1; list <= lists; ++list) {
            Random random(list);
            ProblemSpec spec = cartonOrder(15, 70, random);
            spec.rules = {.support = percent(variant == 0 ? 0 : 75), .maxBins = 1};
            for (int row = 0; ItemType & item : spec.items) {
                if (variant == 2 || variant == 4) {
                    item.stackable = row % 8 != 7;
                    item.maxLoad = row % 2 == 0 ? std::optional(item.weight * (2 + row % 5)) : std::nullopt;
                }
                if (variant >= 3)
                    item.stop = Stop(1 + row % 3);
                ++row;
            }
            const Problem problem(spec);
            for (const Algorithm algorithm : {Algorithm::Best, Algorithm::Hv})
                fills[algorithm == Algorithm::Hv] +=
                    figuresOf(problem, solve(problem, {algorithm, Seconds(2), {}, 2}).plan).fill;
        }
        std::printf("%-17s best %.1f%%  HV %.1f%%\n", names[variant], 100 * fills[0] / lists,
                    100 * fills[1] / lists);
    }
}

/// The promise is the limit plus 10% plus 0.2 s.
void tryLimits(const char* what, const ProblemSpec& spec) {
    const Problem problem(spec);
    std::printf("%6d pieces of %6zu types, %-9s", problem.pieces(), spec.items.size(), what);
    for (const double limit : {0.1, 0.5, 1.0, 2.0}) {
        const double took = solve(problem, {.time = Seconds(limit), .threads = 2}).seconds.count();
        std::printf("  %.1f s: %.2f%c", limit, took, took > 1.1 * limit + 0.2 ? '!' : ' ');
    }
    std::puts("");
}

void timeLimits() {
    for (const auto& [types, each] :
         {std::pair(15, 70), {150, 70}, {150, 700}, {1000, 1}, {10'000, 1}, {200, 500}, {100'000, 1}}) {
        Random random(1);
        tryLimits("plain", cartonOrder(types, each, random));
    }
    for (const auto& [types, each] : {std::pair(150, 70), {10'000, 1}}) {
        Random random(1);
        const ProblemSpec plain = cartonOrder(types, each, random);
        ProblemSpec spec = plain;
        spec.bins = {*findPreset("panel-van")};
        tryLimits("obstacles", spec);
        spec = plain;
        for (std::size_t row = 0; row < spec.items.size(); row += 10)
            spec.items[row].cargoClass = row % 20 == 0 ? "food" : "soap";
        spec.rules.apart = {{"food", "soap"}};
        tryLimits("classes", spec);
        spec = plain;
        for (std::size_t row = 0; row < spec.items.size(); row += 10) {
            spec.items[row].form = Form::Drum;
            spec.items[row].size.width = spec.items[row].size.length;
        }
        tryLimits("drums", spec);
    }
}

void timeStop() {
    Random random(1);
    const Problem problem(cartonOrder(100, 100, random));
    for (const AlgorithmInfo& info : algorithms()) {
        Seconds longest{};
        for (const int wait : {5, 40, 300}) {
            std::jthread run([&](const std::stop_token& stop) {
                solve(problem, {.algorithm = info.algorithm, .threads = 2}, stop);
            });
            std::this_thread::sleep_for(std::chrono::milliseconds(wait));
            const auto asked = std::chrono::steady_clock::now();
            run.request_stop();
            run.join();
            longest = std::max<Seconds>(longest, std::chrono::steady_clock::now() - asked);
        }
        std::printf("%-5s answers a stop in %.0f ms\n", info.id.data(), 1000 * longest.count());
    }
}

} // namespace

int main(int argc, char** argv) try {
    const std::string_view what = argc == 2 ? argv[1] : "";
    if (what == "large") {
        timeOrder(200, 500);
    } else if (what == "different") {
        timeOrder(10'000, 1);
        timeOrder(100'000, 1);
    } else if (what == "rules") {
        priceRules();
    } else if (what == "limit") {
        timeLimits();
    } else if (what == "stop") {
        timeStop();
    } else {
        std::fputs("usage: bench_solver large | different | rules | limit | stop\n", stderr);
        return 2;
    }
    return 0;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
