#pragma once

#include <QWidget>

namespace estiva {

class Comparison;

/// Bars for bins, fill and time, a row an algorithm, with a line at the bound.
class CompareChart : public QWidget {
    Q_OBJECT

public:
    explicit CompareChart(const Comparison& comparison, QWidget* parent = nullptr);

    /// -1 for none.
    void setCurrentRow(int row);

signals:
    void rowClicked(int row);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    struct Panel;

    std::vector<Panel> panels() const;
    /// The band of a row, across the widget; -1 is that of the titles.
    QRectF band(int row) const;
    void paintPanel(QPainter& painter, const Panel& panel, double left, double width) const;

    const Comparison& comparison_;
    int currentRow_ = -1;
};

} // namespace estiva
