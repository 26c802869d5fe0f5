#include "engine/bounds/slabs.h"

#include <numeric>

namespace estiva::bounding {
namespace {

constexpr int noAxis = -1;
constexpr std::size_t mostStretches = 16;

} // namespace

SlabRows::SlabRows(const Relaxation& relaxation)
    : room_(relaxation.room), axisOf_(relaxation.articles.size(), noAxis), rows_(1) {
    const auto isWide = [&](int article, int axis) { return 2 * sizes_[article][axis] > room_[axis]; };
    const int articles = static_cast<int>(relaxation.articles.size());
    ArticleSet bulky;
    for (int article = 0; article < articles; ++article) {
        sizes_.push_back(leastExtents(relaxation.articles[article].shapes));
        bulky[article] = isWide(article, 0) && isWide(article, 1) && isWide(article, 2);
        for (int axis = 0; axis < 3; ++axis)
            across_[axis][article] =
                !isWide(article, axis) && isWide(article, (axis + 1) % 3) && isWide(article, (axis + 2) % 3);
    }
    ArticleSet& main =
        *std::ranges::max_element(across_, {}, [](const ArticleSet& set) { return set.count(); });
    thinOfMainRow_ = main;
    main |= bulky;

    for (int axis = 0; axis < 3; ++axis) {
        slabs_ |= across_[axis];
        rows_[0][axis].push_back({.barred = across_[axis], .left = room_[axis]});
        std::vector<int> rising(articles);
        std::iota(rising.begin(), rising.end(), 0);
        std::ranges::sort(rising, {}, [&](int article) { return sizes_[article][axis]; });
        longer_[axis].push_back(~ArticleSet());
        for (const int article : rising) {
            lengths_[axis].push_back(sizes_[article][axis]);
            longer_[axis].push_back(ArticleSet(longer_[axis].back()).reset(article));
            if (across_[axis][article])
                axisOf_[article] = axis;
        }
    }
}

void SlabRows::setPrices(std::span<const double> prices) {
    prices_ = prices;
    for (int axis = 0; axis < 3; ++axis) {
        byYield_[axis].clear();
        for (int article = 0; article < std::ssize(prices); ++article)
            if (across_[axis][article] && prices[article] > 0)
                byYield_[axis].push_back(article);
        std::ranges::stable_sort(byYield_[axis], {}, [&](int slab) {
            return static_cast<double>(thickness(slab)) / prices[slab];
        });
    }
}

const ArticleSet& SlabRows::longerThan(int axis, Coord length) const {
    return longer_[axis][std::ranges::upper_bound(lengths_[axis], length) - lengths_[axis].begin()];
}

bool SlabRows::push(int article, ArticleSet& open) {
    content_.push_back(article);
    if (rows_.size() == content_.size())
        rows_.emplace_back();
    for (int axis = 0; axis < 3; ++axis) {
        Row& row = rows_[content_.size()][axis];
        row.clear();
        if (axis != axisOf_[article] && (open & across_[axis]).none())
            continue;
        row = rows_[content_.size() - 1][axis];
        const std::size_t known = row.size();
        if (axis != axisOf_[article])
            addStretches(axis, article, row);
        for (std::size_t at = 0; at < row.size(); ++at) {
            Stretch& stretch = row[at];
            if (stretch.barred[article])
                stretch.left -= sizes_[article][axis];
            else if (at < known)
                continue;
            if (stretch.left < 0)
                return false;
            open &= ~(stretch.barred & longerThan(axis, stretch.left));
        }
    }
    return true;
}

/// The piece's own stretch, and those that it must share with the earlier ones.
void SlabRows::addStretches(int axis, int article, Row& row) const {
    const Vec& size = sizes_[article];
    const std::array crosswise{(axis + 1) % 3, (axis + 2) % 3};
    const auto barredBy = [&](const Pile& pile, int side) {
        const int along = crosswise[side];
        const int other = crosswise[1 - side];
        return across_[axis] & longerThan(along, room_[along] - pile.breadth) &
               longerThan(other, room_[other] - pile.narrowest);
    };
    const auto add = [&](Stretch stretch) {
        stretch.left = room_[axis] - stretch.length;
        for (const int present : content_)
            stretch.left -= stretch.barred[present] ? sizes_[present][axis] : 0;
        row.push_back(stretch);
    };
    Stretch own{
        .length = size[axis],
        .piles{Pile{size[crosswise[0]], size[crosswise[1]]}, Pile{size[crosswise[1]], size[crosswise[0]]}}};
    own.barred = barredBy(own.piles[0], 0);
    const std::size_t known = row.size();
    add(own);
    for (std::size_t at = 1; at < known && row.size() < mostStretches; ++at) {
        const Stretch& earlier = row[at];
        Stretch both{earlier.barred | own.barred, earlier.length + own.length - room_[axis]};
        if (both.length <= 0)
            continue;
        for (int side = 0; side < 2; ++side) {
            const Pile& one = earlier.piles[side];
            const Pile& other = own.piles[side];
            if (one.breadth == 0 || one.narrowest + other.narrowest <= room_[crosswise[1 - side]])
                continue;
            both.piles[side] = {one.breadth + other.breadth, std::min(one.narrowest, other.narrowest)};
            both.barred |= barredBy(both.piles[side], side);
        }
        add(both);
    }
}

/// The row as a fractional knapsack, under the limit of one stretch as well.
double SlabRows::fill(int axis, Coord room, const Stretch& stretch, const ArticleSet& open,
                      std::span<const int> left, Work& work) const {
    ArticleSet usable = open;
    Coord beside = stretch.left;
    double worth = 0;
    int steps = 10;
    for (const int slab : byYield_[axis]) {
        ++steps;
        if (!usable[slab])
            continue;
        const Coord size = sizes_[slab][axis];
        const bool barred = stretch.barred[slab];
        const Coord taken = std::min(left[slab] * size, barred ? std::min(room, beside) : room);
        worth += prices_[slab] * static_cast<double>(taken) / static_cast<double>(size);
        room -= taken;
        if (barred && (beside -= taken) == 0)
            usable &= ~stretch.barred;
        if (room == 0 || usable.none())
            break;
    }
    work.spend(steps);
    return worth;
}

double SlabRows::mostWorth(const ArticleSet& open, std::span<const int> left, double enough,
                           Work& work) const {
    const std::array<Row, 3>& rows = rows_[content_.size()];
    std::array<double, 3> most{};
    for (int axis = 0; axis < 3; ++axis)
        if (const ArticleSet some = open & across_[axis]; some.any())
            most[axis] = fill(axis, rows[axis][0].left, rows[axis][0], some, left, work);
    const auto sum = [&] { return most[0] + most[1] + most[2]; };
    for (int axis = 0; axis < 3; ++axis) {
        const Row& row = rows[axis];
        const ArticleSet some = open & across_[axis];
        for (std::size_t at = row.size(); at-- > 1 && most[axis] > 0 && sum() > enough;)
            if (row[at].left < row[0].left && (row[at].barred & some).any())
                most[axis] = std::min(most[axis], fill(axis, row[0].left, row[at], some, left, work));
    }
    return sum();
}

} // namespace estiva::bounding
