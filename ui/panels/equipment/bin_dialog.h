#pragma once

#include <QDialog>

#include "engine/io/field.h"

class QBoxLayout;
class QCheckBox;
class QGridLayout;
class QLabel;

namespace estiva {

class ObstacleEditor;

/// Edits every figure of a bin type. It cannot be accepted while one of them is wrong.
class BinDialog : public QDialog {
    Q_OBJECT

public:
    BinDialog(const BinType& bin, const CellStyle& style, QWidget* parent = nullptr);

    const BinType& bin() const { return bin_; }
    /// Whether the user wants it among their own equipment.
    bool keeps() const;

private:
    struct Cell {
        const Field<BinType>* field;
        QWidget* control;
        std::function<QString()> text;
        FieldValue value; ///< the last that the text was good for
        std::pair<QString, FieldValue>
            start; ///< the text at first, which may be rounded, and its exact value
    };

    /// Starts the section that the fields after it go into. With `present`, the user may switch it off.
    void addSection(QBoxLayout& holder, const QString& title, const QString& tip,
                    std::optional<bool> present);
    void addCell(const Field<BinType>& field, const FieldValue& value);
    /// Puts the cell's value into the bin, unless its section is off. Returns what is wrong with its text.
    QString readCell(Cell& cell, BinType& bin) const;
    void readCells();

    BinType bin_;
    CellStyle style_;
    std::vector<Cell> cells_;
    QGridLayout* section_ = nullptr;
    ObstacleEditor* obstacles_;
    QCheckBox* keep_;
    QLabel* error_;
    QPushButton* accept_;
};

} // namespace estiva
