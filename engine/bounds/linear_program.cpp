#include "engine/bounds/linear_program.h"

#include <ClpSimplex.hpp>

namespace estiva::bounding {

LinearProgram::LinearProgram(int rows) : simplex_(std::make_unique<ClpSimplex>()) {
    simplex_->setLogLevel(0);
    simplex_->scaling(0);
    simplex_->resize(rows, 0);
}

LinearProgram::~LinearProgram() = default;

void LinearProgram::setAtLeast(int row, double sum) {
    simplex_->setRowLower(row, sum);
}

void LinearProgram::setAtMost(int row, double sum) {
    simplex_->setRowUpper(row, sum);
}

void LinearProgram::enter(int row, double entry) {
    if (std::ssize(waiting_.rows) == waiting_.starts.back() || waiting_.rows.back() != row) {
        waiting_.rows.push_back(row);
        waiting_.entries.push_back(0);
    }
    waiting_.entries.back() += entry;
}

void LinearProgram::endColumn(double cost) {
    waiting_.costs.push_back(cost);
    waiting_.starts.push_back(static_cast<int>(waiting_.rows.size()));
}

void LinearProgram::generateColumns(const std::function<bool()>& price, Work* work) {
    do {
        const std::vector<CoinBigIndex> starts(waiting_.starts.begin(), waiting_.starts.end());
        simplex_->addColumns(static_cast<int>(waiting_.costs.size()), nullptr, nullptr, waiting_.costs.data(),
                             starts.data(), waiting_.rows.data(), waiting_.entries.data());
        waiting_ = {};
        const std::int64_t stepsPerPivot =
            2000 + 30 * simplex_->numberRows() + 2 * simplex_->getNumElements();
        if (work)
            simplex_->setMaximumIterations(
                static_cast<int>(std::max<std::int64_t>(1, work->left() / stepsPerPivot)));
        simplex_->primal();
        if (work)
            work->spend((simplex_->numberIterations() + 20) * stepsPerPivot);
    } while ((!work || simplex_->isProvenOptimal()) && price());
}

double LinearProgram::cost() const {
    return simplex_->objectiveValue();
}

std::span<const double> LinearProgram::columnValues() const {
    return {simplex_->primalColumnSolution(), static_cast<std::size_t>(simplex_->numberColumns())};
}

std::span<const double> LinearProgram::rowPrices() const {
    return {simplex_->dualRowSolution(), static_cast<std::size_t>(simplex_->numberRows())};
}

} // namespace estiva::bounding
