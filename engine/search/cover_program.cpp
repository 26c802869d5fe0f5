#include "engine/search/cover_program.h"

#include <ClpSimplex.hpp>

namespace estiva::search {

// The rows: one for each kind, one for each hold's count, and one for the count of all bins.
CoverProgram::CoverProgram(const Instance& instance, const Packing& fixed, const std::vector<int>& left)
    : instance_(instance), simplex_(std::make_unique<ClpSimplex>()), kinds_(static_cast<int>(left.size())) {
    for (const Hold& hold : instance.holds())
        unit_ = std::max(unit_, hold.cost);
    std::vector<int> most = spareBins(instance, fixed);
    most.push_back(instance.maxBins() - static_cast<int>(fixed.size()));
    simplex_->setLogLevel(0);
    simplex_->scaling(0);
    simplex_->resize(kinds_ + static_cast<int>(most.size()), 0);
    for (int row = kinds_; const int count : most)
        simplex_->setRowBounds(row++, -COIN_DBL_MAX, count);
    // A piece may go uncovered at a cost above any bin's, so there always is a solution.
    constexpr double penalty = 4;
    for (int kind = 0; kind < kinds_; ++kind) {
        simplex_->setRowBounds(kind, left[kind], COIN_DBL_MAX);
        rows_.push_back(kind);
        elements_.push_back(1);
        starts_.push_back(kind + 1);
        costs_.push_back(penalty);
    }
}

CoverProgram::~CoverProgram() = default;

double CoverProgram::costOfHold(int hold) const {
    return std::max(1e-6, instance_.holds()[hold].cost / unit_);
}

void CoverProgram::addPattern(int hold, const std::vector<int>& pieces) {
    const auto enter = [&](int row, int element) {
        rows_.push_back(row);
        elements_.push_back(element);
    };
    for (int kind = 0; kind < kinds_; ++kind)
        if (pieces[kind] > 0)
            enter(kind, pieces[kind]);
    enter(kinds_ + hold, 1);
    enter(simplex_->numberRows() - 1, 1);
    starts_.push_back(static_cast<int>(rows_.size()));
    costs_.push_back(costOfHold(hold));
}

void CoverProgram::demand(const std::vector<int>& left) {
    for (int kind = 0; kind < kinds_; ++kind)
        simplex_->setRowLower(kind, left[kind]);
    // The old prices still hold, which the dual method builds on.
    if (simplex_->numberColumns() > 0)
        simplex_->dual();
}

void CoverProgram::solve() {
    const std::vector<CoinBigIndex> starts(starts_.begin(), starts_.end());
    simplex_->addColumns(static_cast<int>(costs_.size()), nullptr, nullptr, costs_.data(), starts.data(),
                         rows_.data(), elements_.data());
    starts_.resize(1);
    rows_.clear();
    elements_.clear();
    costs_.clear();
    simplex_->primal();
}

double CoverProgram::cost() const {
    return simplex_->objectiveValue();
}

double CoverProgram::times(int pattern) const {
    return kinds_ + pattern < simplex_->numberColumns() ? simplex_->primalColumnSolution()[kinds_ + pattern]
                                                        : 0;
}

std::vector<double> CoverProgram::prices() const {
    return {simplex_->dualRowSolution(), simplex_->dualRowSolution() + kinds_};
}

double CoverProgram::hurdle(int hold) const {
    const double* duals = simplex_->dualRowSolution();
    return costOfHold(hold) - duals[kinds_ + hold] - duals[simplex_->numberRows() - 1];
}

} // namespace estiva::search
