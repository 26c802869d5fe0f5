#include "ui/panels/cargo/cargo_table.h"

#include "ui/document/document.h"
#include "ui/document/selection.h"
#include "ui/panels/cargo/cargo_delegate.h"

#include <QHeaderView>
#include <QScopedValueRollback>

namespace estiva {

CargoTable::CargoTable(Document& document, Selection& selection, QWidget* parent)
    : QTableView(parent), document_(document), selection_(selection), model_(new CargoModel(document, this)) {
    setAccessibleName(tr("Cargo list"));
    setModel(model_);
    setItemDelegate(new CargoDelegate(this));
    setFrameShape(NoFrame);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setHorizontalScrollMode(ScrollPerPixel);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 9);
    verticalHeader()->setHighlightSections(false);
    QHeaderView* headings = horizontalHeader();
    headings->setHighlightSections(false);
    headings->setResizeContentsPrecision(60);
    headings->setSortIndicator(-1, Qt::AscendingOrder);
    headings->setSortIndicatorClearable(true);
    setSortingEnabled(true);

    connect(&document, &Document::wasReset, headings, [headings] {
        const QSignalBlocker quiet(headings);
        headings->setSortIndicator(-1, Qt::AscendingOrder);
    });
    connect(&document, &Document::wasReset, model_, [this] { model_->sort(-1, Qt::AscendingOrder); });
    connect(&document, &Document::specChanged, this, &CargoTable::fitColumns);
    connect(model_, &QAbstractItemModel::modelReset, this, &CargoTable::selectedRowsChanged);
    connect(model_, &QAbstractItemModel::modelReset, this, &CargoTable::followSelection);
    // Rows that were selected before there was a plan are its items now.
    connect(&document, &Document::outcomeChanged, this, [this] {
        if (selection_.items().empty() && selectionModel()->hasSelection())
            shareSelection();
    });
    connect(&selection, &Selection::changed, this, &CargoTable::followSelection);
}

std::vector<int> CargoTable::selectedListRows() const {
    std::vector<bool> chosen(static_cast<std::size_t>(model_->rowCount()));
    for (const QItemSelectionRange& range : selectionModel()->selection())
        if (range.isValid())
            std::fill(chosen.begin() + range.top(), chosen.begin() + range.bottom() + 1, true);
    std::vector<int> rows;
    for (int shown = 0; shown < model_->rowCount(); ++shown)
        if (chosen[static_cast<std::size_t>(shown)] && model_->listRow(shown) < document_.rowCount())
            rows.push_back(model_->listRow(shown));
    return rows;
}

void CargoTable::selectListRows(const std::vector<int>& rows) {
    std::vector<int> shown;
    shown.reserve(rows.size());
    for (const int row : rows)
        shown.push_back(model_->shownRow(row));
    std::ranges::sort(shown);

    // Qt's views slow to a crawl with thousands of separate ranges.
    constexpr int mostRanges = 500;
    QItemSelection runs;
    for (std::size_t first = 0, last = 0; first < shown.size() && runs.size() < mostRanges; first = ++last) {
        while (last + 1 < shown.size() && shown[last + 1] == shown[last] + 1)
            ++last;
        runs.select(model_->index(shown[first], 0), model_->index(shown[last], model_->columnCount() - 1));
    }
    if (!runs.isEmpty())
        selectionModel()->setCurrentIndex(runs.front().topLeft(), QItemSelectionModel::NoUpdate);
    selectionModel()->select(runs, QItemSelectionModel::ClearAndSelect);
}

void CargoTable::goToCell(int listRow, ListField field) {
    const QModelIndex cell = model_->index(model_->shownRow(listRow), CargoModel::columnOf(field));
    selectionModel()->setCurrentIndex(cell, QItemSelectionModel::ClearAndSelect);
    scrollTo(cell);
    setFocus();
}

void CargoTable::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    QTableView::selectionChanged(selected, deselected);
    shareSelection();
    emit selectedRowsChanged();
}

void CargoTable::shareSelection() {
    if (sharing_)
        return;
    const QScopedValueRollback guard(sharing_, true);
    std::vector<ItemId> items;
    for (const int row : selectedListRows())
        if (isInPlan(row))
            items.push_back(ItemId(row));
    selection_.selectItems(std::move(items));
}

void CargoTable::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    fitNameColumn();
}

void CargoTable::followSelection() {
    // A new plan may change the selection at any time; that must not end the user's typing.
    if (sharing_ || state() == EditingState || model_->rowCount() != document_.rowCount())
        return;
    const QScopedValueRollback guard(sharing_, true);
    std::vector<int> rows;
    for (const ItemId item : selection_.items())
        if (isInPlan(static_cast<int>(item)))
            rows.push_back(static_cast<int>(item));
    selectListRows(rows);
}

bool CargoTable::isInPlan(int listRow) const {
    const OutcomePtr outcome = document_.outcome();
    const auto row = static_cast<std::size_t>(listRow);
    return outcome && listRow < document_.rowCount() && row < outcome->problem.items().size() &&
           outcome->problem.items()[row].name == document_.spec().items[row].name;
}

void CargoTable::fitColumns() {
    // Qt's own hint for a heading keeps room for a sort arrow, which here goes on the second line.
    for (int column = 1; column < model_->columnCount(); ++column) {
        const QString heading = model_->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString();
        const int headingWidth = horizontalHeader()->fontMetrics().size(0, heading).width();
        setColumnWidth(column,
                       std::clamp(sizeHintForColumn(column) + 4, headingWidth + 11, headingWidth + 200));
    }
    fitNameColumn();
}

// The name takes what the columns up to the weight leave, so that none of those is cut off.
void CargoTable::fitNameColumn() {
    int room = viewport()->width();
    for (int column = 1; column <= CargoModel::columnOf(ListField::Weight); ++column)
        room -= columnWidth(column);
    const int letter = fontMetrics().averageCharWidth();
    setColumnWidth(0, std::clamp(room, letter * 12, letter * 40));
}

} // namespace estiva
