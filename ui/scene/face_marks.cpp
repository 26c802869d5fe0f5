#include "ui/scene/overlay.h"
#include "ui/scene/palette.h"
#include "ui/scene/scenery.h"
#include "ui/scene/warning_sign.h"

#include <algorithm>

namespace estiva {
namespace {

/// A face as a sheet to write on.
struct FaceSheet {
    QVector3D centre, across, down, normal; ///< `across` and `down` span the whole face
    QPointF acrossPixels, downPixels;

    double area() const { return acrossPixels.x() * downPixels.y() - acrossPixels.y() * downPixels.x(); }
    QSizeF size() const { return {QLineF({}, acrossPixels).length(), QLineF({}, downPixels).length()}; }
};

FaceSheet sheetOf(const Block& block, Side side, const Camera& camera) {
    FaceSheet sheet{.normal = side.normal()};
    const QVector3D right = camera.right();
    const int level = std::abs(right.x()) > std::abs(right.y()) ? 0 : 1;
    const QVector3D across = side.axis == 2 ? Side{level, right[level] > 0}.normal()
                                            : QVector3D::crossProduct({0, 0, 1}, sheet.normal);
    sheet.centre = block.centre() + sheet.normal * block.size() / 2;
    sheet.across = across * block.size();
    sheet.down = QVector3D::crossProduct(across, sheet.normal) * block.size();
    const auto span = [&](const QVector3D& extent) {
        return camera.project(sheet.centre + extent / 2) - camera.project(sheet.centre - extent / 2);
    };
    sheet.acrossPixels = span(sheet.across);
    sheet.downPixels = span(sheet.down);
    return sheet;
}

/// The largest face that is wholly in view and has at least `least` square pixels.
std::optional<FaceSheet> bestSheet(const Overlay& overlay, const SceneBox& box, double least) {
    // On a drum only the lid is flat.
    const QVector3D inset = box.round ? box.block.size() * QVector3D(0.13F, 0.13F, 0) : QVector3D();
    const Block block{box.block.lo + inset, box.block.hi - inset};
    std::optional<FaceSheet> best;
    for (const Side side : allSides) {
        if ((box.round && side.axis != 2) || !overlay.camera.faces(block.face(side)[0], side.normal()))
            continue;
        const FaceSheet sheet = sheetOf(block, side, overlay.camera);
        const auto seen = [&](const QPointF& place) {
            return overlay.picker.sees(overlay.camera, sheet.centre +
                                                           sheet.across * static_cast<float>(place.x()) +
                                                           sheet.down * static_cast<float>(place.y()));
        };
        constexpr std::array<QPointF, 5> probes{
            {{0, 0}, {-0.42, -0.35}, {0.42, -0.35}, {-0.42, 0.35}, {0.42, 0.35}}};
        if (sheet.area() > (best ? best->area() : least) && std::ranges::all_of(probes, seen))
            best = sheet;
    }
    return best;
}

void paintLabel(const Overlay& overlay, const FaceSheet& sheet, const SceneBox& box) {
    QPainter& painter = overlay.painter;
    const QSizeF size = sheet.size();
    const QRectF room = QRectF(QPointF(-size.width() / 2, -size.height() / 2), size).adjusted(2, 1, -2, -1);
    if (room.width() < 16 || room.height() < 9)
        return;
    painter.setPen(box.emphasis == Emphasis::Selected ? QColor(Qt::black)
                                                      : inkOn(shaded(box.color, sheet.normal)));
    QString text = box.label.simplified();
    constexpr int flags = Qt::AlignCenter | Qt::TextWordWrap;
    bool fits = false;
    for (const int pixels : {14, 11, 9}) {
        overlay.setTextSize(pixels);
        fits = room.contains(painter.boundingRect(room, flags, text));
        if (fits)
            break;
    }
    if (!fits)
        text = QFontMetricsF(painter.font()).elidedText(text, Qt::ElideRight, room.width());

    const QPointF x = sheet.acrossPixels / size.width();
    const QPointF y = sheet.downPixels / size.height();
    const QPointF centre = overlay.camera.project(sheet.centre);
    painter.save();
    painter.setTransform({x.x(), x.y(), y.x(), y.y(), centre.x(), centre.y()}, true);
    painter.drawText(room, (fits ? flags : int{Qt::AlignCenter}) | Qt::TextDontClip, text);
    painter.restore();
}

void paintPin(const Overlay& overlay, const FaceSheet& sheet) {
    QPainter& painter = overlay.painter;
    const double radius = std::clamp(std::sqrt(sheet.area()) / 7, 1.8, 4.5);
    const QPointF point = overlay.camera.project(sheet.centre + sheet.across * 0.25F - sheet.down * 0.2F);
    const QPointF head = point + QPointF(0.7, -2.2) * radius;
    painter.setPen(QPen(QColor(0x10141b), 1.3));
    painter.drawLine(point, head);
    painter.setBrush(QColor(0x10141b));
    painter.setPen(QPen(Qt::white, 1));
    painter.drawEllipse(head, radius, radius);
}

void paintRisk(const Overlay& overlay, const FaceSheet& sheet, bool besideLabel) {
    QPainter& painter = overlay.painter;
    const double scale = std::clamp(std::sqrt(sheet.area()) / (besideLabel ? 40 : 24), 0.5, 1.2);
    const QVector3D offset = besideLabel ? (sheet.across + sheet.down) * -0.28F : QVector3D();
    painter.save();
    painter.translate(overlay.camera.project(sheet.centre + offset));
    painter.scale(scale, scale);
    paintWarningSign(painter, {});
    painter.restore();
}

} // namespace

void paintFaceMarks(const Overlay& overlay) {
    const QRectF picture = QRectF({}, overlay.camera.viewport()).adjusted(-200, -200, 200, 200);
    for (const SceneBox& box : overlay.content.boxes) {
        const bool labelled = overlay.content.labels && box.emphasis != Emphasis::Muted;
        const bool marked = box.pinned || box.atRisk;
        if (!labelled && !marked)
            continue;
        const double least = marked ? 60 : 220;
        const double span = box.block.size().length() / overlay.camera.pixelSize(box.block.centre());
        if (span * span / 2 < least || !picture.contains(overlay.camera.project(box.block.centre())) ||
            !overlay.isAhead(box.block))
            continue;
        const auto sheet = bestSheet(overlay, box, least);
        if (sheet && labelled)
            paintLabel(overlay, *sheet, box);
        if (sheet && box.atRisk)
            paintRisk(overlay, *sheet, labelled);
        if (sheet && box.pinned)
            paintPin(overlay, *sheet);
    }
}

} // namespace estiva
