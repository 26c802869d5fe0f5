#pragma once

#include "engine/bounds/work.h"

#include <functional>
#include <memory>
#include <span>
#include <vector>

class ClpSimplex;

namespace estiva::bounding {

/// A linear program that gains columns as it is solved, on COIN-OR Clp. The cost is minimised; no
/// variable is negative.
class LinearProgram {
public:
    explicit LinearProgram(int rows);
    ~LinearProgram();

    void setAtLeast(int row, double sum);
    void setAtMost(int row, double sum);
    /// Adds to the next column. Entries in one row must follow each other.
    void enter(int row, double entry);
    void endColumn(double cost);

    /// Column generation: solves and calls `price`, for as long as that returns true to say that it has
    /// changed the program. Given `work`, it pays for each solution, and ends when one cannot be had.
    void generateColumns(const std::function<bool()>& price, Work* work = nullptr);

    double cost() const;
    std::span<const double> columnValues() const;
    std::span<const double> rowPrices() const;

private:
    /// Columns wait in this packed form, as Clp takes many at once far quicker than one by one.
    struct Columns {
        std::vector<int> starts{0}, rows;
        std::vector<double> entries, costs;
    };

    std::unique_ptr<ClpSimplex> simplex_;
    Columns waiting_;
};

} // namespace estiva::bounding
