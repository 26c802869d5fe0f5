#include "ui/window/undo_commands.h"

#include "ui/workbench/workbench.h"

namespace estiva {

UndoCommands::UndoCommands(Workbench& bench) : QObject(&bench) {
    QUndoStack& steps = bench.document().undoStack();
    QAction* undo =
        bench.commands().add({"edit.undo", tr("&Undo"), {}, "undo", QKeySequence::Undo, Menu::Edit, 10},
                             &steps, &QUndoStack::undo);
    QAction* redo =
        bench.commands().add({"edit.redo", tr("&Redo"), {}, "redo", tr("Ctrl+Shift+Z"), Menu::Edit, 10},
                             &steps, &QUndoStack::redo);
    redo->setShortcuts({redo->shortcut(), tr("Ctrl+Y")});
    const auto follow = [&steps, undo, redo] {
        undo->setEnabled(steps.canUndo());
        redo->setEnabled(steps.canRedo());
        undo->setText(steps.canUndo() ? tr("&Undo: %1").arg(steps.undoText().replace(u'&', "&&"))
                                      : tr("&Undo"));
        redo->setText(steps.canRedo() ? tr("&Redo: %1").arg(steps.redoText().replace(u'&', "&&"))
                                      : tr("&Redo"));
    };
    connect(&steps, &QUndoStack::indexChanged, this, follow);
    follow();
}

} // namespace estiva
