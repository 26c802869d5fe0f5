#pragma once

#include <QListView>

#include "ui/editor/plan_editor.h"

namespace estiva {

class TrayModel;

/// The pieces that are in no bin. One can be dragged to the view or to a thumbnail, or loaded with Enter.
class Tray : public QListView {
    Q_OBJECT

public:
    explicit Tray(PlanEditor& editor);

    QAction* loadOne() const { return loadOne_; }
    QAction* loadAll() const { return loadAll_; }
    /// Shows that a drop would land here.
    void setDropTarget(bool target);
    QSize sizeHint() const override { return minimumSizeHint(); }

signals:
    void dragBegan(estiva::ItemId item);
    void dragMoved(QPoint globalPosition);
    void dropped(QPoint globalPosition);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void load(int count);
    void refresh();

    PlanEditor& editor_;
    TrayModel* model_;
    QAction *loadOne_, *loadAll_;
    std::optional<QPoint> pressedAt_;
    bool dragging_ = false;
    bool dropTarget_ = false;
};

} // namespace estiva
