#include "engine/heuristics/first_fit.h"

namespace estiva {

std::vector<Lot> lotsOf(const Precedence& precedence, const std::vector<int>& left) {
    std::vector<Lot> lots;
    for (const int kind : precedence.kinds())
        if (left[kind] > 0)
            lots.push_back({kind, left[kind]});
    return lots;
}

FirstFit::FirstFit(const Instance& instance, std::function<bool()> halted)
    : instance_(instance), halted_(std::move(halted)) {}

Packing FirstFit::pack(std::vector<Lot> lots, Packing packing, const decltype(Control::report)& report) {
    std::vector<int> left(instance_.kinds().size());
    int unpacked = 0;
    for (const Lot& lot : lots) {
        left[lot.kind] += lot.count;
        unpacked += lot.count;
    }
    const std::function<Packing()> soFar = [&] { return packing; };
    constexpr unsigned triesPerPoll = 32;
    unsigned tries = 0;
    bool halted = false;

    // Offering the whole list to one bin after another gives the same as offering each piece to all bins.
    while (const std::optional<int> hold = halted ? std::nullopt : nextHold(instance_, packing, left)) {
        if (!bin_ || bin_->load().filling().hold != *hold) {
            bin_.emplace(instance_, *hold);
            shapes_.assign(left.size(), {});
        }
        bin_->reset(*hold);
        packing.push_back({.hold = *hold});
        for (bool again = true; again;) {
            again = false;
            for (Lot& lot : lots)
                while (lot.count > 0 && !halted) {
                    halted = tries++ % triesPerPoll == 0 && halted_();
                    const std::optional<Put> put = halted ? std::nullopt : firstPut(lot.kind);
                    if (!put)
                        break;
                    bin_->add(*put);
                    packing.back().puts.push_back(*put);
                    --lot.count;
                    --left[lot.kind];
                    --unpacked;
                    // A new top may carry a piece that was passed over.
                    again = instance_.support() > 0;
                    if (report)
                        report(1 - static_cast<double>(unpacked) / instance_.pieces(), soFar);
                }
            std::erase_if(lots, [](const Lot& lot) { return lot.count == 0; });
        }
        if (packing.back().puts.empty()) {
            packing.pop_back();
            break;
        }
    }
    return packing;
}

std::optional<Put> FirstFit::firstPut(int kind) {
    const Hold& hold = bin_->load().hold();
    std::vector<Vec>& shapes = shapes_[kind];
    if (shapes.empty())
        shapes = shapesFor(instance_, hold, instance_.kinds()[kind]);
    // Corners come lowest first, so for walls a later one wins only by being deeper.
    const bool walls = buildsWalls(instance_, hold);
    std::optional<Put> first;
    Coord firstDepth = hold.size[0];
    for (const Vec& corner : bin_->envelope().corners())
        for (const Vec& shape : shapes) {
            if (corner[0] >= firstDepth || !fitsIn(Box::at(corner, shape).hi, hold.size))
                continue;
            const Attempt attempt = bin_->attempt(corner, kind, shape);
            if (attempt.refusal == Refusal::Payload)
                return std::nullopt;
            if (attempt.refusal != Refusal::None)
                continue;
            if (!walls)
                return attempt.put;
            first = attempt.put;
            firstDepth = corner[0];
        }
    return first;
}

} // namespace estiva
