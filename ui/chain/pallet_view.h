#pragma once

#include <QWidget>

#include "engine/model/plan.h"
#include "ui/scene/camera.h"

class QLabel;

namespace estiva {

class Workbench;

/// Shows one pallet of the current bin by itself. This widget is the bar over the view meanwhile.
class PalletView : public QWidget {
    Q_OBJECT

public:
    explicit PalletView(Workbench& bench);

private:
    void openAt(PieceRef piece);
    void openSelected();
    /// The pallet of that place in the current bin, counted round from 0.
    void showPallet(int place);
    void leave();

    Workbench& bench_;
    QAction* action_;
    QLabel* title_;
    int place_ = 0;
    std::optional<Camera> before_; ///< set while a pallet is on show
};

} // namespace estiva
