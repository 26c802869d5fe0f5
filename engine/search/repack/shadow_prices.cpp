#include "engine/search/repack/shadow_prices.h"

#include "engine/model/random.h"
#include "engine/search/bin_filler.h"

#include <utility>

// A spring ties each price to an anchor, which makes the linear program a quadratic one. That is solved one
// bin at a time, for a few additions each (Hildreth's method), so it can keep pace with a search where a
// simplex cannot. The anchors follow the prices slowly, which takes the springs' bias away.

namespace estiva::search {

constexpr struct ShadowPriceParams {
    float softness = 1.5F;   ///< of the springs: an uncovered kind gains so many times its first price
    float following = 0.02F; ///< the share of the way to its price that an anchor goes in a step
    float news = 1.002F;     ///< the worth from which a bin is kept
    float idleBelow = 0.98F;
    int patience = 64; ///< steps, until an idle bin is forgotten
} shadowPriceParams;

ShadowPrices::ShadowPrices(const Instance& instance, int bins) : instance_(instance) {
    const double volume = cargoOf(instance, remaining(instance, {})).volume;
    for (const GridItem& item : instance.items()) {
        const auto share = static_cast<float>(std::min(1.0, item.volume * bins / volume));
        anchors_.push_back(share);
        gives_.push_back(shadowPriceParams.softness * share / static_cast<float>(item.count));
        prices_.push_back((1 + shadowPriceParams.softness) * share);
    }
    unclamped_ = prices_;
}

float ShadowPrices::worthOf(std::span<const int> items) const {
    float worth = 0;
    for (const int item : items)
        worth += prices_[item];
    return worth;
}

double ShadowPrices::total() const {
    double total = 0;
    for (std::size_t item = 0; item < prices_.size(); ++item)
        total += static_cast<double>(prices_[item]) * instance_.items()[item].count;
    return total;
}

void ShadowPrices::note(std::span<const int> items) {
    if (worthOf(items) < shadowPriceParams.news)
        return;
    std::uint64_t key = 0;
    for (const int item : items)
        key += Random(item).next();
    if (!known_.insert(key).second)
        return;
    float give = 0;
    for (const int item : items)
        give += gives_[item] * static_cast<float>(std::ranges::count(items, item));
    contents_.push_back({key, static_cast<int>(members_.size()), static_cast<int>(items.size()), 1 / give});
    members_.insert(members_.end(), items.begin(), items.end());
    adjust(contents_.back());
}

/// Uses the bin as much as brings its worth to 1, or not at all.
void ShadowPrices::adjust(Content& content) {
    const auto items = std::span(members_).subspan(content.first, content.count);
    const float worth = worthOf(items);
    const float more = std::max(-content.uses, (worth - 1) * content.pace);
    if (more == 0) {
        content.idle += worth < shadowPriceParams.idleBelow ? 1 : 0;
        return;
    }
    content.idle = 0;
    content.uses += more;
    for (const int item : items)
        prices_[item] = std::max(0.0F, unclamped_[item] -= more * gives_[item]);
}

void ShadowPrices::refine() {
    for (std::size_t item = 0; item < prices_.size(); ++item) {
        const float shift = shadowPriceParams.following * (prices_[item] - anchors_[item]);
        // An anchor that only ever shrinks would end among the denormal numbers, which are slow.
        anchors_[item] = std::max(1e-20F, anchors_[item] + shift);
        prices_[item] = std::max(0.0F, unclamped_[item] += shift);
    }
    for (Content& content : contents_)
        adjust(content);
    if (++steps_ % (shadowPriceParams.patience / 4) == 0)
        forgetIdle();
}

void ShadowPrices::forgetIdle() {
    std::size_t kept = 0;
    int end = 0;
    for (Content content : contents_) {
        if (content.idle > shadowPriceParams.patience) {
            known_.erase(content.key);
            continue;
        }
        const int first = std::exchange(content.first, end);
        for (int member = first; member < first + content.count; ++member)
            members_[end++] = members_[member];
        contents_[kept++] = content;
    }
    contents_.resize(kept);
    members_.resize(end);
}

} // namespace estiva::search
