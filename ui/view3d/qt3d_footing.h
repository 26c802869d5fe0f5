#pragma once

#include <QOffscreenSurface>

#include <memory>

namespace Qt3DRender {
class QRenderSettings;
}

namespace estiva {

/// The parts of a Qt3D renderer that only the GUI thread may make: the surface, and the render settings,
/// which make one of their own to ask the driver. On Wayland and Windows such a surface is a window.
class Qt3DFooting {
public:
    /// Sets the process's back end for Qt3D, and its format for contexts. Call it before any is made.
    static void prepareProcess();
    /// Null if there is no desktop OpenGL 3.3, or Qt3D lacks its plugin for it. Call it on the GUI thread,
    /// and destroy the result there.
    static std::unique_ptr<Qt3DFooting> create();

    Qt3DFooting();
    ~Qt3DFooting();

    /// Call it on the thread that has the footing now.
    void moveToThread(QThread* thread);
    QOffscreenSurface& surface() { return surface_; }
    /// The caller owns them.
    Qt3DRender::QRenderSettings* takeSettings();

private:
    QOffscreenSurface surface_;
    std::unique_ptr<Qt3DRender::QRenderSettings> settings_;
};

} // namespace estiva
