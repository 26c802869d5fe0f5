#pragma once

#include "ui/report/load_plan/loading_steps.h"
#include "ui/scene/scene_content.h"

class QPainter;

namespace estiva {

struct StepPicture {
    QString caption;
    std::function<void(QPainter&, const QRectF&)> paint;
};

/// A loading step of a `markedScene`: the load so far, in a long bin a close-up, and last the step's wall or
/// layer straight on, with a letter on each new piece.
std::vector<StepPicture> stepPicturesOf(const SceneContent& marked, LoadingStep step);
/// Those, side by side.
void paintStepPictures(QPainter& painter, const QRectF& area, const SceneContent& marked, LoadingStep step);
/// The step from above only, over the outlines of what it rests on.
void paintLayer(QPainter& painter, const QRectF& area, const SceneContent& marked, LoadingStep step);

} // namespace estiva
