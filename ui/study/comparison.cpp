#include "ui/study/comparison.h"

#include "engine/io/wording.h"
#include "engine/solve/solve.h"

#include <QLocale>

namespace estiva {
namespace {

/// Those that take their time come last, so that there is something to see meanwhile.
std::vector<Comparison::Entry> blankEntries() {
    std::vector<AlgorithmInfo> infos(algorithms().begin(), algorithms().end());
    std::ranges::stable_sort(infos, {}, &AlgorithmInfo::usesTime);
    std::vector<Comparison::Entry> entries(infos.size());
    std::ranges::transform(infos, entries.begin(),
                           [](const AlgorithmInfo& info) { return Comparison::Entry{info.algorithm}; });
    return entries;
}

QString runTimeText(Seconds time) {
    const double milliseconds = 1000 * time.count();
    return milliseconds >= 1000
               ? Comparison::tr("%L1 s").arg(time.count(), 0, 'f', 1)
               : Comparison::tr("%L1 ms").arg(milliseconds, 0, 'f', milliseconds < 10 ? 1 : 0);
}

} // namespace

Comparison::Comparison(QObject* parent) : QAbstractTableModel(parent), entries_(blankEntries()) {
    connect(&runner_, &JobRunner::runningChanged, this, &Comparison::announce);
}

void Comparison::run(const Problem& problem, const SolveOptions& options) {
    clear();
    runner_.start(
        [this, problem, options = options, entries = entries_](const Job& job) mutable {
            for (std::size_t row = 0; row < entries.size() && !job.stopRequested(); ++row) {
                Entry& entry = entries[row];
                options.algorithm = entry.algorithm;
                const Listener listener{.progress = [&](double done) {
                    job.setProgress((static_cast<double>(row) + done) / static_cast<double>(entries.size()));
                }};
                entry.outcome = solvedOutcome(problem, solve(problem, options, job.stopToken(), listener));
                entry.figures = figuresOf(problem, entry.outcome->plan());
                job.post([this, row, entry] {
                    entries_[row] = entry;
                    announce();
                });
            }
            return entries;
        },
        [this](std::vector<Entry> entries) {
            entries_ = std::move(entries);
            announce();
        });
}

void Comparison::clear() {
    runner_.cancel();
    beginResetModel();
    entries_ = blankEntries();
    endResetModel();
}

void Comparison::announce() {
    emit dataChanged(index(0, 0), index(rowCount() - 1, Columns - 1));
}

bool Comparison::packsMost(const Entry& entry) const {
    return entry.outcome && std::ranges::none_of(entries_, [&](const Entry& other) {
               return other.figures.packed > entry.figures.packed;
           });
}

int Comparison::lowerBound() const {
    int bound = 0;
    for (const Entry& entry : entries_)
        if (packsMost(entry))
            bound = std::max(bound, entry.outcome->solution.lowerBound);
    return bound;
}

QString Comparison::text(int row, Column column) const {
    const Entry& entry = entries_.at(row);
    if (column == Name)
        return titleOf(entry.algorithm);
    if (!entry.outcome) {
        const bool isNext = row == 0 || entries_[row - 1].outcome;
        return column == Time && isNext && runner_.isRunning() ? tr("running…") : QString();
    }
    const Solution& solution = entry.outcome->solution;
    switch (column) {
    case Bins:
        return QLocale().toString(entry.figures.bins);
    case OverBound:
        if (!packsMost(entry))
            return QStringLiteral("–");
        return entry.figures.bins > lowerBound() ? '+' + QLocale().toString(entry.figures.bins - lowerBound())
                                                 : tr("at the bound");
    case Fill:
        return percentText(entry.figures.fill);
    case LeftOut:
        return QLocale().toString(entry.figures.leftOut);
    default:
        return solution.stopped ? tr("%1, stopped").arg(runTimeText(solution.seconds))
                                : runTimeText(solution.seconds);
    }
}

int Comparison::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(entries_.size());
}

int Comparison::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : Columns;
}

QVariant Comparison::data(const QModelIndex& index, int role) const {
    if (index.isValid() && role == Qt::DisplayRole)
        return text(index.row(), static_cast<Column>(index.column()));
    if (index.isValid() && role == Qt::TextAlignmentRole)
        return (Qt::AlignVCenter | (index.column() == Name ? Qt::AlignLeft : Qt::AlignRight)).toInt();
    return {};
}

QVariant Comparison::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= Columns)
        return {};
    if (role == Qt::TextAlignmentRole)
        return data(index(0, section), role);
    const std::array<QString, Columns> titles{tr("Method"), tr("Bins"),     tr("Above bound"),
                                              tr("Fill"),   tr("Left out"), tr("Time")};
    return role == Qt::DisplayRole ? titles.at(section) : QVariant();
}

} // namespace estiva
