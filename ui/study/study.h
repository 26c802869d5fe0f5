#pragma once

namespace estiva {

class Workbench;

/// Adds the actions "study.compare", which runs every algorithm on the list, and "study.generate", which
/// opens a benchmark instance.
void installStudy(Workbench& workbench);

} // namespace estiva
