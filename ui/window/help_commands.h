#pragma once

#include <QObject>

namespace estiva {

class Workbench;

/// The Help menu.
class HelpCommands : public QObject {
    Q_OBJECT

public:
    explicit HelpCommands(Workbench& bench);

private:
    void showGuide();

    Workbench& bench_;
};

} // namespace estiva
