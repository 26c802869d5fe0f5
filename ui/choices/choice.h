#pragma once

#include "engine/io/wording.h"
#include "ui/document/outcome.h"
#include "ui/workbench/tone.h"

#include <functional>
#include <stop_token>

namespace estiva {

/// One of several things to try. Its spec may be invalid.
struct Alternative {
    QString title;
    ProblemSpec spec;
    QString tip;
};

/// What came of trying an alternative, in words.
struct TriedChoice {
    struct Remark {
        Tone tone = Tone::Warning;
        QString text;
    };

    OutcomePtr outcome; ///< null if nothing could be loaded
    QString headline;
    std::vector<QuoteLine> figures;
    std::vector<Remark> remarks;
};

/// Tries a problem; any thread may call it.
using ChoiceMaker = std::function<TriedChoice(const Problem&, const std::stop_token&)>;

/// A plan of a whole list, in words.
TriedChoice choiceOf(OutcomePtr outcome);
/// Packs the whole list with Best.
TriedChoice packedChoice(const Problem& problem, SolveOptions options, const std::stop_token& stop);
/// Fills one bin with the only item, whatever its quantity. The outcome's list has just the pieces that fit.
TriedChoice filledChoice(const Problem& problem, SolveOptions options, const std::stop_token& stop);

} // namespace estiva
