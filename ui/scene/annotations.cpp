#include "ui/scene/annotations.h"

#include "ui/scene/overlay.h"
#include "ui/scene/palette.h"

#include <QCoreApplication>

#include <algorithm>

namespace estiva {
namespace {

void paintBinMarks(const Overlay& overlay, const SceneBin& bin) {
    const Block space = bin.space();
    const Camera& camera = overlay.camera;
    const SceneTheme& theme = overlay.theme;
    const float pixels = space.size().length() / camera.pixelSize(space.centre());
    if (!overlay.isAhead(bin.bounds()) || pixels < 60)
        return;
    const QVector3D lintel(space.hi.x(), space.centre().y(), space.hi.z());
    if (!bin.title.isEmpty()) {
        overlay.setTextSize(11, true);
        const QVector3D sill(lintel.x(), lintel.y(), bin.base().lo.z());
        overlay.tag(camera.project(sill) + QPointF(0, 12), bin.title, theme.sky, translucent(theme.ink, 220));
    }
    if (pixels < 200)
        return;
    const bool alone = overlay.content.bins.size() == 1;
    if (overlay.content.dimensions && alone)
        paintDimensions(overlay, bin);
    if (bin.balance)
        paintBalance(overlay, bin);
    // Seen straight on, the door needs no name, and the dimensions need the room.
    if (bin.type.sideLoading && alone) {
        overlay.setTextSize(10, true);
        overlay.tag(camera.project({space.centre().x(), space.hi.y(), space.hi.z()}),
                    QCoreApplication::translate("Scene", "Open side"), theme.sky, theme.door);
    } else if (bin.type.door && alone && camera.forward().x() > -0.99F) {
        overlay.setTextSize(10, true);
        QPointF at = camera.project(lintel);
        // In a flat view it would cover the last boxes, so it goes under the door's end of the picture.
        if (camera.projection() == Projection::Orthographic)
            at = camera.project({space.hi.x(), space.lo.y(), bin.bounds().lo.z()}) +
                 QPointF(-14, overlay.content.dimensions ? 24 : 11);
        overlay.tag(at, QCoreApplication::translate("Scene", "Door"), theme.sky, theme.door);
    }
}

void paintCorners(const Overlay& overlay) {
    QPainter& painter = overlay.painter;
    for (const CornerMarker& corner : overlay.content.corners) {
        if (overlay.camera.depth(corner.at) < overlay.camera.nearDepth())
            continue;
        const QPointF at = overlay.camera.project(corner.at);
        // One behind a box shows faintly, so that it can still be found and clicked.
        const bool plain = corner.selected || corner.state == CornerState::Used;
        painter.setOpacity(plain || overlay.picker.sees(overlay.camera, corner.at) ? 1 : 0.35);
        if (corner.selected) {
            painter.setPen(QPen(overlay.theme.accent, 2));
            painter.setBrush(translucent(overlay.theme.accent, 70));
            painter.drawEllipse(at, 11, 11);
        }
        paintCorner(painter, at, corner.state, overlay.theme);
    }
    painter.setOpacity(1);
}

/// Dashes show a gap that the load hides.
void paintFillerMarks(const Overlay& overlay, const Block& gap) {
    if (!overlay.isAhead(gap) || std::ranges::any_of(allSides, [&](Side side) {
            const Quad face = gap.face(side);
            return overlay.picker.sees(overlay.camera, (face[0] + face[2] + gap.centre()) / 3);
        }))
        return;
    overlay.painter.setPen(QPen(overlay.theme.advice, 1, Qt::DashLine));
    for (const Segment& edge : gap.edges())
        if (const QLineF line(overlay.camera.project(edge[0]), overlay.camera.project(edge[1]));
            line.length() > 1)
            overlay.painter.drawLine(line);
}

void paintGhostMarks(const Overlay& overlay, const Ghost& ghost) {
    if (!overlay.isAhead(ghost.block))
        return;
    // Dashes show where it is even when boxes hide it.
    const QColor color = colorOf(ghost.kind, overlay.theme);
    overlay.painter.setPen(QPen(color, 1, Qt::DashLine));
    QPolygonF outline;
    for (const Segment& edge : ghost.block.edges()) {
        const QLineF line(overlay.camera.project(edge[0]), overlay.camera.project(edge[1]));
        overlay.painter.drawLine(line);
        outline << line.p1() << line.p2();
    }
    if (!ghost.note.isEmpty()) {
        overlay.setTextSize(12);
        const QRectF rect = outline.boundingRect();
        // The reason must be read even when the ghost is partly out of the picture.
        const QSizeF picture = overlay.camera.viewport();
        const QPointF anchor(std::clamp(rect.center().x(), 0.0, picture.width()),
                             std::clamp(rect.top() - 8, 0.0, picture.height()));
        overlay.tag(anchor, ghost.note, Qt::white, mixed(color, Qt::black, 0.25F), true);
    }
}

} // namespace

double marginFor(const SceneContent& content) {
    const bool captioned = std::ranges::any_of(content.bins, [](const SceneBin& bin) {
        return !bin.title.isEmpty() || bin.type.isEntered() || bin.type.axles;
    });
    return content.dimensions ? 34 : captioned ? 22 : 10;
}

void paintAnnotations(QPainter& painter, const SceneContent& content, const Picker& picker,
                      const Camera& camera, const SceneTheme& theme) {
    painter.save();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    const Overlay overlay{painter, content, picker, camera, theme};
    for (const Restraint& restraint : content.restraints)
        if (restraint.kind == Restraint::Kind::Filler)
            paintFillerMarks(overlay, restraint.block);
    paintFaceMarks(overlay);
    for (const SceneBin& bin : content.bins)
        paintBinMarks(overlay, bin);
    paintCorners(overlay);
    for (const Ghost& ghost : content.ghosts)
        paintGhostMarks(overlay, ghost);
    painter.restore();
}

void paintCorner(QPainter& painter, QPointF at, CornerState state, const SceneTheme& theme) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(at);
    painter.setPen(QPen(Qt::white, 1.5));
    // Open shapes get their white rim from a wider stroke beneath.
    const auto stroke = [&](const QColor& color, const auto& draw) {
        painter.setBrush(Qt::NoBrush);
        for (const QPen& pen : {QPen(Qt::white, 4.5), QPen(color, 2.2)}) {
            painter.setPen(pen);
            draw();
        }
    };
    switch (state) {
    case CornerState::Live:
        painter.setBrush(theme.accent);
        painter.drawEllipse(QPointF(), 5, 5);
        break;
    case CornerState::New:
        painter.setBrush(QColor(0xe0189a));
        painter.drawPolygon(QPolygonF({{0, -7.5}, {7.5, 0}, {0, 7.5}, {-7.5, 0}}));
        break;
    case CornerState::Used:
        stroke(QColor(0x10141b), [&] { painter.drawEllipse(QPointF(), 6, 6); });
        break;
    case CornerState::Dead:
        stroke(QColor(0x5a6472), [&] {
            painter.drawLine(QLineF(-3, -3, 3, 3));
            painter.drawLine(QLineF(-3, 3, 3, -3));
        });
        break;
    }
    painter.restore();
}

QColor colorOf(VolumeKind kind) {
    return kind == VolumeKind::Envelope ? 0x3d7bf5 : kind == VolumeKind::Waste ? 0xf0483e : 0x9a4df0;
}

QColor colorOf(GhostKind kind, const SceneTheme& theme) {
    // Blue against red, not green against red, which many cannot tell apart.
    return kind == GhostKind::Refused   ? theme.bad
           : kind == GhostKind::Allowed ? theme.accent
                                        : colorOf(VolumeKind::GhostEnvelope);
}

} // namespace estiva
