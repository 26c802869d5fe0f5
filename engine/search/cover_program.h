#pragma once

#include "engine/bounds/linear_program.h"
#include "engine/rules/grid_plan.h"

#include <map>

namespace estiva::search {

/// The patterns found so far, which are filled bins, and the linear program of covering pieces with them.
/// Costs and prices are in units of the dearest bin type.
class CoverProgram {
public:
    struct Use {
        int pattern;
        double times;
    };

    explicit CoverProgram(const Instance& instance);

    /// Starts a program for the pieces and bins that `fixed` leaves, over the patterns that those allow.
    void start(const GridPlan& fixed);
    /// False if the bin is empty, or has the pieces of a known pattern.
    bool add(const GridBin& bin);
    /// Solves again and again, while `price` returns true.
    void generate(const std::function<bool()>& price) { program_->generateColumns(price); }

    const GridBin& pattern(int number) const { return patterns_[number]->second; }
    double unit() const { return unit_; }
    double cost() const { return program_->cost(); }
    std::vector<Use> uses() const;
    /// What one more piece of each kind would cost.
    std::span<const double> prices() const { return program_->rowPrices().first(items_); }
    /// The prices, raised a little: pieces with none are still worth taking along, as they must go somewhere.
    std::vector<double> values() const;
    /// The sum of prices that a pattern must beat to lower the cost.
    double hurdle(int type) const;

private:
    /// By bin type, and by kinds with their counts.
    using Known = std::map<std::pair<int, std::vector<std::pair<int, int>>>, GridBin>;

    double costOfType(int type) const;
    void addColumn(int pattern);

    const Instance& instance_;
    int items_;
    double unit_ = 1e-9;
    Known known_;
    std::vector<const Known::value_type*> patterns_; ///< in the order of finding
    std::optional<bounding::LinearProgram> program_;
    std::vector<int> columns_; ///< the patterns that are in the program
};

} // namespace estiva::search
