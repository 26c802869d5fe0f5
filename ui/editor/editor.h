#pragma once

namespace estiva {

class Workbench;

/// Adds editing the plan by hand: dragging in the view, the Arrange tab and menu, pins and repacking,
/// cut planes and the overview of all bins.
void installEditor(Workbench& bench);

} // namespace estiva
