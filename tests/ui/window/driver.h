#pragma once

#include <QApplication>
#include <QMessageBox>
#include <QTemporaryDir>
#include <QTimer>

#include "resources/translations.h"
#include "ui/window/main_window.h"
#include "ui/window/theme.h"
#include "ui/workbench/workbench.h"

namespace estiva {
class CargoTable;
class ChoiceBoard;
class ChoiceCard;
} // namespace estiva

namespace estiva::testing {

/// Long enough for a busy machine with sanitizers.
inline constexpr int patience = 120'000;

/// Clicks the button whose text starts so; false if none is on show and enabled.
[[nodiscard]] bool click(const QWidget& within, const QString& text);
/// The labels, tips, choices and rows of a widget and all in it, but for menus and the widgets that are
/// named.
QStringList textsIn(const QWidget& widget, const QStringList& skipped = {});
/// Null if there is none.
ChoiceCard* cardOf(const ChoiceBoard& board, const QString& title);

/// The whole window on show, with a folder for its files.
class Driver {
public:
    Driver();

    Workbench& bench() const { return window.workbench(); }
    Document& document() const { return bench().document(); }
    CargoTable& table() const;
    void trigger(const QString& id) const;

    QString write(const QString& name, const QByteArray& bytes) const;
    /// Opens three kinds of carton, with HV as the method.
    [[nodiscard]] bool openCartons();
    /// Clicks Pack and waits for the plan and its picture.
    [[nodiscard]] bool pack();
    [[nodiscard]] bool waitUntilIdle();
    QString headline() const;
    /// Saves the load plan through its preview, and returns the PDF's text.
    QString printedPlan();
    /// Types into a cell with the keyboard.
    void type(int row, ListField field, const QString& text) const;

    /// Calls `answer` for the next modal dialog of this type, when it shows.
    template <class Dialog>
    void whenAsked(std::function<void(Dialog&)> answer) {
        auto* watch = new QTimer(&window);
        QObject::connect(watch, &QTimer::timeout, watch, [watch, answer] {
            if (auto* dialog = qobject_cast<Dialog*>(QApplication::activeModalWidget())) {
                watch->stop();
                answer(*dialog);
            }
        });
        watch->start(10);
    }
    /// Presses the button with this role in the next message box, and keeps its text in `said`.
    void willAnswer(QMessageBox::ButtonRole role);
    /// Names a file of the folder in the next file dialog, and returns its path.
    QString willChoose(const QString& name);

    Translations english{"en"};
    QTemporaryDir folder;
    Theme theme;
    MainWindow window{theme};
    QString said;
};

} // namespace estiva::testing
