#include "engine/model/groups.h"

namespace estiva {

std::map<std::string, GroupSpread> splitGroups(const Problem& problem, const Plan& plan) {
    std::map<std::string, GroupSpread> groups;
    if (!problem.rules().together)
        return groups;
    std::vector<std::pair<GroupSpread*, std::size_t>> entries(problem.items().size());
    for (int bin = 0; bin < std::ssize(plan.bins); ++bin)
        for (int step = 0; step < std::ssize(plan.bins[bin].placements); ++step) {
            const ItemId row = plan.bins[bin].placements[step].item;
            if (indexOf(row) >= entries.size())
                continue;
            auto& [group, at] = entries[indexOf(row)];
            if (!group) {
                group = &groups[labelKey(problem.item(row).group)];
                at = group->rows.size();
                group->rows.push_back(row);
                group->counts.push_back(0);
            }
            ++group->counts[at];
            if (group->firsts.empty() || group->firsts.back().bin != bin)
                group->firsts.push_back({bin, step});
        }
    std::erase_if(groups,
                  [](const auto& entry) { return entry.first.empty() || entry.second.firsts.size() < 2; });
    return groups;
}

} // namespace estiva
