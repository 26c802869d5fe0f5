#include "ui/report/views.h"

#include "ui/picture/picture.h"
#include "ui/report/cargo_words.h"
#include "ui/stage/annotations.h"
#include "ui/stage/scene_builder.h"

#include <QPainter>

namespace estiva {

SceneContent markedScene(const Problem& problem, const PackedBin& bin, int index) {
    SceneContent content = sceneOf(problem, bin, index, {.labels = true});
    for (SceneBox& box : content.boxes) {
        box.label = CargoWords::markOf(box.item);
        box.pinned = false;
    }
    return content;
}

SceneContent sceneAfter(const SceneContent& marked, LoadingStep step) {
    SceneContent content = marked;
    content.bins.front().balance.reset();
    content.boxes.resize(step.end);
    for (int piece = 0; piece < step.end; ++piece) {
        SceneBox& box = content.boxes[piece];
        box.emphasis = piece < step.first ? Emphasis::Muted : Emphasis::Chosen;
        // Paler than any cargo's colour prints in grey.
        if (piece < step.first) {
            box.color = Qt::white;
            box.label.clear();
        }
    }
    return content;
}

void paintView(QPainter& painter, QPointF corner, const SceneContent& content, const Camera& camera) {
    painter.save();
    painter.translate(corner);
    painter.setFont(text::body.font());
    paintScene(painter, content, camera, SceneTheme::paper());
    painter.restore();
}

void paintView(QPainter& painter, const QRectF& area, const SceneContent& content, StandardView view) {
    const double margin = std::min({marginFor(content), area.width() / 4, area.height() / 4});
    paintView(painter, area.topLeft(), content, Camera(view, content.bounds(), area.size(), margin));
}

} // namespace estiva
