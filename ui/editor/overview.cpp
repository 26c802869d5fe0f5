#include "ui/editor/overview.h"

#include "ui/view3d/scene_view.h"
#include "ui/workbench/viewport.h"

namespace estiva {

Overview::Overview(Workbench& bench)
    : QObject(&bench), bench_(bench),
      action_(bench.commands().add({"view.overview", tr("&All loads"),
                                    tr("Show all loads side by side; click a box to go to its load"), "grid",
                                    QKeySequence(Qt::CTRL | Qt::Key_5), Menu::View, 40})) {
    action_->setCheckable(true);
    Viewport& viewport = bench.viewport();
    connect(action_, &QAction::toggled, this, &Overview::refresh);
    connect(&bench.document(), &Document::outcomeChanged, this, &Overview::refresh);
    connect(&viewport, &Viewport::sceneOptionsChanged, this, &Overview::refresh);
    connect(&bench.selection(), &Selection::currentBinChanged, this, &Overview::leave);
    connect(&viewport, &Viewport::ownerChanged, this, [this](QObject* owner) {
        if (owner != this)
            leave();
    });
    connect(viewport.sceneView(), &SceneView::pieceClicked, this, [this](PieceRef piece) {
        if (bench_.viewport().owner() != this)
            return;
        leave();
        bench_.selection().setCurrentBin(piece.bin);
        bench_.selection().selectPieces({piece});
    });
    bench.showProgressOf(runner_, tr("Laying out all loads"));
    refresh();
}

void Overview::show(SceneContent content) {
    SceneView& view = *bench_.viewport().sceneView();
    bench_.viewport().takeOver(this, std::move(content));
    if (before_)
        return;
    // From higher up and nearer the doors, no bin hides another and the rows read from left to right.
    before_ = view.camera();
    Camera camera;
    camera.look(StandardView::Corner);
    camera.orbit(-28, 27);
    view.setCamera(camera);
    view.fit();
}

void Overview::leave() {
    action_->setChecked(false);
}

void Overview::refresh() {
    const OutcomePtr outcome = bench_.document().outcome();
    action_->setEnabled(outcome && outcome->binCount() > 0);
    if (!action_->isEnabled() || !action_->isChecked()) {
        leave();
        runner_.cancel();
        if (const auto camera = std::exchange(before_, std::nullopt)) {
            bench_.viewport().sceneView()->setCamera(*camera);
            bench_.viewport().sceneView()->fit();
        }
        bench_.viewport().release(this);
        return;
    }
    // During a run plans may come faster than they are laid out, so one that is begun is finished.
    outdated_ = runner_.isRunning();
    if (outdated_)
        return;
    runner_.start([outcome, options = bench_.viewport().sceneOptions()](
                      const Job&) { return sceneOf(outcome->problem, outcome->plan(), options); },
                  [this](SceneContent content) {
                      show(std::move(content));
                      if (outdated_)
                          refresh();
                  });
}

} // namespace estiva
