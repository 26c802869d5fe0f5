#pragma once

#include <QAction>
#include <QToolButton>

namespace estiva {

/// A button with an action's icon and text, which opens the action's menu if it has one.
inline QToolButton* actionButton(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setAccessibleName(action->iconText());
    return button;
}

} // namespace estiva
