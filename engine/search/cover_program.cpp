#include "engine/search/cover_program.h"

#include "engine/search/bin_filler.h"

namespace estiva::search {

constexpr struct CoverProgramParams {
    double uncovered = 4;     ///< a piece may be left at this cost, above any bin's, so there is a solution
    double leastCost = 1e-6;  ///< of a bin
    double leastValue = 1e-3; ///< of a bin's worth of pieces
} coverProgramParams;

CoverProgram::CoverProgram(const Instance& instance)
    : instance_(instance), items_(static_cast<int>(instance.items().size())) {
    for (const GridBinType& type : instance.binTypes())
        unit_ = std::max(unit_, type.cost);
}

// The rows: one for each kind, one for each bin type's count, and one for the count of all bins.
void CoverProgram::start(const GridPlan& fixed) {
    const std::vector<int> left = remaining(instance_, fixed);
    std::vector<int> most = spareBins(instance_, fixed);
    most.push_back(instance_.maxBins() - static_cast<int>(fixed.size()));
    program_.emplace(items_ + static_cast<int>(most.size()));
    for (int row = items_; const int count : most)
        program_->setAtMost(row++, count);
    for (int item = 0; item < items_; ++item) {
        program_->setAtLeast(item, left[item]);
        program_->enter(item, 1);
        program_->endColumn(coverProgramParams.uncovered);
    }
    columns_.clear();
    const auto isLeft = [&](const std::pair<int, int>& pieces) {
        return pieces.second <= left[pieces.first];
    };
    for (int pattern = 0; pattern < std::ssize(patterns_); ++pattern)
        if (std::ranges::all_of(patterns_[pattern]->first.second, isLeft))
            addColumn(pattern);
}

bool CoverProgram::add(const GridBin& bin) {
    const std::vector<int> pieces = piecesIn(instance_, bin);
    std::vector<std::pair<int, int>> contents;
    for (int item = 0; item < items_; ++item)
        if (pieces[item] > 0)
            contents.emplace_back(item, pieces[item]);
    const auto [entry, isNew] = known_.try_emplace({bin.type, std::move(contents)}, bin);
    if (!isNew || bin.placements.empty())
        return false;
    patterns_.push_back(&*entry);
    if (program_)
        addColumn(static_cast<int>(patterns_.size()) - 1);
    return true;
}

void CoverProgram::addColumn(int pattern) {
    const auto& [type, contents] = patterns_[pattern]->first;
    for (const auto& [item, count] : contents)
        program_->enter(item, count);
    program_->enter(items_ + type, 1);
    program_->enter(items_ + static_cast<int>(instance_.binTypes().size()), 1);
    program_->endColumn(costOfType(type));
    columns_.push_back(pattern);
}

std::vector<CoverProgram::Use> CoverProgram::uses() const {
    std::vector<Use> uses;
    const std::span<const double> times = program_->columnValues().subspan(items_);
    for (std::size_t column = 0; column < times.size(); ++column)
        if (times[column] > 1e-6)
            uses.push_back({columns_[column], times[column]});
    return uses;
}

std::vector<double> CoverProgram::values() const {
    std::vector<double> values = volumeShares(instance_);
    std::ranges::transform(prices(), values, values.begin(), [](double price, double share) {
        return std::max(0.0, price) + coverProgramParams.leastValue * share;
    });
    return values;
}

double CoverProgram::hurdle(int type) const {
    return costOfType(type) - program_->rowPrices()[items_ + type] - program_->rowPrices().back();
}

double CoverProgram::costOfType(int type) const {
    return std::max(coverProgramParams.leastCost, instance_.binTypes()[type].cost / unit_);
}

} // namespace estiva::search
