#pragma once

namespace estiva {

class CargoPanel;
class PackBar;
class Workbench;

struct Panels {
    CargoPanel* cargo;
    PackBar* packBar; ///< has no place in the workbench: the caller gives it one
};

/// Adds the cargo, equipment, rules, summary and problems panels, and their commands.
Panels installPanels(Workbench& bench);

} // namespace estiva
