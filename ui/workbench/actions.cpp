#include "ui/workbench/actions.h"

#include "ui/workbench/icons.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QLineEdit>
#include <QMenu>

namespace estiva {

void finishTyping() {
    QWidget* field = QApplication::focusWidget();
    if (qobject_cast<QLineEdit*>(field) || qobject_cast<QAbstractSpinBox*>(field))
        field->clearFocus();
}

Actions::Actions(QWidget& host) : host_(host) {
    for (const auto& [id, title] : {std::pair{Menu::File, tr("&File")},
                                    {Menu::Export, tr("&Export")},
                                    {Menu::Edit, tr("&Edit")},
                                    {Menu::Plan, tr("&Plan")},
                                    {Menu::Arrange, tr("&Arrange")},
                                    {Menu::View, tr("&View")},
                                    {Menu::Study, tr("&Study")},
                                    {Menu::Help, tr("&Help")}}) {
        menus_[id] = new QMenu(title, &host);
        menus_[id]->setToolTipsVisible(true);
    }
    menu(Menu::Export)->setIcon(icon("export"));
    place(menu(Menu::Export)->menuAction(), Menu::File, 50);
}

QAction* Actions::add(const ActionInfo& info) {
    auto* action = new QAction(icon(info.icon), info.text, &host_);
    action->setObjectName(info.id);
    action->setShortcut(info.shortcut);
    const QString tip = info.tip.isEmpty() ? action->toolTip() : info.tip;
    action->setToolTip(info.shortcut.isEmpty() ? tip
                                               : QStringLiteral("%1 (%2)").arg(
                                                     tip, info.shortcut.toString(QKeySequence::NativeText)));
    if (!actions_.emplace(info.id, action).second)
        qWarning("Two actions have the id %s", qPrintable(info.id));
    connect(action, &QAction::triggered, this, &finishTyping);
    host_.addAction(action);
    place(action, info.menu, info.section);
    return action;
}

QMenu* Actions::addSubmenu(const QString& title, Menu menu, int section) {
    auto* submenu = new QMenu(title, &host_);
    place(submenu->menuAction(), menu, section);
    return submenu;
}

QAction* Actions::find(const QString& id) const {
    const auto found = actions_.find(id);
    return found == actions_.end() ? nullptr : found->second;
}

void Actions::place(QAction* action, Menu id, int section) {
    if (id == Menu::None)
        return;
    // Each section ends in a separator; a menu hides the last of them.
    std::map<int, QAction*>& ends = sectionEnds_[id];
    auto end = ends.lower_bound(section);
    if (end == ends.end() || end->first != section) {
        const QList<QAction*> present = menu(id)->actions();
        const qsizetype at = end == ends.begin() ? 0 : present.indexOf(std::prev(end)->second) + 1;
        end = ends.emplace(section, menu(id)->insertSeparator(present.value(at))).first;
    }
    menu(id)->insertAction(end->second, action);
}

} // namespace estiva
