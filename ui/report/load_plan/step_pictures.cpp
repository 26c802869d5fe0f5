#include "ui/report/load_plan/step_pictures.h"

#include "ui/picture/coverage.h"
#include "ui/report/load_plan/views.h"
#include "ui/report/paper/lettering.h"
#include "ui/scene/palette.h"
#include "ui/scene/theme.h"

#include <QCoreApplication>
#include <QPainter>

namespace estiva {
namespace {

struct StepText {
    Q_DECLARE_TR_FUNCTIONS(StepText)
};

/// The stretch of the bin that holds the step's boxes, with some of those before.
SceneContent closeUpOf(SceneContent scene) {
    SceneBin& bin = scene.bins.front();
    const Block space = bin.space();
    Block added = scene.boxes.back().block;
    for (const SceneBox& box : scene.boxes)
        if (box.emphasis == Emphasis::Chosen)
            added = added.united(box.block);
    for (const Restraint& restraint : scene.restraints)
        added = added.united(restraint.block);
    const float breadth = std::max(space.size().y(), space.size().z());
    const float from = std::max(space.lo.x(), added.lo.x() - 0.3F * breadth);
    float to = std::max(added.hi.x() + 0.1F * breadth, from + 0.7F * breadth);
    for (const SceneBox& box : scene.boxes)
        to = std::max(to, box.block.hi.x());
    to = std::min(to, space.hi.x());

    std::erase_if(scene.boxes, [&](const SceneBox& box) { return box.block.hi.x() <= from; });
    for (SceneBox& box : scene.boxes) {
        box.block.lo.setX(std::max(box.block.lo.x(), from));
        if (box.deck && box.deck->hi.x() > from)
            box.deck->lo.setX(std::max(box.deck->lo.x(), from));
        else
            box.deck.reset();
    }
    bin.origin.setX(from);
    bin.type = {.size = {lengthFromScene(to - from), bin.type.size.width, bin.type.size.height}};
    return scene;
}

/// Seen along `depth` from its high end. Unshaded and light, so that the letters read in any print.
void paintFaceOn(QPainter& painter, const QRectF& area, const SceneContent& scene, int depth) {
    const int across = depth == 0 ? 1 : 0;
    const int up = depth == 2 ? 1 : 2;
    const float rightward = depth == 1 ? -1 : 1;
    const Block space = scene.bins.front().space();
    const double scale = std::min(area.width() / space.size()[across], area.height() / space.size()[up]);
    const auto rectOf = [&](const Block& block) {
        const QVector3D offset = block.centre() - space.centre();
        QRectF rect(0, 0, block.size()[across] * scale, block.size()[up] * scale);
        rect.moveCenter(area.center() + QPointF(rightward * offset[across], -offset[up]) * scale);
        return rect;
    };

    // Straight on, sorting by the near face is exact. New boxes go first even where an earlier one is nearer.
    std::vector<const SceneBox*> boxes;
    for (const SceneBox& box : scene.boxes)
        boxes.push_back(&box);
    std::ranges::stable_sort(boxes, std::greater<>(), [&](const SceneBox* box) {
        return std::pair(box->emphasis != Emphasis::Muted, box->block.hi[depth]);
    });
    Coverage coverage(QSizeF(area.right(), area.bottom()));
    std::vector<const SceneBox*> seen;
    for (const SceneBox* box : boxes) {
        const QPolygonF outline(rectOf(box->block));
        if (!coverage.hides(outline))
            seen.push_back(box);
        if (!box->round || depth != 2)
            coverage.cover(outline);
    }

    painter.setPen(QPen(QColor(text::quiet.ink), 1.2));
    painter.setBrush(Qt::white);
    painter.drawRect(rectOf(space).adjusted(-1, -1, 1, 1));
    painter.setBrush(QColor(ruleInk));
    painter.setPen(Qt::NoPen);
    for (const Obstacle& obstacle : scene.bins.front().type.obstacles)
        painter.drawRect(rectOf(toScene(obstacle.box)));
    std::ranges::reverse(seen);
    for (const SceneBox* box : seen) {
        const QRectF rect = rectOf(box->block);
        const bool earlier = box->emphasis == Emphasis::Muted;
        const double line = std::min(earlier ? 0.5 : 1.2, std::min(rect.width(), rect.height()) / 10);
        painter.setPen(QPen(QColor(earlier ? ruleInk : text::body.ink), line));
        painter.setBrush(earlier ? QColor(0xf7f7f7) : mixed(box->color, Qt::white, 0.45F));
        box->round&& depth == 2 ? painter.drawEllipse(rect) : painter.drawRect(rect);
        const double letters = std::max(1.0, static_cast<double>(box->label.size()));
        const int size = static_cast<int>(std::min({15.0, rect.height() * 0.85, rect.width() / letters}));
        if (!earlier && size >= 6)
            paintLine(painter, rect, box->label, {size, true}, Qt::AlignHCenter);
        if (box->atRisk) {
            const double shrink = std::min({1.0, rect.width() / 32, rect.height() / 22});
            painter.save();
            painter.translate(rect.topLeft());
            painter.scale(shrink, shrink);
            paintWarningSign(painter, {8.5, 7.5});
            painter.restore();
        }
    }

    // Only the gaps that can be seen from here.
    const QColor advice = SceneTheme::paper().advice;
    painter.setPen(QPen(advice, 1, Qt::DashLine));
    painter.setBrush(translucent(advice, 50));
    for (const Restraint& restraint : scene.restraints)
        if (const QRectF rect = rectOf(restraint.block);
            restraint.kind == Restraint::Kind::Filler && std::ranges::none_of(seen, [&](const SceneBox* box) {
                return box->block.hi[depth] > restraint.block.lo[depth] &&
                       rectOf(box->block).contains(rect.center());
            }))
            painter.drawRect(rect);
}

} // namespace

void paintLayer(QPainter& painter, const QRectF& area, const SceneContent& marked, LoadingStep step) {
    paintFaceOn(painter, area, sceneAfter(marked, step), 2);
}

std::vector<StepPicture> stepPicturesOf(const SceneContent& marked, LoadingStep step) {
    const auto scene = std::make_shared<SceneContent>(sceneAfter(marked, step));
    scene->labels = false;
    const BinType& type = scene->bins.front().type;
    std::vector<StepPicture> pictures;
    pictures.push_back({StepText::tr("The load so far"), [scene](QPainter& painter, const QRectF& area) {
                            paintPageView(painter, area, *scene, StandardView::Corner);
                        }});
    if (type.isEntered() && type.size.length > type.size.width * 2)
        pictures.push_back({StepText::tr("Close up"), [scene](QPainter& painter, const QRectF& area) {
                                paintPageView(painter, area, closeUpOf(*scene), StandardView::Corner);
                            }});
    pictures.push_back(
        {type.sideLoading ? StepText::tr("From the open side")
         : type.door      ? StepText::tr("From the door")
                          : StepText::tr("From above"),
         [scene, depth = type.isEntered() ? type.wayOut() : 2](QPainter& painter, const QRectF& area) {
             paintFaceOn(painter, area.adjusted(4, 4, -4, -3), *scene, depth);
         }});
    return pictures;
}

void paintStepPictures(QPainter& painter, const QRectF& area, const SceneContent& marked, LoadingStep step) {
    constexpr double captionHeight = 15;
    const std::vector<StepPicture> pictures = stepPicturesOf(marked, step);
    double left = area.left();
    for (const StepPicture& picture : pictures) {
        const double share = pictures.size() == 2 ? 0.5 : &picture == &pictures.front() ? 0.36 : 0.32;
        const QRectF rect(left, area.top(), area.width() * share, area.height() - captionHeight);
        left = rect.right();
        paintLine(painter, {rect.bottomLeft(), QSizeF(rect.width(), captionHeight)}, picture.caption,
                  text::quiet, Qt::AlignHCenter);
        picture.paint(painter, rect);
    }
}

} // namespace estiva
