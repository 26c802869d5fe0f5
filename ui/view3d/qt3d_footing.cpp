#include "ui/view3d/qt3d_footing.h"

#include <QCoreApplication>
#include <QDir>
#include <QJsonArray>
#include <QOpenGLContext>
#include <QOpenGLFunctions>
#include <QPluginLoader>
#include <Qt3DRender/QRenderCapabilities>
#include <Qt3DRender/QRenderSettings>

namespace estiva {
namespace {

/// Qt3D ends the process if it cannot load this plugin, and has no public way to ask first.
bool rendererPluginLoads() {
    for (const QString& folder : QCoreApplication::libraryPaths())
        for (const QFileInfo& file : QDir(folder + "/renderers").entryInfoList(QDir::Files)) {
            QPluginLoader plugin(file.filePath());
            if (plugin.metaData().value(u"MetaData")[u"Keys"].toArray().contains(QStringLiteral("opengl")))
                return plugin.instance() != nullptr;
        }
    return false;
}

/// Tries a context like the one that Qt3D will make. Its format may only repeat what was asked for, so the
/// driver's own version string decides whether it is OpenGL ES.
bool hasDesktopOpenGL(QOffscreenSurface& surface) {
    QOpenGLContext trial;
    if (!surface.isValid() || !trial.create() || !trial.makeCurrent(&surface))
        return false;
    const QByteArray version(reinterpret_cast<const char*>(trial.functions()->glGetString(GL_VERSION)));
    trial.doneCurrent();
    return !trial.isOpenGLES() && !version.startsWith("OpenGL ES") &&
           trial.format().version() >= qMakePair(3, 3);
}

} // namespace

void Qt3DFooting::prepareProcess() {
    // The shaders are desktop OpenGL's. Left to choose, Qt takes OpenGL ES from some drivers that have both.
    qputenv("QT3D_RENDERER", "opengl");
    QSurfaceFormat format = QSurfaceFormat::defaultFormat();
    if (format.renderableType() == QSurfaceFormat::OpenGLES)
        return;
    format.setRenderableType(QSurfaceFormat::OpenGL);
    format.setVersion(3, 3);
    format.setProfile(QSurfaceFormat::CoreProfile);
    QSurfaceFormat::setDefaultFormat(format);
}

std::unique_ptr<Qt3DFooting> Qt3DFooting::create() {
    if (!rendererPluginLoads())
        return nullptr;
    auto footing = std::make_unique<Qt3DFooting>();
    if (!hasDesktopOpenGL(footing->surface_))
        return nullptr;
    footing->settings_ = std::make_unique<Qt3DRender::QRenderSettings>();
    return footing;
}

Qt3DFooting::Qt3DFooting() {
    surface_.setFormat(QSurfaceFormat::defaultFormat());
    surface_.create();
}

Qt3DFooting::~Qt3DFooting() = default;

void Qt3DFooting::moveToThread(QThread* thread) {
    surface_.moveToThread(thread);
    if (!settings_)
        return;
    settings_->moveToThread(thread);
    // These belong to the settings, but are not their children.
    settings_->pickingSettings()->moveToThread(thread);
    settings_->renderCapabilities()->moveToThread(thread);
}

Qt3DRender::QRenderSettings* Qt3DFooting::takeSettings() {
    return settings_.release();
}

} // namespace estiva
