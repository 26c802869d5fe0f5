#include "ui/workbench/bin_strip.h"

#include "engine/io/wording.h"
#include "ui/document/document.h"
#include "ui/document/selection.h"
#include "ui/workbench/bin_strip_model.h"
#include "ui/workbench/viewport.h"

#include <QAbstractItemDelegate>
#include <QPainter>
#include <QScrollBar>
#include <QWheelEvent>

namespace estiva {
namespace {

constexpr int cardPadding = 6;

class BinCardDelegate : public QAbstractItemDelegate {
    Q_DECLARE_TR_FUNCTIONS(estiva::BinStrip)

public:
    explicit BinCardDelegate(BinStripModel& bins) : QAbstractItemDelegate(&bins), bins_(bins) {}

    static QSize cardSize(const QFontMetrics& metrics) {
        return QSize(BinStripModel::pictureSize.width() + metrics.averageCharWidth() * 17 + cardPadding * 3,
                     std::max(BinStripModel::pictureSize.height(), metrics.height() * 3) + cardPadding * 2);
    }

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex&) const override {
        return cardSize(option.fontMetrics);
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const BinCard card = bins_.card(index.row());
        const QPalette& palette = option.palette;
        const QColor accent = toneColor(Tone::Info, palette);
        const bool current = option.state.testFlag(QStyle::State_Selected);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(current ? QPen(accent, option.state.testFlag(QStyle::State_HasFocus) ? 2.5 : 1.5)
                                : QPen(palette.color(QPalette::Mid)));
        painter->setBrush(palette.color(QPalette::Base));
        painter->drawRoundedRect(QRectF(option.rect).adjusted(1.5, 1.5, -1.5, -1.5), 7, 7);

        QRect inside = option.rect.adjusted(cardPadding, cardPadding, -cardPadding, -cardPadding);
        painter->drawImage(QRect(inside.topLeft(), BinStripModel::pictureSize), bins_.picture(index.row()));
        if (card.trouble)
            toneIcon(*card.trouble, palette).paint(painter, QRect(inside.topLeft(), QSize(15, 15)));
        inside.setLeft(inside.left() + BinStripModel::pictureSize.width() + cardPadding);
        inside.setHeight(inside.height() / 3);

        const auto line = [&](const QString& text, QFont::Weight weight, QPalette::ColorRole ink) {
            QFont font = option.font;
            font.setWeight(weight);
            painter->setFont(font);
            painter->setPen(palette.color(ink));
            painter->drawText(inside, Qt::AlignVCenter | Qt::TextSingleLine,
                              QFontMetrics(font).elidedText(text, Qt::ElideRight, inside.width()));
            inside.translate(0, inside.height());
        };
        line(card.title, QFont::DemiBold, QPalette::Text);
        line(tr("%1 full").arg(percentText(card.figures.fill)), QFont::Normal, QPalette::Text);
        line(card.figures.weight > Weight() ? weightText(card.figures.weight, card.weightUnit)
                                            : tr("%Ln piece(s)", nullptr, card.figures.pieces),
             QFont::Normal, QPalette::PlaceholderText);
        painter->restore();
    }

private:
    BinStripModel& bins_;
};

} // namespace

BinStrip::BinStrip(const Document& document, Selection& selection, const Viewport& mainView, QWidget* parent)
    : QListView(parent), bins_(new BinStripModel(this)), mainView_(mainView) {
    setAccessibleName(tr("Loads of the plan"));
    setModel(bins_);
    setItemDelegate(new BinCardDelegate(*bins_));
    setFlow(LeftToRight);
    setUniformItemSizes(true);
    setLayoutMode(Batched);
    setBatchSize(5000);
    setSpacing(3);
    setFrameShape(NoFrame);
    setHorizontalScrollMode(ScrollPerPixel);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setBackgroundRole(QPalette::Window);
    setFixedHeight(BinCardDelegate::cardSize(fontMetrics()).height() + 2 * spacing() +
                   horizontalScrollBar()->sizeHint().height());

    const auto showCurrent = [this, &selection] {
        selectionModel()->setCurrentIndex(bins_->index(selection.currentBin()),
                                          QItemSelectionModel::ClearAndSelect);
    };
    connect(&document, &Document::wasReset, bins_, &BinStripModel::forgetPictures);
    connect(&document, &Document::outcomeChanged, this, [this, &document, showCurrent] {
        bins_->setOutcome(document.outcome(), document.isLive());
        showCurrent();
    });
    connect(&selection, &Selection::currentBinChanged, this, showCurrent);
    connect(selectionModel(), &QItemSelectionModel::currentChanged, this,
            [&selection](const QModelIndex& index) {
                if (index.isValid())
                    selection.setCurrentBin(index.row());
            });
    connect(&mainView, &Viewport::sceneOptionsChanged, viewport(), qOverload<>(&QWidget::update));
}

std::optional<int> BinStrip::binAt(const QPoint& globalPosition) const {
    const QPoint point = viewport()->mapFromGlobal(globalPosition);
    const QModelIndex index = viewport()->rect().contains(point) ? indexAt(point) : QModelIndex();
    return index.isValid() ? std::optional(index.row()) : std::nullopt;
}

void BinStrip::setDropTarget(std::optional<int> bin) {
    if (std::exchange(dropTarget_, bin) != bin)
        viewport()->update();
}

void BinStrip::paintEvent(QPaintEvent* event) {
    bins_->setLook({mainView_.sceneOptions().colorBy, SceneTheme::matching(palette().color(QPalette::Window)),
                    devicePixelRatioF()});
    QListView::paintEvent(event);
    QPainter painter(viewport());
    if (bins_->rowCount() == 0) {
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(viewport()->rect(), Qt::AlignCenter, tr("Packed loads appear here."));
    } else if (dropTarget_) {
        QColor colour = toneColor(Tone::Good, palette());
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(colour, 2, Qt::DashLine));
        colour.setAlpha(50);
        painter.setBrush(colour);
        painter.drawRoundedRect(visualRect(bins_->index(*dropTarget_)).adjusted(1, 1, -1, -1), 7, 7);
    }
}

void BinStrip::wheelEvent(QWheelEvent* event) {
    const QPoint turn = event->angleDelta();
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() - turn.x() - turn.y());
}

} // namespace estiva
