#pragma once

#include "engine/model/problem.h"
#include "engine/rules/handling.h"
#include "engine/rules/refusal.h"

namespace estiva {

/// What the rules say of one class. Classes are numbered as in `Handling`.
struct ClassRule {
    Tally most{std::numeric_limits<int>::max(), noWeightLimit};
    std::vector<int> apartFrom;
};

/// The classes that a problem's rules name, by `labelKey`.
std::map<std::string, int> numberClasses(const Rules& rules);
/// By number; empty if no class is named.
std::vector<ClassRule> classRulesOf(const Rules& rules);

/// How much of each class a bin holds. The rules must outlive it.
class ClassTally {
public:
    explicit ClassTally(const std::vector<ClassRule>& rules) : rules_(&rules), held_(rules.size()) {}

    void clear() { held_.assign(held_.size(), {}); }
    void add(int cargoClass, const Tally& amount) {
        if (cargoClass > 0)
            held_[cargoClass] += amount;
    }
    Refusal refusal(int cargoClass, const Tally& amount) const;
    /// How many more pieces of this class, each of that amount, may join.
    int roomFor(int cargoClass, const Tally& each) const;

private:
    const std::vector<ClassRule>* rules_;
    std::vector<Tally> held_;
};

} // namespace estiva
