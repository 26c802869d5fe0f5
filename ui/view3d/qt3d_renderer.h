#pragma once

#include "ui/scene/scenery.h"

#include <QImage>

#include <memory>

namespace estiva {

class Qt3DFooting;

/// Draws scenery with Qt3D into a texture, all boxes in one instanced call, and reads the pixels back.
/// Qt3D does nothing between calls. Make it, use it and destroy it on the footing's thread.
class Qt3DRenderer {
public:
    /// A footing serves one renderer, and must outlive it.
    static std::unique_ptr<Qt3DRenderer> create(Qt3DFooting& footing);
    virtual ~Qt3DRenderer() = default;

    virtual void setSolids(const std::vector<Solid>& solids) = 0;
    /// An image of the camera's viewport times `pixelRatio`; null if the driver fails.
    virtual QImage render(const Scenery& scenery, const Camera& camera, const SceneTheme& theme,
                          double pixelRatio) = 0;
};

/// Qt3D says nothing when it draws nothing, so a new renderer is tried out first.
bool drawsTrialPicture(Qt3DRenderer& renderer);

} // namespace estiva
