#include "engine/bounds/scales.h"

#include "engine/bounds/dual_feasible.h"
#include "engine/model/random.h"

#include <set>

namespace estiva::bounding {
namespace {

constexpr int mostFunctions = 128;
constexpr int stepsPerShare = 10;

template <class ShareOf>
Scale scaleOf(const Relaxation& relaxation, ShareOf shareOf) {
    std::vector<double> shares;
    shares.reserve(relaxation.articles.size());
    for (const Article& article : relaxation.articles)
        shares.push_back(shareOf(article));
    return {relaxation, std::move(shares)};
}

/// Climbs, from many starts, to the choice of a function for each axis with the greatest total.
class ProductSearch {
public:
    ProductSearch(const Relaxation& relaxation, std::int64_t shapes, int functions, Work& work)
        : relaxation_(relaxation), shapes_(shapes), work_(work) {
        constexpr std::int64_t mostSampled = 2000;
        std::vector<std::int64_t> values;
        const std::size_t stride = 1 + shapes / mostSampled;
        for (std::size_t index = 0; index < relaxation.articles.size(); index += stride)
            for (const Vec& shape : relaxation.articles[index].shapes)
                for (int axis = 0; axis < 3; ++axis)
                    values.push_back(criticalValue(shape[axis], relaxation.room[axis]));
        functions_ = chooseFunctions(std::move(values), functions);

        for (int axis = 0; axis < 3; ++axis) {
            tables_[axis].reserve(functions_.size() * shapes);
            for (const DualFeasible& function : functions_)
                for (const Article& article : relaxation.articles)
                    for (const Vec& shape : article.shapes)
                        tables_[axis].push_back(function.share(shape[axis], relaxation.room[axis]));
        }
        work.spend(3 * stepsPerShare * shapes * std::ssize(functions_));
    }

    void run(std::vector<Scale>& scales) {
        const int functions = static_cast<int>(functions_.size());
        Random random(1);
        std::set<Choice> summits;
        for (int start = 0; start < 2 * functions && !work_.exhausted(); ++start) {
            Choice choice{start, start, start};
            if (start >= std::min(4, functions))
                choice = {random.below(functions), random.below(functions), random.below(functions)};
            climb(choice, start);
            if (summits.insert(choice).second)
                scales.push_back(scaleFor(choice));
        }
    }

private:
    using Choice = std::array<int, 3>;

    template <class Visit>
    void forEachShare(const Choice& choice, Visit visit) const {
        const double* x = &tables_[0][choice[0] * shapes_];
        const double* y = &tables_[1][choice[1] * shapes_];
        const double* z = &tables_[2][choice[2] * shapes_];
        for (const Article& article : relaxation_.articles) {
            double least = 1;
            for (std::size_t shape = article.shapes.size(); shape > 0; --shape)
                least = std::min(least, *x++ * *y++ * *z++);
            visit(article, least);
        }
    }

    double totalOf(const Choice& choice) {
        double total = 0;
        forEachShare(choice, [&](const Article& article, double share) { total += article.count * share; });
        work_.spend(2 * shapes_ + 4);
        return total;
    }

    Scale scaleFor(const Choice& choice) const {
        std::vector<double> shares;
        forEachShare(choice, [&](const Article&, double share) { shares.push_back(share); });
        return {relaxation_, std::move(shares)};
    }

    /// A piece that turns takes its least share, so a gain may need the same function on several axes.
    void climb(Choice& choice, int firstMove) {
        constexpr std::array axisSets{0b001, 0b010, 0b100, 0b011, 0b111, 0b101, 0b110};
        const int moves = shapes_ > std::ssize(relaxation_.articles) ? 7 : 3;
        double best = totalOf(choice);
        for (int move = firstMove, idle = 0; idle < moves; ++move, ++idle) {
            Choice trial = choice;
            for (int function = 0; function < std::ssize(functions_) && !work_.exhausted(); ++function) {
                for (int axis = 0; axis < 3; ++axis)
                    if (axisSets[move % moves] >> axis & 1)
                        trial[axis] = function;
                if (const double total = totalOf(trial); total > best) {
                    best = total;
                    choice = trial;
                    idle = 0;
                }
            }
        }
    }

    const Relaxation& relaxation_;
    std::int64_t shapes_;
    Work& work_;
    std::vector<DualFeasible> functions_;
    std::array<std::vector<double>, 3> tables_; ///< by function, then by shape
};

Scale bestWeightScale(const Relaxation& relaxation, int functions) {
    const std::int64_t payload = relaxation.payload.raw();
    std::vector<std::int64_t> values;
    values.reserve(relaxation.articles.size());
    for (const Article& article : relaxation.articles)
        values.push_back(criticalValue(article.weight.raw(), payload));
    Scale best = weightScale(relaxation);
    for (const DualFeasible& function : chooseFunctions(std::move(values), functions)) {
        Scale scale = scaleOf(relaxation,
                              [&](const Article& one) { return function.share(one.weight.raw(), payload); });
        if (scale.total > best.total)
            best = std::move(scale);
    }
    return best;
}

} // namespace

Scale::Scale(const Relaxation& relaxation, std::vector<double> ofArticles) : shares(std::move(ofArticles)) {
    for (std::size_t index = 0; index < shares.size(); ++index)
        total += relaxation.articles[index].count * shares[index];
}

double Scale::sumOver(std::span<const int> articles) const {
    double sum = 0;
    for (const int article : articles)
        sum += shares[article];
    return sum;
}

Scale volumeScale(const Relaxation& relaxation) {
    const double room = volumeOf(relaxation.room);
    return scaleOf(relaxation, [&](const Article& article) { return leastVolume(article.shapes) / room; });
}

Scale weightScale(const Relaxation& relaxation) {
    return scaleOf(relaxation,
                   [&](const Article& article) { return article.weight.real() / relaxation.payload.real(); });
}

std::vector<Scale> findScales(const Relaxation& relaxation, Work& work) {
    std::int64_t shapes = 0;
    for (const Article& article : relaxation.articles)
        shapes += std::ssize(article.shapes);
    // Half the work at most goes into the tables.
    const int functions =
        static_cast<int>(std::min<std::int64_t>(mostFunctions, work.left() / (6 * stepsPerShare * shapes)));

    std::vector<Scale> scales{volumeScale(relaxation)};
    if (relaxation.payload != noWeightLimit)
        scales.push_back(functions > 1 ? bestWeightScale(relaxation, functions) : weightScale(relaxation));
    if (functions > 1)
        ProductSearch(relaxation, shapes, functions, work).run(scales);
    std::ranges::stable_sort(scales, std::greater(), &Scale::total);
    return scales;
}

} // namespace estiva::bounding
