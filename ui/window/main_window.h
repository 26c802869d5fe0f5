#pragma once

#include <QMainWindow>

class QToolButton;

namespace estiva {

class Opener;
class ProjectKeeper;
class Theme;
class Workbench;

/// The workbench with every feature plugged in, under the menus and the toolbar.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Theme& theme);
    ~MainWindow() override;

    Workbench& workbench() const { return *bench_; }
    ProjectKeeper& keeper() const { return *keeper_; }
    Opener& opener() const { return *opener_; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addBars();
    void showTitle();
    void restoreLayout();
    void saveLayout() const;

    Workbench* bench_;
    ProjectKeeper* keeper_;
    Opener* opener_;
    QWidget* packBar_ = nullptr;
    QToolButton* samples_ = nullptr;
    bool mayClose_ = false;
};

} // namespace estiva
