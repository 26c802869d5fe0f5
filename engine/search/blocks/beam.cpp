#include "engine/search/blocks/beam.h"

#include "engine/rules/sequence.h"
#include "engine/search/blocks/hole.h"

#include <bit>
#include <cmath>
#include <utility>

namespace estiva::search {
namespace {

constexpr int holeWidth = 4; ///< of the beam in a hole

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
    while (!budget.exhausted() && !best_.holdsAll() && best_.placed().size() > root_.placed().size()) {
        const BlockStyle style = styleFor(root_.table().set().instance(), 1, random);
        Stowage start = withHole(root_, best_, random);
        start.setStyle(style);
        Beam hole(std::move(start), budget);
        hole.search(holeWidth, budget);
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
