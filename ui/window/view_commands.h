#pragma once

#include <QObject>

namespace estiva {

class Theme;
class Workbench;

/// The View menu and the view's toolbar: camera, colours, bins, panels, theme and language.
class ViewCommands : public QObject {
    Q_OBJECT

public:
    ViewCommands(Workbench& bench, Theme& theme);

private:
    void addCamera();
    void addLayers();
    void addColours();
    void addBins();
    void addPanels();
    void addThemes(Theme& theme);
    void addLanguages();
    void focusNextArea();

    Workbench& bench_;
};

} // namespace estiva
