#include "ui/chain/pallet_view.h"

#include "engine/io/wording.h"
#include "engine/model/figures.h"
#include "engine/model/pallet.h"
#include "ui/view3d/scene_view.h"
#include "ui/workbench/parts.h"
#include "ui/workbench/viewport.h"
#include "ui/workbench/workbench.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace estiva {

PalletView::PalletView(Workbench& bench)
    : bench_(bench), action_(bench.commands().add({"view.pallet", tr("One pa&llet"),
                                                   tr("Show the selected piece's pallet by itself"), "pallet",
                                                   tr("Ctrl+6"), Menu::View, 40})),
      title_(plainLabel()) {
    setObjectName("palletBar");
    action_->setCheckable(true);
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 3, 8, 3);
    for (const int way : {-1, 1}) {
        QToolButton* button = way < 0 ? toolButton("step-back", tr("Previous pallet"))
                                      : toolButton("step-forward", tr("Next pallet"));
        connect(button, &QToolButton::clicked, this, [this, way] { showPallet(place_ + way); });
        layout->addWidget(button);
    }
    auto* back = new QPushButton(tr("Back to the load"));
    layout->addWidget(title_, 1);
    layout->addWidget(back);

    Viewport& viewport = bench.viewport();
    connect(back, &QPushButton::clicked, this, &PalletView::leave);
    connect(action_, &QAction::triggered, this, [this](bool on) { on ? openSelected() : leave(); });
    connect(viewport.sceneView(), &SceneView::pieceDoubleClicked, this, [this](PieceRef piece) {
        if (!bench_.viewport().owner() && bench_.viewport().isUpToDate())
            openAt(piece);
    });
    connect(&viewport, &Viewport::ownerChanged, this, [this](const QObject* owner) {
        if (owner != this)
            leave();
    });
    connect(&viewport, &Viewport::sceneOptionsChanged, this, [this] {
        if (before_)
            showPallet(place_);
    });
    connect(&bench.document(), &Document::outcomeChanged, this, &PalletView::leave);
    connect(&bench.selection(), &Selection::currentBinChanged, this, &PalletView::leave);
    leave();
}

void PalletView::openAt(PieceRef piece) {
    const std::vector<int> numbers = palletNumbers(bench_.document().outcome()->bin(piece.bin), 0);
    showPallet(std::max(0, numbers[piece.step] - 1));
}

void PalletView::openSelected() {
    const Selection& selection = bench_.selection();
    const int bin = selection.currentBin();
    for (int step = 0; const Placement& piece : bench_.document().outcome()->bin(bin).placements)
        if (const PieceRef place{bin, step++}; piece.deck && selection.covers(place, piece.item))
            return openAt(place);
    showPallet(0);
}

void PalletView::showPallet(int place) {
    const OutcomePtr outcome = bench_.document().outcome();
    const int bin = bench_.selection().currentBin();
    const Problem problem = onPallets(outcome->problem);
    const Plan builds = buildsOf(problem.bins().front(), {{outcome->bin(bin)}});
    const auto count = static_cast<int>(builds.bins.size());
    place_ = (place + count) % count;
    const PackedBin& pallet = builds.bins[place_];
    const BinFigures figures = figuresOf(problem, pallet);
    QStringList parts{palletTitle(palletsBefore(outcome->plan(), bin) + place_ + 1),
                      tr("Pieces: %L1").arg(figures.pieces),
                      tr("%1 high").arg(lengthText(figures.outerSize.height, problem.unit()))};
    if (figures.weight > Weight())
        parts << tr("%1 gross").arg(weightText(figures.grossWeight, problem.weightUnit()));
    title_->setText(parts.join(u" · "));

    Viewport& viewport = bench_.viewport();
    const Camera camera = viewport.sceneView()->camera();
    viewport.takeOver(this, sceneOf(problem, pallet, bin, viewport.sceneOptions()));
    before_ = before_.value_or(camera);
    action_->setChecked(true);
    show();
}

void PalletView::leave() {
    const OutcomePtr outcome = bench_.document().outcome();
    const int bin = bench_.selection().currentBin();
    action_->setChecked(false);
    action_->setVisible(outcome && outcome->problem.pallet() && bin < outcome->binCount() &&
                        hasPallets(outcome->bin(bin)));
    hide();
    if (const auto camera = std::exchange(before_, std::nullopt)) {
        bench_.viewport().sceneView()->setCamera(*camera);
        bench_.viewport().release(this);
    }
}

} // namespace estiva
