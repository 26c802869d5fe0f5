#include "ui/printing/page_view.h"

#include <QPainter>
#include <QScrollBar>

namespace estiva {
namespace {

constexpr int pageGap = 14;

} // namespace

PageView::PageView(QWidget* parent) : QAbstractScrollArea(parent) {
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    verticalScrollBar()->setSingleStep(40);
}

void PageView::setPlan(std::optional<LoadPlan> plan) {
    drawer_.cancel();
    images_.clear();
    plan_ = std::move(plan);
    layOut();
}

void PageView::setPlaceholder(const QString& text) {
    placeholder_ = text;
    viewport()->update();
}

void PageView::setFitsWidth(bool fitsWidth) {
    fitsWidth_ = fitsWidth;
    layOut();
}

int PageView::pageAt(int y) const {
    const int page = (verticalScrollBar()->value() + y) / (pageSize_.height() + pageGap);
    return plan_ ? std::min(page, plan_->pageCount() - 1) : 0;
}

int PageView::currentPage() const {
    return pageAt(std::min(viewport()->height(), pageSize_.height()) / 2);
}

void PageView::showPage(int page) {
    verticalScrollBar()->setValue(page * (pageSize_.height() + pageGap));
}

int PageView::imageWidth() const {
    return qRound(pageSize_.width() * devicePixelRatioF());
}

void PageView::layOut() {
    viewport()->update();
    if (!plan_)
        return;
    const int page = currentPage();
    const QSize room = viewport()->size().shrunkBy({pageGap, pageGap, pageGap, pageGap}).expandedTo({50, 50});
    pageSize_ = pageSizeOf(plan_->paper())
                    .sizePoints()
                    .scaled(room.width(), fitsWidth_ ? 2 * room.width() : room.height(), Qt::KeepAspectRatio);
    const int height = viewport()->height();
    verticalScrollBar()->setPageStep(height - pageGap);
    verticalScrollBar()->setRange(
        0, std::max(0, plan_->pageCount() * (pageSize_.height() + pageGap) + pageGap - height));
    showPage(page);
    drawNext();
}

std::optional<int> PageView::nextToDraw() const {
    for (int page = pageAt(0); plan_ && page <= pageAt(viewport()->height()); ++page)
        if (const auto image = images_.find(page);
            image == images_.end() || image->second.width() != imageWidth())
            return page;
    return std::nullopt;
}

void PageView::drawNext() {
    const auto next = nextToDraw();
    if (!next || drawer_.isRunning())
        return;
    const int page = *next;
    drawer_.start(
        [plan = *plan_, page, width = imageWidth()](const Job&) { return plan.pageImage(page, width); },
        [this, page](QImage image) {
            constexpr int keptEachWay = 6;
            images_[page] = std::move(image);
            std::erase_if(images_, [&](const auto& entry) {
                return entry.first < pageAt(0) - keptEachWay ||
                       entry.first > pageAt(viewport()->height()) + keptEachWay;
            });
            viewport()->update();
            drawNext();
        });
}

void PageView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), palette().window().color().darker(135));
    if (!plan_)
        painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap, placeholder_);
    for (int page = pageAt(0); plan_ && page <= pageAt(viewport()->height()); ++page) {
        const QRect sheet({(viewport()->width() - pageSize_.width()) / 2,
                           pageGap + page * (pageSize_.height() + pageGap) - verticalScrollBar()->value()},
                          pageSize_);
        painter.fillRect(sheet.translated(2, 2), QColor(0, 0, 0, 70));
        painter.fillRect(sheet, Qt::white);
        const auto image = images_.find(page);
        if (image == images_.end()) {
            painter.setPen(Qt::darkGray);
            painter.drawText(sheet.intersected(viewport()->rect()), Qt::AlignCenter, tr("Drawing the page…"));
        } else if (image->second.width() == imageWidth()) {
            painter.drawImage(QRectF(sheet.topLeft(), QSizeF(image->second.size()) / devicePixelRatioF()),
                              image->second);
        } else {
            painter.drawImage(sheet, image->second);
        }
    }
}

void PageView::resizeEvent(QResizeEvent* /*event*/) {
    layOut();
}

void PageView::scrollContentsBy(int /*dx*/, int /*dy*/) {
    viewport()->update();
    drawNext();
    emit currentPageChanged(currentPage());
}

} // namespace estiva
