#include "ui/editor/arrange_actions.h"

#include "engine/editing/stacks.h"
#include "engine/io/bin_words.h"
#include "engine/io/wording.h"
#include "ui/editor/moves.h"
#include "ui/view3d/scene_view.h"
#include "ui/workbench/icons.h"
#include "ui/workbench/viewport.h"

#include <QInputDialog>
#include <QMenu>

namespace estiva {

ArrangeActions::ArrangeActions(PlanEditor& editor) : QObject(&editor), editor_(editor) {
    Actions& commands = editor.bench().commands();
    const Moves moves(editor);
    needBin_ = {editor.addViewAction({"arrange.selectAll",
                                      tr("Select &all in view"),
                                      tr("Select every box that is on show"),
                                      {},
                                      QKeySequence::SelectAll,
                                      Menu::Arrange,
                                      10},
                                     this, [this] { selectAll(); })};
    needPieces_ = {
        editor.addViewAction({"arrange.selectStack", tr("Select the &stack"),
                              tr("Also select all that stands on the selection, to move it as one"), "layers",
                              QKeySequence(Qt::Key_S), Menu::Arrange, 10},
                             this, [this] { selectStack(); }),
        editor.addViewAction({"arrange.turn", tr("&Turn"),
                              tr("Give the selection a quarter turn on the floor"), "rotate",
                              QKeySequence(Qt::Key_R), Menu::Arrange, 20},
                             this, [moves] { moves.turn(); }),
        editor.addViewAction({"arrange.tip", tr("Tip &over"),
                              tr("Stand the box on another side, if its rotation allows"), "box",
                              QKeySequence(Qt::Key_T), Menu::Arrange, 20},
                             this, [moves] { moves.tip(); }),
        editor.addViewAction({"arrange.setAside", tr("To the tra&y"),
                              tr("Take the selection out of the load and keep it in the tray"), "tray",
                              QKeySequence(Qt::Key_Delete), Menu::Arrange, 20},
                             this, [moves] { moves.setAside(); })};
    moveToBin_ = commands.addSubmenu(tr("&Move to"), Menu::Arrange, 20);
    moveToBin_->setIcon(icon("container"));
    moveToBin_->menuAction()->setToolTip(tr("Find the selection a place in another load"));
    addBin_ = commands.addSubmenu(tr("A&dd a load"), Menu::Arrange, 40);
    addBin_->setIcon(icon("add"));
    addBin_->menuAction()->setToolTip(tr("Add an empty container, trailer, pallet or carton to the plan"));
    addBin_->setObjectName("arrange.addBin");
    needBin_.push_back(
        commands.add({"arrange.removeBin",
                      tr("Remo&ve load"),
                      tr("Remove the load on show; its pieces go to the tray"),
                      "remove",
                      {},
                      Menu::Arrange,
                      40},
                     this, [this, moves] { moves.removeBin(editor_.bench().selection().currentBin()); }));

    connect(moveToBin_, &QMenu::aboutToShow, this, &ArrangeActions::listBins);
    connect(addBin_, &QMenu::aboutToShow, this, &ArrangeActions::listBinTypes);
    connect(&editor.view(), &SceneView::menuRequested, this, &ArrangeActions::showContextMenu);
    connect(&editor, &PlanEditor::stateChanged, this, &ArrangeActions::refresh);
    connect(&editor.bench().viewport(), &Viewport::ownerChanged, this, &ArrangeActions::refresh);
    refresh();
}

void ArrangeActions::selectAll() {
    std::vector<PieceRef> pieces;
    for (const SceneContent shown = filtered(editor_.view().content(), editor_.view().filter());
         const SceneBox& box : shown.boxes)
        pieces.push_back(box.piece);
    editor_.bench().selection().selectPieces(std::move(pieces));
}

void ArrangeActions::selectStack() {
    std::vector<PieceRef> pieces = editor_.selected();
    const int bin = pieces.front().bin;
    std::vector<int> steps(pieces.size());
    std::ranges::transform(pieces, steps.begin(), &PieceRef::step);
    for (const int step : stackedWith(editor_.editable()->bin(bin), steps, Along::Up))
        pieces.push_back({bin, step});
    editor_.bench().selection().selectPieces(std::move(pieces));
}

void ArrangeActions::listBinTypes() {
    addBin_->clear();
    const OutcomePtr outcome = editor_.editable();
    for (int type = 0; outcome && type < std::ssize(outcome->problem.bins()); ++type) {
        const BinType& bin = outcome->problem.bins()[type];
        const QString name = bin.name.empty() ? sizeText(bin.size, outcome->problem.unit()) : titleOf(bin);
        addBin_->addAction(name.simplified().replace(u'&', QStringLiteral("&&")), this,
                           [this, type] { Moves(editor_).addBin(static_cast<BinTypeId>(type)); });
    }
}

void ArrangeActions::listBins() {
    constexpr int mostListed = 20;
    moveToBin_->clear();
    const OutcomePtr outcome = editor_.editable();
    const int count = outcome ? outcome->binCount() : 0;
    for (int bin = 0; bin < std::min(count, mostListed); ++bin)
        moveToBin_
            ->addAction(binTitle(outcome->problem, outcome->plan(), bin), this,
                        [this, bin] { Moves(editor_).moveToBin(bin); })
            ->setEnabled(bin != editor_.bench().selection().currentBin());
    if (count > mostListed)
        moveToBin_->addAction(tr("Another…"), this, [this, count] {
            bool chosen = false;
            const int number = QInputDialog::getInt(&editor_.bench(), tr("Move to another load"),
                                                    tr("Its number:"), count, 1, count, 1, &chosen);
            if (chosen)
                Moves(editor_).moveToBin(number - 1);
        });
}

void ArrangeActions::showContextMenu(QPoint globalPosition) {
    auto* menu = new QMenu(&editor_.view());
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const auto add = [&](std::initializer_list<const char*> ids) {
        for (const char* id : ids)
            if (QAction* action = editor_.bench().commands().find(QLatin1String(id));
                action && action->isEnabled())
                menu->addAction(action);
    };
    add({"arrange.turn", "arrange.tip", "arrange.selectStack", "arrange.pin", "arrange.setAside"});
    if (moveToBin_->menuAction()->isEnabled())
        menu->addMenu(moveToBin_);
    menu->addSeparator();
    add({"view.hideItem", "view.isolateItem", "view.showAll", "view.labels", "view.fit"});
    menu->popup(globalPosition);
}

void ArrangeActions::refresh() {
    // While the timeline or the overview has the view, an edit would be made unseen.
    const OutcomePtr outcome = editor_.bench().viewport().owner() ? nullptr : editor_.editable();
    const bool hasPieces = outcome && !editor_.selected().empty();
    for (QAction* action : needPieces_)
        action->setEnabled(hasPieces);
    for (QAction* action : needBin_)
        action->setEnabled(outcome && outcome->binCount() > 0);
    moveToBin_->menuAction()->setEnabled(hasPieces && outcome->binCount() > 1);
    addBin_->menuAction()->setEnabled(outcome != nullptr);
}

} // namespace estiva
