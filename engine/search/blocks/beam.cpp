#include "engine/search/blocks/beam.h"

#include "engine/rules/sequence.h"

#include <bit>
#include <cmath>
#include <utility>

namespace estiva::search {
namespace {

constexpr struct ReworkParams {
    double fewest = 4, spread = 3; ///< blocks taken out, and the most as a multiple
    int width = 4;                 ///< of the beam in the hole
} reworkParams;

/// `start` with the blocks of `load`, but for those nearest to a random point and all that stands on them.
Stowage withHole(Stowage start, const Stowage& load, Random& random) {
    const BlockSpec& spec = load.table().set().spec();
    const auto blocks = std::span(load.placed()).subspan(start.placed().size());
    std::vector<double> distances(blocks.size());
    for (int axis = 0; axis < 3; ++axis) {
        const double centre = random.unit() * static_cast<double>(spec.room.hi[axis]);
        const double scale = axis == 0 ? 1 : random.unit();
        for (std::size_t block = 0; block < blocks.size(); ++block) {
            const Box& box = blocks[block].box;
            distances[block] =
                std::max({distances[block], scale * (static_cast<double>(box.lo[axis]) - centre),
                          scale * (centre - static_cast<double>(box.hi[axis]))});
        }
    }
    const auto count =
        static_cast<std::size_t>(reworkParams.fewest * std::pow(reworkParams.spread, random.unit()));
    std::vector<double> sorted = distances;
    std::ranges::sort(sorted);
    std::vector<Box> out;
    for (std::size_t block = 0; block < blocks.size(); ++block) {
        const Box& box = blocks[block].box;
        const auto isUnder = [&](const Box& other) {
            return shared(box, other, 0) > 0 && shared(box, other, 1) > 0;
        };
        if (distances[block] <= sorted[std::min(count, sorted.size()) - 1] ||
            (spec.stacked && std::ranges::any_of(out, isUnder)))
            out.push_back(box);
        else
            start.put(blocks[block]);
    }
    return start;
}

bool hasLoadingOrder(const Stowage& stowage) {
    const BlockSet& set = stowage.table().set();
    if (!set.type().hasDoor)
        return true;
    GridBin blocks{set.spec().type};
    for (const Stowage::Placed& placed : stowage.placed())
        blocks.placements.push_back({0, placed.box});
    return sequence(set.instance(), blocks);
}

} // namespace

Beam::Beam(Stowage root, const Budget& budget) : root_(std::move(root)), best_(root_), trial_(root_) {
    rootScore_ = evaluate(budget);
}

double Beam::evaluate(const Budget& budget) {
    ranker_.complete(trial_, budget);
    double score = trial_.value();
    // Blocks that bar each other's way cost the pieces that must be taken out to free them.
    constexpr double keptDespiteCycle = 0.9;
    if (score > bestScore_ && !hasLoadingOrder(trial_))
        score *= keptDespiteCycle;
    if (score > bestScore_ * (1 + 1e-12)) {
        bestScore_ = score;
        best_ = trial_;
    }
    return score;
}

bool Beam::search(int width, const Budget& budget, const std::function<void()>& improved) {
    const auto solved = [&] { return best_.holdsAll() && bestScore_ == best_.value(); };
    std::vector<Stowage> nodes{root_};
    std::vector<Stowage> next;
    std::vector<double> scores{rootScore_};
    std::vector<Child> children;
    std::vector<Ranker::Choice> choices;
    bool pruned = false;
    for (int breadth = width * width; !nodes.empty(); breadth = width) {
        const double before = bestScore_;
        children.clear();
        for (int parent = 0; parent < std::ssize(nodes) && !solved() && !budget.exhausted(); ++parent) {
            choices = ranker_.choices(nodes[parent], breadth);
            pruned |= std::ssize(choices) == breadth;
            for (std::size_t choice = 0; choice < choices.size() && !solved() && !budget.exhausted();
                 ++choice) {
                // The first choice is the greedy one, so its completion is the parent's.
                double score = scores[parent];
                if (choice > 0) {
                    trial_ = nodes[parent];
                    trial_.place(choices[choice].rank);
                    score = evaluate(budget);
                }
                children.push_back({score, parent, choices[choice].rank});
            }
        }
        if (improved && bestScore_ > before)
            improved();
        if (solved() || budget.exhausted())
            return !solved();

        // Nodes whose completions are worth exactly the same are mostly one load in two orders. Such twins
        // get only the places that are left over.
        std::ranges::stable_sort(children, std::greater<>(), &Child::score);
        std::vector<Child> twins;
        std::size_t distinct = 0;
        for (const Child& child : children)
            if (distinct > 0 && children[distinct - 1].score - child.score <= 1e-12 * child.score)
                twins.push_back(child);
            else
                children[distinct++] = child;
        std::ranges::copy(twins, children.begin() + distinct);
        pruned |= std::ssize(children) > width;
        children.resize(std::min<std::size_t>(children.size(), width));

        next.resize(children.size(), root_);
        scores.clear();
        for (std::size_t node = 0; node < children.size(); ++node) {
            next[node] = nodes[children[node].parent];
            next[node].place(children[node].rank);
            scores.push_back(children[node].score);
        }
        std::swap(nodes, next);
    }
    return pruned;
}

void Beam::rework(const Budget& budget, const std::function<void()>& improved) {
    Random random(std::bit_cast<std::uint64_t>(bestScore_));
    while (!budget.exhausted() && !best_.holdsAll()) {
        const BlockStyle style = styleFor(root_.table().set().instance(), 1, random);
        Stowage start = withHole(root_, best_, random);
        start.setStyle(style);
        Beam hole(std::move(start), budget);
        hole.search(reworkParams.width, budget);
        // An equal load is taken too, as it offers other holes.
        if (hole.bestScore_ < bestScore_ * (1 - 1e-12))
            continue;
        best_ = hole.best_;
        best_.setStyle(root_.style());
        if (std::exchange(bestScore_, hole.bestScore_) * (1 + 1e-12) < bestScore_ && improved)
            improved();
    }
}

} // namespace estiva::search
