#include "engine/search/stacks/row_picker.h"

namespace estiva::search {

const std::vector<RowPart>& RowPicker::pick(std::span<const RowPart> parts, Coord room, int effort,
                                            const Accept& accept) {
    parts_ = parts;
    accept_ = &accept;
    effort_ = effort;
    bestWorth_ = -1;
    row_.assign(1, parts[0]);
    extend(1, room - parts[0].length, 0);
    return best_;
}

void RowPicker::extend(std::size_t from, Coord room, double worth) {
    if (worth > bestWorth_) {
        bestWorth_ = worth;
        best_ = row_;
    }
    for (std::size_t next = from; next < parts_.size(); ++next) {
        const RowPart& part = parts_[next];
        if (worth + part.density * static_cast<double>(room) <= bestWorth_ * (1 + 1e-12))
            return;
        if (part.length > room || std::ranges::count(row_, part.id, &RowPart::id) > 0)
            continue;
        row_.push_back(part);
        const bool taken = !*accept_ || (*accept_)(row_);
        if (taken)
            extend(next + 1, room - part.length, worth + part.density * static_cast<double>(part.length));
        row_.pop_back();
        // The first descent always runs to its end.
        if (taken && --effort_ < 0)
            return;
    }
}

} // namespace estiva::search
