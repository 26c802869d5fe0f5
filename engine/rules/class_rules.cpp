#include "engine/rules/class_rules.h"

#include <algorithm>

namespace estiva {

std::map<std::string, int> numberClasses(const Rules& rules) {
    std::map<std::string, int> numbers;
    for (const auto& [one, other] : rules.apart)
        numbers.insert({{labelKey(one), 0}, {labelKey(other), 0}});
    for (const ClassLimit& limit : rules.limits)
        numbers.emplace(labelKey(limit.name), 0);
    for (int number = 0; auto& entry : numbers)
        entry.second = ++number;
    return numbers;
}

std::vector<ClassRule> classRulesOf(const Rules& rules) {
    const std::map<std::string, int> numbers = numberClasses(rules);
    std::vector<ClassRule> classes(numbers.empty() ? 0 : numbers.size() + 1);
    for (const ClassPair& pair : rules.apart) {
        const int one = numbers.at(labelKey(pair.one));
        const int other = numbers.at(labelKey(pair.other));
        classes[one].apartFrom.push_back(other);
        classes[other].apartFrom.push_back(one);
    }
    for (const ClassLimit& limit : rules.limits) {
        Tally& most = classes[numbers.at(labelKey(limit.name))].most;
        if (limit.pieces)
            most.pieces = std::min<std::int64_t>(most.pieces, *limit.pieces);
        most.weight = std::min(most.weight, limit.weight.value_or(noWeightLimit));
    }
    return classes;
}

Refusal ClassTally::refusal(int cargoClass, const Tally& amount) const {
    if (cargoClass == 0)
        return Refusal::None;
    const ClassRule& rule = (*rules_)[cargoClass];
    if (std::ranges::any_of(rule.apartFrom, [&](int other) { return held_[other].pieces > 0; }))
        return Refusal::Apart;
    return amount.fitsIn(rule.most - held_[cargoClass]) ? Refusal::None : Refusal::ClassLimit;
}

int ClassTally::roomFor(int cargoClass, const Tally& each) const {
    if (cargoClass == 0)
        return std::numeric_limits<int>::max();
    if (refusal(cargoClass, each) != Refusal::None)
        return 0;
    const Tally spare = (*rules_)[cargoClass].most - held_[cargoClass];
    return static_cast<int>(std::min(spare.pieces / each.pieces, each.weight > Weight()
                                                                     ? spare.weight.raw() / each.weight.raw()
                                                                     : spare.pieces));
}

} // namespace estiva
