#pragma once

namespace estiva {

class Workbench;

/// Adds the timeline under the view and the Steps tab beside it, which play HV's decisions or any plan's
/// loading order. Their actions have ids that start with "timeline.".
void installTimeline(Workbench& workbench);

} // namespace estiva
