#pragma once

#include <QObject>

#include "ui/scene/camera.h"
#include "ui/scene/scene_content.h"
#include "ui/workbench/workbench.h"

namespace estiva {

/// Shows all bins side by side in the view. A click on a box goes to its bin.
class Overview : public QObject {
    Q_OBJECT

public:
    explicit Overview(Workbench& bench);

private:
    void refresh();
    void show(SceneContent content);
    void leave();

    Workbench& bench_;
    QAction* action_;
    std::optional<Camera> before_; ///< set while the overview has the view
    bool outdated_ = false;
    JobRunner runner_;
};

} // namespace estiva
