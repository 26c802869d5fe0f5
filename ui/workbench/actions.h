#pragma once

#include <QAction>
#include <QKeySequence>

#include <map>

class QMenu;

namespace estiva {

/// `Export` is a submenu of `File`. `Arrange` is for editing the plan by hand.
enum class Menu { None, File, Export, Edit, Plan, Arrange, View, Study, Help };

struct ActionInfo {
    QString id;   ///< stable, such as "plan.pack"; also the action's object name
    QString text; ///< with its & mnemonic
    QString tip;  ///< a plain sentence; the shortcut is added to it
    QString icon; ///< see icons.h
    QKeySequence shortcut;
    Menu menu = Menu::None;
    int section = 50; ///< sections go in rising order with a line between; in one, as added
};

/// Makes the field that is being typed in hand over its text. Every command does this first.
void finishTyping();

/// Every command of the window, registered once. Shortcuts work throughout the window.
class Actions : public QObject {
    Q_OBJECT

public:
    explicit Actions(QWidget& host);

    QAction* add(const ActionInfo& info);
    /// Also connects `triggered` to `call` for as long as `context` lives.
    template <class Context, class Call>
    QAction* add(const ActionInfo& info, const Context* context, Call call) {
        QAction* action = add(info);
        connect(action, &QAction::triggered, context, std::move(call));
        return action;
    }
    QMenu* addSubmenu(const QString& title, Menu menu, int section);

    /// Null if there is none.
    QAction* find(const QString& id) const;
    const std::map<QString, QAction*>& all() const { return actions_; }
    QMenu* menu(Menu menu) const { return menus_.at(menu); }

private:
    void place(QAction* action, Menu menu, int section);

    QWidget& host_;
    std::map<QString, QAction*> actions_;
    std::map<Menu, QMenu*> menus_;
    std::map<Menu, std::map<int, QAction*>> sectionEnds_;
};

} // namespace estiva
