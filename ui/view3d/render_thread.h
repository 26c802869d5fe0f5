#pragma once

#include "ui/scene/theme.h"
#include "ui/view3d/staging.h"

#include <QFont>
#include <QImage>
#include <QThread>

#include <condition_variable>

namespace estiva {

class Qt3DFooting;

struct FrameRequest {
    std::shared_ptr<const Staging> staging;
    std::vector<Ghost> ghosts;
    Camera camera;
    SceneTheme theme;
    QFont font;
    double pixelRatio = 1;
    bool draft = false; ///< the picture is moving, so speed counts for more than smooth edges
};

struct Frame {
    QImage image;
    bool byQt3D = false;
};

/// Draws frames away from the GUI thread: with Qt3D if it works here, and else with QPainter.
/// Make it and call it on the GUI thread. The thread runs from the first request, and starts afresh when a
/// screen is removed.
class RenderThread : public QThread {
    Q_OBJECT

public:
    explicit RenderThread(bool tryQt3D);
    ~RenderThread() override;

    /// Replaces a request that has not been begun.
    void request(FrameRequest request);

signals:
    void drawn(const estiva::Frame& frame);

protected:
    void run() override;

private:
    void startIfWanted();
    void stop();
    std::optional<FrameRequest> nextRequest();

    bool tryQt3D_;
    std::unique_ptr<Qt3DFooting> footing_;
    std::mutex mutex_;
    std::condition_variable wake_;
    std::optional<FrameRequest> pending_;
    bool closing_ = false;
};

} // namespace estiva
