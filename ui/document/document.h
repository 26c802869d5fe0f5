#pragma once

#include <QObject>
#include <QUndoStack>

#include "engine/io/project.h"
#include "ui/document/cargo_row.h"
#include "ui/document/outcome.h"

namespace estiva {

/// The work that is open: the list, the equipment, the rules and the plan. Every edit is one step on
/// the undo stack; `text` names that step in the Edit menu.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    const ProblemSpec& spec() const { return spec_; }
    const SolveOptions& options() const { return options_; }
    int rowCount() const { return static_cast<int>(spec_.items.size()); }
    CargoRow row(int index) const;
    const Typos& typos(int index) const { return typos_[static_cast<std::size_t>(index)]; }
    bool hasTypos() const;
    /// The list as it is now; empty while it has a typo or a flaw.
    std::optional<Problem> problem() const;

    /// The plan to show: that of the run in progress, or else the settled one. May be null.
    OutcomePtr outcome() const { return live_ ? live_ : settled_; }
    /// The plan that is saved, exported and edited. May be null.
    OutcomePtr settledOutcome() const { return settled_; }
    /// Whether `outcome` comes from a run in progress. Features should not edit the plan meanwhile.
    bool isLive() const { return live_ != nullptr; }
    /// Whether the settled plan was made for another list. A change of names, colours, units or aim does
    /// not count: the plan follows those.
    bool isStale() const { return stale_; }

    /// Starts afresh, with nothing to undo. `title` names the work until it is saved.
    void reset(ProblemSpec spec, const SolveOptions& options = {}, OutcomePtr outcome = {},
               const QString& title = {}, const std::vector<TypedCell>& typed = {});
    /// A copy of all that is saved.
    Project project() const;
    /// What makes the bytes of its file, on any thread, from the work as it is now.
    std::function<QByteArray()> snapshot() const;
    /// Counts the times that other work was opened; going to another order is none.
    std::uint64_t openings() const { return openings_; }

    /// Starts afresh on a batch, and shows its first order. There must be one.
    void openOrders(std::vector<Order> orders, const QString& title);
    /// Empty unless the work is a batch. The orders share the equipment and rules of the one on show once
    /// those are changed.
    const std::vector<Order>& orders() const { return orders_; }
    int currentOrder() const { return currentOrder_; }
    /// Like `reset`, but the order that it leaves keeps its changes.
    void showOrder(int index);
    /// Gives the same orders, unchanged since they were copied, their new plans.
    void setPackedOrders(std::vector<Order> orders, const QString& text);

    const QString& title() const { return title_; }
    void setTitle(const QString& title);

    void changeRows(std::vector<NumberedRow> rows, const QString& text);
    /// Each index is the row's place afterwards; they must rise.
    void insertRows(std::vector<NumberedRow> rows, const QString& text);
    void appendItems(std::vector<ItemType> items, const QString& text);
    void removeRows(std::vector<int> indices, const QString& text);
    void setBins(std::vector<BinType> bins, const QString& text);
    void setPallet(std::optional<BinType> pallet, const QString& text);
    void setRules(const Rules& rules, const QString& text);
    void setStopNames(std::map<Stop, std::string> names, const QString& text);
    /// Lengths keep their size; but those with no unit keep their numbers, and so take the new unit.
    void setUnit(LengthUnit unit);
    void setWeightUnit(WeightUnit unit);
    /// Not on the undo stack.
    void setOptions(const SolveOptions& options);

    /// Replaces the settled plan by one made elsewhere, or by none.
    void setOutcome(OutcomePtr outcome, const QString& text);
    /// Shows the plan of a run in progress; null ends that. Not on the undo stack.
    void setLive(OutcomePtr outcome);

    QUndoStack& undoStack() { return undoStack_; }
    bool isModified() const { return !undoStack_.isClean(); }

signals:
    /// Other work or another order was opened. The signals below follow it.
    void wasReset();
    void titleChanged();
    /// Rows were added or removed.
    void rowsRearranged();
    /// Some rows from `first` to `last` have new values.
    void rowsChanged(int first, int last);
    /// Or the pallet.
    void binsChanged();
    void rulesChanged();
    /// That of lengths or of weights.
    void unitChanged();
    /// Follows each of the five above.
    void specChanged();
    void optionsChanged();
    /// `outcome()` or `isLive()` differs.
    void outcomeChanged();
    void staleChanged();
    /// The batch, or one of its orders, differs.
    void ordersChanged();

private:
    void load(Project project, OutcomePtr outcome);
    void loadOrder(int index);
    void storeOrder();
    void pushSwap(const QString& text, std::function<void()> swap);
    void swapOutcome(OutcomePtr& other);
    void pushRows(std::vector<NumberedRow> rows, bool inList, const QString& text);
    void putRows(std::vector<NumberedRow>& rows);
    void takeRows(std::vector<NumberedRow>& rows);
    void followSpec();
    void finishEdit(const std::function<void()>& announce);

    ProblemSpec spec_;
    std::vector<Typos> typos_;
    SolveOptions options_;
    QString title_;
    OutcomePtr made_; ///< as it was put on the undo stack; `settled_` is this with today's names
    OutcomePtr settled_;
    OutcomePtr live_;
    bool stale_ = false;
    std::uint64_t openings_ = 0;
    std::vector<Order> orders_;
    int currentOrder_ = 0;
    QUndoStack undoStack_;
};

} // namespace estiva
