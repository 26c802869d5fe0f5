#pragma once

#include <QTableView>

#include "ui/panels/cargo/cargo_model.h"

namespace estiva {

class Selection;

/// The cargo list on show. Its selected rows follow the shared selection, and set it.
class CargoTable : public QTableView {
    Q_OBJECT

public:
    CargoTable(Document& document, Selection& selection, QWidget* parent = nullptr);

    CargoModel& cargo() const { return *model_; }
    /// The places in the list of the rows that have a selected cell, in the order on show.
    std::vector<int> selectedListRows() const;
    void selectListRows(const std::vector<int>& rows);
    void goToCell(int listRow, ListField field);

signals:
    void selectedRowsChanged();

protected:
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void shareSelection();
    void followSelection();
    /// Whether the row of the list is the item with the same number in the plan on show.
    bool isInPlan(int listRow) const;
    void fitColumns();
    void fitNameColumn();

    Document& document_;
    Selection& selection_;
    CargoModel* model_;
    bool sharing_ = false;
};

} // namespace estiva
