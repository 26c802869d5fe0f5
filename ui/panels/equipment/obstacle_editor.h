#pragma once

#include <QWidget>

#include "engine/io/field.h"

class QLabel;
class QTableWidget;

namespace estiva {

/// A table of a bin's obstacles, under a picture of the bin.
class ObstacleEditor : public QWidget {
    Q_OBJECT

public:
    ObstacleEditor(const std::vector<Obstacle>& obstacles, const CellStyle& style);

    /// The table, as `parseCell` reads it.
    QString text() const;
    /// Draws this bin, which must be valid, and fits new obstacles to it.
    void showBin(const BinType& bin);

signals:
    void edited();

private:
    void addRow(const Obstacle& obstacle);

    CellStyle style_;
    Size room_;
    QLabel* picture_;
    QTableWidget* table_;
};

} // namespace estiva
