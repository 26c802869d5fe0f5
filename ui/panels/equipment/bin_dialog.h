#pragma once

#include <QDialog>

#include "engine/io/cells.h"
#include "engine/model/problem.h"

class QCheckBox;
class QGridLayout;
class QLabel;
class QLineEdit;
class QSpinBox;

namespace estiva {

class Entry;

/// Edits every figure of a bin type. It cannot be accepted while one of them is wrong.
class BinDialog : public QDialog {
    Q_OBJECT

public:
    BinDialog(const BinType& bin, LengthUnit unit, QWidget* parent = nullptr);

    const BinType& bin() const { return bin_; }
    /// Whether the user wants it among their own equipment.
    bool keeps() const;

private:
    struct Cell {
        Entry* entry;
        Flaw::Field field;
        /// Puts the entry's text into the bin, or says why it cannot.
        std::function<QString(BinType&)> read;
    };

    /// With `present`, the user may switch the section off.
    QCheckBox* addSection(const QString& title, const QString& tip, std::optional<bool> present);
    void addField(QWidget* control, const QString& label);
    Entry* addCell(const QString& label, Flaw::Field field,
                   std::function<QString(const QString&, BinType&)> read);
    void addLength(const QString& label, Flaw::Field field, const std::function<Length&(BinType&)>& place);
    void addWeight(const QString& label, const std::function<Weight&(BinType&)>& place);
    void addLimits();
    void addAxles();
    void readCells();

    BinType bin_;
    CellStyle style_;
    std::vector<Cell> cells_;
    QGridLayout* section_ = nullptr;
    QLineEdit* name_;
    QSpinBox* count_;
    QCheckBox *door_, *deck_, *axles_, *keep_;
    QLabel* error_;
    QPushButton* accept_;
};

} // namespace estiva
