#pragma once

#include <QWidget>

class QComboBox;
class QProgressBar;
class QPushButton;
class QStackedWidget;
class QToolButton;

namespace estiva {

class Workbench;

/// The aim, the method, the effort, "keep improving", and the Pack button that becomes Stop.
class PackBar : public QWidget {
    Q_OBJECT

public:
    explicit PackBar(Workbench& bench);

signals:
    /// The user asked to pack a list that cannot be packed.
    void refused();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void packOrStop();
    void keepImproving();
    void readOptions();
    void showOptions();
    void showState();
    void announce();

    Workbench& bench_;
    QAction *pack_, *improve_;
    QComboBox *aim_, *method_, *effort_;
    QProgressBar* progress_;
    QStackedWidget* improveOrProgress_;
    QToolButton* improveButton_;
    QPushButton* button_;
};

} // namespace estiva
