#pragma once

#include <QObject>

#include "ui/editor/plan_editor.h"

namespace estiva {

/// The commands that select and move pieces and add or remove bins, and the view's context menu.
class ArrangeActions : public QObject {
    Q_OBJECT

public:
    explicit ArrangeActions(PlanEditor& editor);

    /// Each lists its choices when it opens.
    QMenu* addBinMenu() const { return addBin_; }
    QMenu* moveToBinMenu() const { return moveToBin_; }

private:
    void selectAll();
    void selectStack();
    void listBinTypes();
    void listBins();
    void showContextMenu(QPoint globalPosition);
    void refresh();

    PlanEditor& editor_;
    std::vector<QAction*> needPieces_, needBin_;
    QMenu* moveToBin_;
    QMenu* addBin_;
};

} // namespace estiva
