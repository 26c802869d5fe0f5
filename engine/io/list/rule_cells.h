#pragma once

#include "engine/io/list/rule_answers.h"
#include "engine/io/list/weight_cells.h"

namespace estiva {

/// Reads each row's handling rules from all columns that speak of them. The strictest holds, and no cell is
/// an error: what is not understood takes the careful reading, with a warning.
class RuleCells {
public:
    RuleCells(RowCursor& cursor, WeightCells& weights, const std::vector<int>& rows);

    /// `contents` are the further rows of the same package.
    void readRow(std::span<const int> contents);
    /// Once the weights are final: sets each limit on tiers, and a limit on the load to go with it.
    void finish();

private:
    struct TierLimit {
        std::size_t item = 0;
        int tiers = 0;
        int row = 0;
        int column = 0;
    };

    void readCells(bool blanksCount);
    void apply(const RuleAnswer& answer, int column);
    RuleAnswer loadAnswer(int column);
    void reportDisagreement(int column);

    RowCursor& cursor_;
    WeightCells& weights_;
    const ListSheet& sheet_;
    std::vector<RuleColumn> columns_;
    std::vector<int> loadColumns_;
    RuleAnswer stated_; ///< by the row's cells so far
    std::vector<TierLimit> tierLimits_;
};

} // namespace estiva
