#include "ui/document/document.h"

#include "engine/io/unit_change.h"
#include "ui/document/spec_changes.h"

namespace estiva {
namespace {

constexpr int undoSteps = 200;

/// Every edit exchanges part of the document for a value that it holds, and so is its own inverse.
class Swap : public QUndoCommand {
public:
    Swap(const QString& text, std::function<void()> swap) : QUndoCommand(text), swap_(std::move(swap)) {}

    void redo() override { swap_(); }
    void undo() override { swap_(); }

private:
    std::function<void()> swap_;
};

} // namespace

Document::Document(QObject* parent) : QObject(parent) {
    undoStack_.setUndoLimit(undoSteps);
}

Document::~Document() {
    // A dying stack announces that it is empty, to listeners that are half gone.
    undoStack_.disconnect();
}

CargoRow Document::row(int index) const {
    return {spec_.items[static_cast<std::size_t>(index)], typos(index)};
}

bool Document::hasTypos() const {
    return std::ranges::any_of(typos_, [](const auto& typos) { return !typos.empty(); });
}

std::optional<Problem> Document::problem() const {
    if (hasTypos())
        return std::nullopt;
    if (settled_ && !stale_)
        return settled_->problem;
    try {
        return Problem(spec_);
    } catch (const InvalidProblem&) {
        return std::nullopt;
    }
}

void Document::reset(ProblemSpec spec, const SolveOptions& options, OutcomePtr outcome, const QString& title,
                     const std::vector<TypedCell>& typed) {
    ++openings_;
    title_ = title;
    orders_.clear();
    currentOrder_ = 0;
    emit ordersChanged();
    load({std::move(spec), options, typed}, std::move(outcome));
}

void Document::load(Project project, OutcomePtr outcome) {
    spec_ = std::move(project.spec);
    typos_.assign(spec_.items.size(), {});
    for (const TypedCell& cell : project.typed)
        typos_.at(static_cast<std::size_t>(cell.row))[cell.field] = cell.text;
    options_ = project.options;
    made_ = std::move(outcome);
    live_ = nullptr;
    followSpec();
    emit wasReset();
    undoStack_.clear();
    for (const auto signal : {&Document::titleChanged, &Document::rowsRearranged, &Document::binsChanged,
                              &Document::rulesChanged, &Document::unitChanged, &Document::specChanged,
                              &Document::optionsChanged, &Document::outcomeChanged, &Document::staleChanged})
        emit(this->*signal)();
}

Project Document::project() const {
    Project project{spec_, options_};
    for (int index = 0; index < rowCount(); ++index)
        for (const auto& [field, text] : typos(index))
            project.typed.push_back({index, field, text});
    if (settled_)
        project.plan = SavedPlan{settled_->problem, settled_->solution};
    return project;
}

void Document::setTitle(const QString& title) {
    title_ = title;
    emit titleChanged();
}

void Document::changeRows(std::vector<NumberedRow> rows, const QString& text) {
    std::erase_if(rows, [this](const NumberedRow& one) { return one.row == row(one.index); });
    if (rows.empty())
        return;
    const auto [first, last] = std::ranges::minmax_element(rows, {}, &NumberedRow::index);
    const std::pair range(first->index, last->index);
    pushSwap(text, [this, range, others = std::move(rows)]() mutable {
        for (NumberedRow& other : others) {
            std::swap(spec_.items[static_cast<std::size_t>(other.index)], other.row.item);
            std::swap(typos_[static_cast<std::size_t>(other.index)], other.row.typos);
        }
        finishEdit([&] { emit rowsChanged(range.first, range.second); });
    });
}

void Document::insertRows(std::vector<NumberedRow> rows, const QString& text) {
    pushRows(std::move(rows), false, text);
}

void Document::appendItems(std::vector<ItemType> items, const QString& text) {
    std::vector<NumberedRow> rows;
    rows.reserve(items.size());
    for (int index = rowCount(); ItemType & item : items)
        rows.push_back({index++, {std::move(item)}});
    insertRows(std::move(rows), text);
}

void Document::removeRows(std::vector<int> indices, const QString& text) {
    std::ranges::sort(indices);
    indices.erase(std::unique(indices.begin(), indices.end()), indices.end());
    std::vector<NumberedRow> rows;
    rows.reserve(indices.size());
    for (const int index : indices)
        rows.push_back({index});
    pushRows(std::move(rows), true, text);
}

void Document::setBins(std::vector<BinType> bins, const QString& text) {
    if (bins == spec_.bins)
        return;
    pushSwap(text, [this, other = std::move(bins)]() mutable {
        std::swap(spec_.bins, other);
        finishEdit([this] { emit binsChanged(); });
    });
}

void Document::setPallet(std::optional<BinType> pallet, const QString& text) {
    if (pallet == spec_.pallet)
        return;
    pushSwap(text, [this, other = std::move(pallet)]() mutable {
        std::swap(spec_.pallet, other);
        finishEdit([this] { emit binsChanged(); });
    });
}

void Document::setRules(const Rules& rules, const QString& text) {
    if (rules == spec_.rules)
        return;
    pushSwap(text, [this, other = rules]() mutable {
        std::swap(spec_.rules, other);
        finishEdit([this] { emit rulesChanged(); });
    });
}

void Document::setStopNames(std::map<Stop, std::string> names, const QString& text) {
    if (names == spec_.stopNames)
        return;
    pushSwap(text, [this, other = std::move(names)]() mutable {
        std::swap(spec_.stopNames, other);
        finishEdit([this] {
            if (rowCount() > 0)
                emit rowsChanged(0, rowCount() - 1);
        });
    });
}

void Document::setUnit(LengthUnit unit) {
    if (unit == spec_.unit)
        return;
    pushSwap(tr("Change unit"), [this, other = withUnit(spec_, unit)]() mutable {
        std::swap(spec_, other);
        finishEdit([this] { emit unitChanged(); });
    });
}

void Document::setWeightUnit(WeightUnit unit) {
    if (unit == spec_.weightUnit)
        return;
    pushSwap(tr("Change unit"), [this, other = unit]() mutable {
        std::swap(spec_.weightUnit, other);
        finishEdit([this] { emit unitChanged(); });
    });
}

void Document::setOptions(const SolveOptions& options) {
    if (std::exchange(options_, options) == options)
        return;
    storeOrder();
    emit optionsChanged();
}

void Document::setOutcome(OutcomePtr outcome, const QString& text) {
    pushSwap(text, [this, other = std::move(outcome)]() mutable { swapOutcome(other); });
}

void Document::swapOutcome(OutcomePtr& other) {
    std::swap(made_, other);
    const bool wasStale = stale_;
    followSpec();
    storeOrder();
    emit outcomeChanged();
    if (stale_ != wasStale)
        emit staleChanged();
}

void Document::setLive(OutcomePtr outcome) {
    live_.swap(outcome);
    if (live_ != outcome)
        emit outcomeChanged();
}

void Document::pushSwap(const QString& text, std::function<void()> swap) {
    undoStack_.push(new Swap(text, std::move(swap)));
}

void Document::pushRows(std::vector<NumberedRow> rows, bool inList, const QString& text) {
    if (rows.empty())
        return;
    pushSwap(text, [this, inList, moving = std::move(rows)]() mutable {
        if (inList)
            takeRows(moving);
        else
            putRows(moving);
        inList = !inList;
        finishEdit([this] { emit rowsRearranged(); });
    });
}

// Both of these pass over the list once, however many rows move.
void Document::putRows(std::vector<NumberedRow>& rows) {
    std::size_t from = spec_.items.size();
    std::size_t to = from + rows.size();
    spec_.items.resize(to);
    typos_.resize(to);
    for (auto next = rows.rbegin(); next != rows.rend();) {
        if (--to == static_cast<std::size_t>(next->index)) {
            spec_.items[to] = std::move(next->row.item);
            typos_[to] = std::move(next->row.typos);
            ++next;
        } else {
            spec_.items[to] = std::move(spec_.items[--from]);
            typos_[to] = std::move(typos_[from]);
        }
    }
}

void Document::takeRows(std::vector<NumberedRow>& rows) {
    auto next = rows.begin();
    auto to = static_cast<std::size_t>(next->index);
    for (std::size_t from = to; from < spec_.items.size(); ++from) {
        if (next != rows.end() && from == static_cast<std::size_t>(next->index)) {
            next++->row = {std::move(spec_.items[from]), std::move(typos_[from])};
        } else {
            spec_.items[to] = std::move(spec_.items[from]);
            typos_[to++] = std::move(typos_[from]);
        }
    }
    spec_.items.resize(to);
    typos_.resize(to);
}

void Document::followSpec() {
    stale_ = made_ && (hasTypos() || !packsAlike(spec_, made_->problem.spec()));
    settled_ = made_;
    if (made_ && !stale_ && spec_ != made_->problem.spec()) {
        auto renamed = std::make_shared<Outcome>(*made_);
        renamed->problem = Problem(spec_);
        settled_ = std::move(renamed);
    }
}

void Document::finishEdit(const std::function<void()>& announce) {
    const OutcomePtr before = settled_;
    const bool wasStale = stale_;
    followSpec();
    // A plan that goes out of date keeps the names, colours and unit that it last had.
    if (stale_)
        settled_ = before;
    storeOrder();
    announce();
    emit specChanged();
    if (settled_ != before)
        emit outcomeChanged();
    if (stale_ != wasStale)
        emit staleChanged();
}

} // namespace estiva
