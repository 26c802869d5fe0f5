#include "engine/check/checker.h"

#include "engine/check/accounts.h"
#include "engine/check/bin_check.h"
#include "engine/check/company.h"
#include "engine/check/pallet_check.h"
#include "engine/model/pallet.h"

#include <cmath>

namespace estiva {
namespace {

/// Returns the milligrams on each piece.
std::vector<double> checkOneBin(const Problem& problem, const PackedBin& bin, int index,
                                checking::Findings& findings) {
    if (!checking::hasBinType(problem, bin.type)) {
        findings.add({.kind = Violation::Kind::UnknownBinType, .bin = index});
        return {};
    }
    checking::checkClasses(problem, bin, index, findings);
    if (hasPallets(bin))
        return checking::checkWithPallets(problem, bin, index, findings);
    checking::BinCheck pass(
        {problem.items(), problem.bin(bin.type), problem.rules().support, problem.rules().clearance}, bin,
        index, findings);
    pass.run();
    return pass.loads();
}

} // namespace

std::vector<Violation> check(const Problem& problem, const Plan& plan) {
    checking::Findings findings;
    checking::checkAccounts(problem, plan, findings);
    for (int index = 0; index < std::ssize(plan.bins) && !findings.full(); ++index)
        checkOneBin(problem, plan.bins[index], index, findings);
    for (const Violation& violation : checkGroups(problem, plan))
        findings.add(violation);
    return std::move(findings).sorted();
}

std::vector<Violation> checkBin(const Problem& problem, const PackedBin& bin, int index) {
    checking::Findings findings;
    checkOneBin(problem, bin, index, findings);
    return std::move(findings).sorted();
}

std::vector<Weight> carriedLoads(const Problem& problem, const PackedBin& bin) {
    checking::Findings ignored;
    std::vector<Weight> loads;
    loads.reserve(bin.placements.size());
    for (const double load : checkOneBin(problem, bin, 0, ignored))
        loads.emplace_back(std::llround(load));
    return loads;
}

} // namespace estiva
