#pragma once

#include "ui/timeline/piece_list.h"
#include "ui/timeline/step_frame.h"

// What the Steps tab says.
namespace estiva {

/// Rich text on a frame: what was placed and why, what was refused, and why a bin closed.
QString storyOf(const StepFrame& frame);
/// Rich text for when no step is on show.
QString invitationFor(const TracePlayer& player);

/// The allowed candidates come first, then the refused examples.
int candidateCount(const Choice& choice);
const Candidate& candidateAt(const Choice& choice, int row);
PieceRow candidateRow(const Problem& problem, const Choice& choice, int row);
PieceRow stepRow(const Trace& trace, int row);

} // namespace estiva
