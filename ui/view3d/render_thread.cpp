#include "ui/view3d/render_thread.h"

#include "ui/picture/picture.h"
#include "ui/scene/annotations.h"
#include "ui/view3d/qt3d_footing.h"
#include "ui/view3d/qt3d_renderer.h"

#include <QGuiApplication>
#include <QPainter>

namespace estiva {
namespace {

/// Keeps what one frame can hand on to the next.
class FrameMaker {
public:
    explicit FrameMaker(Qt3DFooting* footing)
        : qt3d_(footing ? Qt3DRenderer::create(*footing) : nullptr),
          qt3dWorks_(qt3d_ && drawsTrialPicture(*qt3d_)) {}

    Frame make(const FrameRequest& request) {
        if (request.staging != staging_ || request.theme != theme_) {
            staging_ = request.staging;
            theme_ = request.theme;
            content_ = staging_->content();
            if (qt3dWorks_)
                qt3d_->setSolids(solidsOf(content_, theme_));
        }
        content_.ghosts = staging_->content().ghosts;
        content_.ghosts.insert(content_.ghosts.end(), request.ghosts.begin(), request.ghosts.end());

        QImage image = qt3dWorks_ ? drawWithQt3D(request) : QImage();
        if (image.isNull()) {
            qt3dWorks_ = false;
            image = drawWithPainter(request);
        }
        QPainter painter(&image);
        painter.setFont(request.font);
        paintAnnotations(painter, content_, staging_->picker(), request.camera, theme_);
        painter.end();
        return {image, qt3dWorks_};
    }

private:
    static QSize pixelsOf(const FrameRequest& request) {
        return (request.camera.viewport() * request.pixelRatio).toSize();
    }

    QImage drawWithQt3D(const FrameRequest& request) {
        // A still picture is drawn at twice the size and shrunk, unless the screen is that fine already.
        const bool smooth = !request.draft && request.pixelRatio < 1.75;
        QImage image = qt3d_->render(sceneryOf(content_, request.camera, theme_), request.camera, theme_,
                                     request.pixelRatio * (smooth ? 2 : 1));
        if (smooth && !image.isNull())
            image = image.scaled(pixelsOf(request), Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        image.convertTo(QImage::Format_RGB32);
        image.setDevicePixelRatio(request.pixelRatio);
        return image;
    }

    QImage drawWithPainter(const FrameRequest& request) const {
        QImage image(pixelsOf(request), QImage::Format_RGB32);
        image.setDevicePixelRatio(request.pixelRatio);
        QPainter painter(&image);
        paintBackground(painter, request.camera, theme_);
        paintBodies(painter, content_, request.camera, theme_);
        return image;
    }

    std::unique_ptr<Qt3DRenderer> qt3d_; ///< kept even if it fails: RenderThread::stop says why
    bool qt3dWorks_;
    std::shared_ptr<const Staging> staging_;
    SceneTheme theme_;
    SceneContent content_;
};

} // namespace

RenderThread::RenderThread(bool tryQt3D) : tryQt3D_(tryQt3D) {
    if (!tryQt3D)
        return;
    Qt3DFooting::prepareProcess();
    // Surfaces and contexts point at their screen, and Qt remakes a surface on whichever thread has it once
    // the screen is destroyed. This signal comes while the screen still stands, so all of them end here, and
    // begin again later.
    connect(qGuiApp, &QGuiApplication::screenRemoved, this, [this] {
        stop();
        QMetaObject::invokeMethod(this, &RenderThread::startIfWanted, Qt::QueuedConnection);
    });
    connect(qGuiApp, &QGuiApplication::screenAdded, this, &RenderThread::startIfWanted, Qt::QueuedConnection);
}

RenderThread::~RenderThread() {
    stop();
}

void RenderThread::request(FrameRequest request) {
    {
        const std::lock_guard lock(mutex_);
        pending_ = std::move(request);
    }
    wake_.notify_one();
    startIfWanted();
}

void RenderThread::startIfWanted() {
    if (isRunning() || !pending_ || (tryQt3D_ && !QGuiApplication::primaryScreen()))
        return;
    footing_ = tryQt3D_ ? Qt3DFooting::create() : nullptr;
    if (footing_)
        footing_->moveToThread(this);
    closing_ = false;
    start();
}

void RenderThread::stop() {
    {
        const std::lock_guard lock(mutex_);
        closing_ = true;
    }
    wake_.notify_one();
    wait();
    // Qt3D posts a call to a helper of its own on the GUI thread, which crashes if the renderer is gone by
    // then. So the renderer ends only while this thread waits, and the helper, which it leaves to be deleted
    // later, goes at once.
    if (footing_)
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    footing_.reset();
}

std::optional<FrameRequest> RenderThread::nextRequest() {
    std::unique_lock lock(mutex_);
    wake_.wait(lock, [this] { return pending_ || closing_; });
    return closing_ ? std::nullopt : std::exchange(pending_, std::nullopt);
}

void RenderThread::run() {
    {
        FrameMaker maker(footing_.get());
        while (const auto request = nextRequest()) {
            emit drawn(maker.make(*request));
            QCoreApplication::sendPostedEvents();
        }
    }
    if (footing_)
        footing_->moveToThread(thread());
}

} // namespace estiva
