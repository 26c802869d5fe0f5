#pragma once

#include "engine/model/figures.h"
#include "ui/document/outcome.h"
#include "ui/jobs/job_runner.h"

#include <QAbstractTableModel>

namespace estiva {

/// Every algorithm on one problem, a row each. They run one after another in the background, so that
/// their times can be compared.
class Comparison : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Name, Bins, OverBound, Fill, LeftOut, Time, Columns };

    struct Entry {
        Algorithm algorithm{};
        OutcomePtr outcome; ///< null until it has run
        PlanFigures figures;
    };

    explicit Comparison(QObject* parent = nullptr);

    /// Each algorithm gets `options`, but for the algorithm.
    void run(const Problem& problem, const SolveOptions& options);
    void clear();
    JobRunner& runner() { return runner_; }

    const std::vector<Entry>& entries() const { return entries_; }
    /// Whether the entry has a plan that packs as many pieces as any: only then do its bins compare.
    bool packsMost(const Entry& entry) const;
    /// The best lower bound on the bins of such plans; 0 before there is one.
    int lowerBound() const;
    /// What the table shows.
    QString text(int row, Column column) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    void announce();

    std::vector<Entry> entries_;
    JobRunner runner_;
};

} // namespace estiva
