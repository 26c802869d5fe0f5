#include "ui/view3d/scene_view.h"

#include "ui/scene/annotations.h"
#include "ui/view3d/render_thread.h"
#include "ui/view3d/view_notes.h"

#include <QPainter>

namespace estiva {
namespace {

SceneTheme themeOf(const QWidget& widget) {
    return SceneTheme::matching(widget.palette().color(QPalette::Window));
}

} // namespace

SceneView::SceneView(QWidget* parent, Backend backend)
    : QWidget(parent), staging_(std::make_shared<Staging>(SceneContent())), backend_(backend),
      renderer_(std::make_unique<RenderThread>(backend == Backend::Qt3D)) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumSize(200, 150);
    setContextMenuPolicy(Qt::PreventContextMenu);
    setAccessibleName(tr("3D view of the load"));
    setAccessibleDescription(
        tr("The arrow keys turn the view, Shift and the arrows move it, plus and minus zoom, "
           "and N and B select the next piece and the one before."));
    camera_.look(StandardView::Corner);
    connect(renderer_.get(), &RenderThread::drawn, this, &SceneView::showFrame, Qt::QueuedConnection);
}

SceneView::~SceneView() = default;

void SceneView::setContent(SceneContent content) {
    const bool elsewhere = content.bounds() != content_.bounds();
    content_ = std::move(content);
    fitted_ |= elsewhere;
    restage();
}

void SceneView::setSelection(const std::vector<PieceRef>& pieces) {
    if (std::set<PieceRef> selection(pieces.begin(), pieces.end()); selection != selection_) {
        selection_ = std::move(selection);
        restage();
    }
}

void SceneView::setFilter(const SceneFilter& filter) {
    if (filter != filter_) {
        filter_ = filter;
        restage();
    }
}

void SceneView::setGhosts(std::vector<Ghost> ghosts) {
    ghosts_ = std::move(ghosts);
    redraw();
}

void SceneView::setPlaceholder(const QString& text) {
    placeholder_ = text;
    update();
}

void SceneView::setCamera(const Camera& camera) {
    camera_ = camera;
    camera_.setViewport(size());
    fitted_ = false;
    hovered_.reset();
    redraw();
}

void SceneView::showView(StandardView view) {
    camera_.look(view);
    fitted_ = true;
    restage();
}

void SceneView::fit() {
    const SceneContent& shown = staging_->content();
    camera_.setViewport(size());
    camera_.fit(shown.bounds(), marginFor(shown) + std::min(width(), height()) * 0.03);
    fitted_ = true;
    redraw();
}

void SceneView::zoom(float factor) {
    moveCamera([&](Camera& camera) { camera.zoom(factor, QRectF(rect()).center()); });
}

std::optional<SceneView::Pick> SceneView::pick(QPointF pixel,
                                               const std::function<bool(const SceneBox&)>& skip) const {
    const std::vector<SceneBox>& boxes = staging_->content().boxes;
    const auto hit = staging_->picker().cast(camera_.ray(pixel),
                                             [&](std::size_t box) { return skip && skip(boxes[box]); });
    return hit ? std::optional(Pick{boxes[hit->box], hit->point, hit->side}) : std::nullopt;
}

QString SceneView::hoverText() const {
    return !hovered_ ? QString() : content_.details ? content_.details(hovered_->piece) : hovered_->label;
}

void SceneView::restage() {
    SceneContent shown = filtered(content_, filter_);
    // The flat views are for measuring.
    shown.dimensions |= camera_.projection() == Projection::Orthographic;
    for (SceneBox& box : shown.boxes)
        if (box.emphasis != Emphasis::Chosen && selection_.contains(box.piece))
            box.emphasis = Emphasis::Selected;
    staging_ = std::make_shared<Staging>(std::move(shown));
    hovered_.reset();
    if (fitted_)
        fit();
    else
        redraw();
}

void SceneView::redraw() {
    // Queued, so that all the changes made in answer to one event share a frame.
    ++wanted_;
    if (requested_ == shown_)
        QMetaObject::invokeMethod(this, &SceneView::requestFrame, Qt::QueuedConnection);
}

void SceneView::requestFrame() {
    if (requested_ != shown_ || isUpToDate() || !isVisible())
        return;
    requested_ = wanted_;
    const bool moving = gesture_ != Gesture::None && gesture_ != Gesture::Pressed;
    renderer_->request({staging_, ghosts_, camera_, themeOf(*this), font(), devicePixelRatioF(), moving});
}

void SceneView::showFrame(const Frame& frame) {
    frame_ = frame.image;
    backend_ = frame.byQt3D ? Backend::Qt3D : Backend::Painter;
    shown_ = requested_;
    update();
    requestFrame();
    emit frameShown();
}

void SceneView::resizeEvent(QResizeEvent* /*event*/) {
    camera_.setViewport(size());
    if (fitted_)
        fit();
    else
        redraw();
}

void SceneView::paintEvent(QPaintEvent* /*event*/) {
    // Moving to a screen of another scale sends no event of its own.
    if (isUpToDate() && frame_.devicePixelRatio() != devicePixelRatioF())
        redraw();

    QPainter painter(this);
    painter.fillRect(rect(), themeOf(*this).ground);
    const QSizeF spare = QSizeF(size()) - frame_.deviceIndependentSize();
    painter.drawImage(QPoint(qRound(spare.width() / 2 - 0.25), qRound(spare.height() / 2 - 0.25)), frame_);
    painter.setRenderHint(QPainter::Antialiasing);
    if (content_.bins.empty() || frame_.isNull()) {
        painter.setPen(themeOf(*this).frame);
        painter.drawText(rect().adjusted(40, 0, -40, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         content_.bins.empty() ? placeholder_ : tr("Starting the 3D view…"));
    }
    if (backend_ == Backend::Painter)
        paintNotice(
            painter, *this,
            tr("3D acceleration is not available, so this view may be slower. Everything else works."));
    if (hovered_) {
        paintHoverOutline(painter, hovered_->block, camera_);
        paintHoverCard(painter, *this, pointer_, hoverText());
    }
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        painter.setPen(QPen(palette().highlight(), 3));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(rect());
    }
}

} // namespace estiva
