#include "engine/check/checker.h"

#include "engine/check/accounts.h"
#include "engine/check/bin_check.h"

#include <cmath>

namespace estiva {
namespace {

void checkOneBin(const Problem& problem, const PackedBin& bin, int index, checking::Findings& findings) {
    if (checking::hasBinType(problem, bin.type))
        checking::BinCheck(problem, bin, index, findings).run();
    else
        findings.add({.kind = Violation::Kind::UnknownBinType, .bin = index});
}

} // namespace

std::vector<Violation> check(const Problem& problem, const Plan& plan) {
    checking::Findings findings;
    checking::checkAccounts(problem, plan, findings);
    for (int index = 0; index < std::ssize(plan.bins) && !findings.full(); ++index)
        checkOneBin(problem, plan.bins[index], index, findings);
    return std::move(findings).sorted();
}

std::vector<Violation> checkBin(const Problem& problem, const PackedBin& bin, int index) {
    checking::Findings findings;
    checkOneBin(problem, bin, index, findings);
    return std::move(findings).sorted();
}

std::vector<Weight> carriedLoads(const Problem& problem, const PackedBin& bin) {
    checking::Findings ignored;
    checking::BinCheck pass(problem, bin, 0, ignored);
    pass.run();
    std::vector<Weight> loads;
    loads.reserve(bin.placements.size());
    for (const double load : pass.loads())
        loads.emplace_back(std::llround(load));
    return loads;
}

} // namespace estiva
