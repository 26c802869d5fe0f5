#pragma once

#include <QWidget>

namespace estiva {

class TracePlayer;

/// Packed volume, envelope and waste of the open bin over the steps. Clicking or dragging seeks.
class VolumePlot : public QWidget {
    Q_OBJECT

public:
    explicit VolumePlot(TracePlayer& player, QWidget* parent = nullptr);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    /// The part that holds the curves; the key is right of it.
    QRectF plotArea() const;
    void seekTo(double x);

    TracePlayer& player_;
};

} // namespace estiva
