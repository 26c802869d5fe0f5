#pragma once

#include <QAbstractTableModel>

#include "ui/document/cargo_row.h"

namespace estiva {

class Document;

/// The document's list as a table whose columns are the first `ListField`s. Sorting changes only the
/// order on show: the list, and so the plan, stay as they are.
class CargoModel : public QAbstractTableModel {
    Q_OBJECT

public:
    /// Why the cell cannot be packed, as plain text; empty if it can.
    static constexpr int errorRole = Qt::UserRole;

    explicit CargoModel(Document& document, QObject* parent = nullptr);

    static ListField fieldAt(int column) { return static_cast<ListField>(column); }
    static int columnOf(ListField field) { return static_cast<int>(field); }
    /// From a row on show to its place in the list, and back.
    int listRow(int shownRow) const { return listRows_[static_cast<std::size_t>(shownRow)]; }
    int shownRow(int listRow) const { return shownRows_[static_cast<std::size_t>(listRow)]; }
    CargoRow rowAt(int shownRow) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    /// Column -1 is the list's own order.
    void sort(int column, Qt::SortOrder order) override;

private:
    void arrange();
    void refreshCells();

    Document& document_;
    std::vector<int> listRows_, shownRows_;
    int sortColumn_ = -1;
    Qt::SortOrder sortOrder_ = Qt::AscendingOrder;
};

} // namespace estiva
