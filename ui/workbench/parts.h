#pragma once

#include <QString>

class QAction;
class QLabel;
class QSpinBox;
class QToolButton;
class QWidget;

// The small widgets that every panel is made of. Labels show their text as plain text.
namespace estiva {

QLabel* plainLabel(const QString& text = {});
QLabel* mutedLabel(const QString& text = {});
/// `scale` is of the ordinary font size.
QLabel* headingLabel(const QString& text = {}, double scale = 1);

QToolButton* toolButton(const QString& iconName, const QString& name);
QToolButton* toolButton(QAction* action);
/// Shows the text too, and opens the action's menu if it has one.
QToolButton* actionButton(QAction* action);
/// From 1 to `most`; below 1 it reads `none`. It reports a typed value when the typing is done.
QSpinBox* optionalCountBox(const QString& none, int most);

/// Gives a control its name for screen readers and its tooltip.
void explain(QWidget* control, const QString& name, const QString& tip);
/// The same, with a stable id.
template <class Control>
Control* described(Control* control, const char* id, const QString& name, const QString& tip) {
    control->setObjectName(QLatin1String(id));
    explain(control, name, tip);
    return control;
}
/// `content` in a frameless area that scrolls up and down when it must.
QWidget* scrolling(QWidget* content);

} // namespace estiva
