#pragma once

namespace estiva {

class Workbench;

/// Adds the commands that try several things side by side: "Compare" and "How many fit?".
void installChoices(Workbench& bench);

} // namespace estiva
