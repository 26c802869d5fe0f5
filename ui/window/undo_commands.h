#pragma once

#include <QObject>

namespace estiva {

class Workbench;

/// Undo and Redo, each naming its step.
class UndoCommands : public QObject {
    Q_OBJECT

public:
    explicit UndoCommands(Workbench& bench);
};

} // namespace estiva
