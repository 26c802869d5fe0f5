#pragma once

class QAction;

namespace estiva {

class Workbench;

/// Adds the command that opens a form with a name for each stop of the list.
QAction* addStopNamesCommand(Workbench& bench);

} // namespace estiva
