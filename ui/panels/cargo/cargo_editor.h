#pragma once

#include <QObject>

#include "ui/panels/cargo/cell_block.h"

namespace estiva {

class CargoTable;
class Document;

/// The commands that work on the selected rows and cells of the cargo table.
class CargoEditor : public QObject {
    Q_OBJECT

public:
    CargoEditor(Document& document, CargoTable& table);

    void addRow();
    void duplicateRows();
    void deleteRows();
    /// Whole rows go with a heading, so that they paste as a list.
    void copy();
    /// Cells go in from the selected one on, adding rows as needed; one value fills the selection. Text
    /// with a heading, or with no cell to go to, is a list.
    void paste();

signals:
    void listPasted(const QString& text);

private:
    QRect selectedCells() const;
    void pasteCells(const CellBlock& block, const QRect& target);

    Document& document_;
    CargoTable& table_;
};

} // namespace estiva
