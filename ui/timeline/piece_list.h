#pragma once

#include <QColor>
#include <QTableView>

#include <functional>
#include <optional>

namespace estiva {

/// One line of a `PieceList`. All text is plain.
struct PieceRow {
    QColor color;
    QString title;
    QString note;   ///< right of the title
    QString detail; ///< under it
    QString tip;
    bool strong = false;
    bool refused = false;
};

/// Steps or candidates, two lines each. Rows are made as they come into view, so there may be a million.
class PieceList : public QTableView {
    Q_OBJECT

public:
    explicit PieceList(QWidget* parent = nullptr);

    void setRows(int count, std::function<PieceRow(int)> rowAt);
    /// Selects a row, or none, without `picked`.
    void mark(std::optional<int> row);

signals:
    /// By mouse or keys.
    void picked(int row);

private:
    class Model;
    class Delegate;

    Model* model_;
    bool marking_ = false;
};

} // namespace estiva
