#include "engine/bounds/partition.h"

namespace estiva::bounding {

Partitioner::Partitioner(const Relaxation& relaxation, std::span<const Scale> scales, Work& work)
    : relaxation_(relaxation), scales_(scales), work_(work) {
    for (int article = 0; article < std::ssize(relaxation.articles); ++article)
        pieces_.insert(pieces_.end(), relaxation.articles[article].count, article);
}

int Partitioner::fewestBins(int bins) {
    while (!search(bins, [](std::span<const Content>) { return true; }))
        ++bins;
    return bins;
}

bool Partitioner::search(int bins, const std::function<bool(std::span<const Content>)>& take) {
    bins_.assign(bins, {});
    take_ = take;
    return assign(0, 0);
}

bool Partitioner::assign(std::size_t piece, std::size_t firstBin) {
    if (work_.exhausted())
        return true;
    if (piece == pieces_.size())
        return take_(bins_);
    // Equal pieces take bins in rising order, and of the empty bins only the first is tried.
    const bool twinFollows = piece + 1 < pieces_.size() && pieces_[piece + 1] == pieces_[piece];
    for (std::size_t bin = firstBin; bin < bins_.size(); ++bin) {
        bins_[bin].push_back(pieces_[piece]);
        if (mayFit(bins_[bin]) && assign(piece + 1, twinFollows ? bin : 0))
            return true;
        bins_[bin].pop_back();
        if (bins_[bin].empty())
            break;
    }
    return false;
}

bool Partitioner::mayFit(const Content& content) {
    // The key marks the first pieces of each article, so that equal contents have one key.
    std::uint32_t key = 0;
    Weight weight;
    for (std::size_t position = 0; const int article : content) {
        while (pieces_[position] != article)
            ++position;
        key |= 1U << position++;
        weight += relaxation_.articles[article].weight;
    }
    work_.spend(50);
    if (const auto known = known_.find(key); known != known_.end())
        return known->second;

    work_.spend(100 + std::ssize(scales_) * std::ssize(content));
    const auto overflows = [&](const Scale& scale) { return wholeBins(scale.sumOver(content)) > 1; };
    // One hard bin must not use up the work of all the others.
    Work share = work_.part(work_.left() / 3);
    return known_[key] = weight <= relaxation_.payload && std::ranges::none_of(scales_, overflows) &&
                         arrange(relaxation_, content, share) != Fit::No;
}

} // namespace estiva::bounding
