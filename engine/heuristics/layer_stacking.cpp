#include "engine/heuristics/layers.h"

namespace estiva {

namespace {

/// What a bin can still take.
struct Slack {
    Coord depth;
    Weight weight;

    bool takes(const H1Layer& layer) const { return layer.depth <= depth && layer.weight <= weight; }
    Slack without(const H1Layer& layer) const { return {depth - layer.depth, weight - layer.weight}; }
    bool operator==(const Slack&) const = default;
};

class Stacker {
public:
    Stacker(const std::vector<H1Layer>& layers, const Slack& empty, const Control& control)
        : layers_(layers), empty_(empty), control_(control) {}

    std::vector<std::vector<int>> run() {
        constexpr std::size_t mostLayersToSearch = 250;
        firstFit();
        // Across tiers, first fit is what keeps the first tiers in the first bins.
        if (!layers_.empty() && layers_.size() <= mostLayersToSearch &&
            layers_.front().tier == layers_.back().tier) {
            Coord total = 0;
            for (const H1Layer& layer : layers_)
                total += layer.depth;
            slack_.clear();
            branch(total);
        }
        std::vector<std::vector<int>> bins(bestCount_);
        for (int layer = 0; layer < std::ssize(best_); ++layer)
            bins[best_[layer]].push_back(layer);
        return bins;
    }

private:
    void firstFit() {
        std::size_t bin = 0;
        for (const H1Layer* last = nullptr; const H1Layer& layer : layers_) {
            if (control_.stopped())
                break;
            if (last && (layer.depth < last->depth || layer.weight < last->weight))
                bin = 0;
            while (bin < slack_.size() && !slack_[bin].takes(layer))
                ++bin;
            if (bin == slack_.size())
                slack_.push_back(empty_);
            slack_[bin] = slack_[bin].without(layer);
            best_.push_back(bin);
            last = &layer;
        }
        bestCount_ = slack_.size();
    }

    /// `depthLeft` is that of the layers not yet on the path.
    void branch(Coord depthLeft) {
        if (--nodesLeft_ < 0 || control_.stopped() || slack_.size() >= bestCount_)
            return;
        if (path_.size() == layers_.size()) {
            best_ = path_;
            bestCount_ = slack_.size();
            return;
        }
        Coord usable = static_cast<Coord>(bestCount_ - 1 - slack_.size()) * empty_.depth;
        for (const Slack& slack : slack_)
            usable += slack.depth >= layers_.back().depth ? slack.depth : 0;
        if (usable < depthLeft)
            return;

        const H1Layer& layer = layers_[path_.size()];
        const std::size_t open = slack_.size();
        for (std::size_t bin = 0; bin <= open && nodesLeft_ > 0; ++bin) {
            if (bin == open)
                slack_.push_back(empty_);
            const Slack before = slack_[bin];
            if (!before.takes(layer) ||
                std::find(slack_.begin(), slack_.begin() + bin, before) != slack_.begin() + bin)
                continue;
            slack_[bin] = before.without(layer);
            path_.push_back(bin);
            branch(depthLeft - layer.depth);
            path_.pop_back();
            slack_[bin] = before;
        }
        slack_.resize(open);
    }

    const std::vector<H1Layer>& layers_;
    Slack empty_;
    const Control& control_;
    std::vector<Slack> slack_;
    std::vector<std::size_t> path_, best_; ///< the bin of each layer
    std::size_t bestCount_ = 0;
    int nodesLeft_ = 5000;
};

} // namespace

std::vector<std::vector<int>> stackLayers(const std::vector<H1Layer>& layers, Coord depth, Weight payload,
                                          const Control& control) {
    return Stacker(layers, {depth, payload}, control).run();
}

} // namespace estiva
