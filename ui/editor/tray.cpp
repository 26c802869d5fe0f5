#include "ui/editor/tray.h"

#include "engine/io/wording.h"
#include "ui/editor/moves.h"
#include "ui/scene/palette.h"
#include "ui/workbench/tone.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>

namespace estiva {

class TrayModel : public QAbstractListModel {
public:
    using QAbstractListModel::QAbstractListModel;

    const OutcomePtr& outcome() const { return outcome_; }
    void setOutcome(OutcomePtr outcome) {
        beginResetModel();
        outcome_ = std::move(outcome);
        endResetModel();
    }
    const LeftOut& entry(const QModelIndex& index) const { return outcome_->plan().leftOut[index.row()]; }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() || !outcome_ ? 0 : static_cast<int>(outcome_->plan().leftOut.size());
    }

    QVariant data(const QModelIndex& index, int role) const override {
        const LeftOut& left = entry(index);
        const Problem& problem = outcome_->problem;
        const ItemType& item = problem.item(left.item);
        switch (role) {
        case Qt::DisplayRole:
            return Tray::tr("%1 × %2").arg(QLocale().toString(left.quantity),
                                           QString::fromStdString(item.name).simplified());
        case Qt::DecorationRole:
            return itemColor(problem, left.item);
        case Qt::ToolTipRole:
            return plainTip(sizeText(item.size, problem.unit()) + u'\n' + describe(left, problem));
        default:
            return {};
        }
    }

private:
    OutcomePtr outcome_;
};

Tray::Tray(PlanEditor& editor) : editor_(editor), model_(new TrayModel(this)) {
    setModel(model_);
    setUniformItemSizes(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setAccessibleName(tr("Tray of unplaced pieces"));
    setToolTip(tr("Pieces that are not loaded. Drag one into the view, or press Enter to load it."));
    Actions& commands = editor.bench().commands();
    loadOne_ =
        commands.add({"arrange.loadOne", tr("Load one"),
                      tr("Find one piece of the tray's chosen row a place in the load on show"), "import"},
                     this, [this] { load(1); });
    loadAll_ = commands.add({"arrange.loadAll", tr("Load all"),
                             tr("Load as many pieces of the tray's chosen row as fit in the load on show"),
                             "layers"},
                            this, [this] { load(limits::pieces); });
    connect(this, &QListView::doubleClicked, loadOne_, &QAction::trigger);
    connect(&editor, &PlanEditor::stateChanged, this, &Tray::refresh);
    refresh();
}

void Tray::setDropTarget(bool target) {
    if (std::exchange(dropTarget_, target) != target)
        viewport()->update();
}

void Tray::load(int count) {
    if (currentIndex().isValid())
        Moves(editor_).stowLeftOut(model_->entry(currentIndex()).item, count,
                                   editor_.bench().selection().currentBin());
}

void Tray::refresh() {
    const OutcomePtr outcome = editor_.editable();
    if (outcome != model_->outcome()) {
        const int row = std::max(0, currentIndex().row());
        model_->setOutcome(outcome);
        setCurrentIndex(model_->index(std::min(row, model_->rowCount({}) - 1)));
    }
    for (QAction* action : {loadOne_, loadAll_})
        action->setEnabled(model_->rowCount({}) > 0);
}

void Tray::paintEvent(QPaintEvent* event) {
    QListView::paintEvent(event);
    QPainter painter(viewport());
    if (model_->rowCount({}) == 0) {
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(viewport()->rect().adjusted(10, 0, -10, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         tr("Drop boxes here to take them out of the plan."));
    }
    if (dropTarget_) {
        painter.setPen(QPen(palette().highlight(), 4));
        painter.setBrush(translucent(palette().color(QPalette::Highlight), 40));
        painter.drawRect(viewport()->rect());
    }
}

void Tray::mousePressEvent(QMouseEvent* event) {
    if (dragging_)
        return;
    QListView::mousePressEvent(event);
    const bool onPiece = event->button() == Qt::LeftButton && indexAt(event->pos()).isValid();
    pressedAt_ = onPiece ? std::optional(event->pos()) : std::nullopt;
}

// Not a QDrag: keys must reach the view meanwhile, to turn the box.
void Tray::mouseMoveEvent(QMouseEvent* event) {
    if (pressedAt_ && !dragging_ && currentIndex().isValid() &&
        (event->pos() - *pressedAt_).manhattanLength() >= QApplication::startDragDistance()) {
        dragging_ = true;
        viewport()->setCursor(Qt::ClosedHandCursor);
        emit dragBegan(model_->entry(currentIndex()).item);
    }
    if (dragging_)
        emit dragMoved(event->globalPosition().toPoint());
}

void Tray::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return;
    QListView::mouseReleaseEvent(event);
    pressedAt_.reset();
    viewport()->unsetCursor();
    if (std::exchange(dragging_, false))
        emit dropped(event->globalPosition().toPoint());
}

void Tray::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        loadOne_->trigger();
    else
        QListView::keyPressEvent(event);
}

} // namespace estiva
