#include "ui/timeline/step_story.h"

#include "engine/io/wording.h"
#include "ui/report/trace/trace_words.h"
#include "ui/scene/palette.h"

#include <QCoreApplication>

namespace estiva {
namespace {

struct StoryText {
    Q_DECLARE_TR_FUNCTIONS(Steps)
};

/// `text` is rich.
QString storyParagraph(const QString& text) {
    return "<p style='margin:0 0 6px 0'>" + text + "</p>";
}

QString withRefusals(const QString& lead, const Choice& choice) {
    QString text = lead;
    for (const QString& line : refusalLines(choice))
        text += "<br>• " + line.toHtmlEscaped();
    return storyParagraph(text);
}

QString introductionToHv() {
    return storyParagraph(
               StoryText::tr("HV fills one bin at a time. A box may only go at a <b>corner point</b>; an "
                             "empty bin has one.")) +
           storyParagraph(
               StoryText::tr("The <b>envelope</b> (blue) is the boxes with all the space behind, beside and "
                             "under them. HV never goes back into it, so what is empty there is "
                             "<b>waste</b> (red).")) +
           storyParagraph(
               StoryText::tr("At each step HV tries every unpacked item at every corner point, and takes the "
                             "pair that adds the <b>least waste</b>; on a tie, the larger item. When "
                             "nothing fits, it opens the next bin."));
}

QString cornerStory(const StepFrame& frame) {
    const TracedCorner& corner = frame.corners[*frame.corner];
    const QString at = cornerText(corner.at, frame.trace->problem().unit());
    const QString lead = corner.isUsed ? StoryText::tr("This step's box took the corner point %1.").arg(at)
                                       : StoryText::tr("The corner point %1.").arg(at);
    if (!frame.atCorner)
        return storyParagraph(lead);
    const Choice& choice = *frame.atCorner;
    const auto fitting = static_cast<int>(choice.allowedCount);
    QString fits = StoryText::tr("%Ln candidate(s) could go here next.", nullptr, fitting);
    if (corner.isUsed)
        fits = StoryText::tr("%Ln candidate(s) could have gone here.", nullptr, fitting);
    else if (choice.piecesLeft == 0)
        fits = StoryText::tr("Nothing is left to pack.");
    else if (fitting == 0)
        fits = StoryText::tr("Nothing fits here.");
    return withRefusals("<b>" + lead + "</b> " + fits, choice);
}

QString closingStory(const StepFrame& frame) {
    return withRefusals("<b>" + closingSentence(*frame.closing, *frame.trace).toHtmlEscaped() + "</b>",
                        *frame.closing);
}

QString decisionStory(const StepFrame& frame) {
    const Trace& trace = *frame.trace;
    const Choice& choice = *frame.decision;
    const QString step = storyParagraph(stepSentence(trace, frame.position).toHtmlEscaped() + ' ' +
                                        verdictSentence(choice, trace.problem()).toHtmlEscaped());
    const auto allowed =
        static_cast<int>(std::min<std::int64_t>(choice.allowedCount, std::numeric_limits<int>::max()));
    const QString others =
        withRefusals(StoryText::tr("The rules allowed %Ln candidate(s).", nullptr, allowed), choice);
    if (!frame.closing)
        return step + others;
    return frame.closing->moment.bin == frame.moment.bin ? step + closingStory(frame)
                                                         : closingStory(frame) + step;
}

QString loadingStory(const StepFrame& frame) {
    const Trace& trace = *frame.trace;
    if (frame.position == 0)
        return storyParagraph(
            StoryText::tr("This is the order in which a crew loads the finished plan. The corner "
                          "points and the envelope are those of the boxes loaded so far."));
    QString story = storyParagraph(stepSentence(trace, frame.position).toHtmlEscaped());
    if (trace.closes(frame.moment))
        story +=
            storyParagraph("<b>" + StoryText::tr("Bin %L1 is loaded.").arg(frame.moment.bin + 1) + "</b>");
    return story;
}

/// A word or two, for beside a candidate.
QString refusalTitle(Refusal refusal) {
    switch (refusal) {
    case Refusal::Outside:
        return StoryText::tr("No room");
    case Refusal::Door:
        return StoryText::tr("Door");
    case Refusal::FloorOnly:
        return StoryText::tr("Floor only");
    case Refusal::Payload:
        return StoryText::tr("Payload");
    case Refusal::Support:
        return StoryText::tr("Support");
    case Refusal::NotStackable:
        return StoryText::tr("Not stackable");
    case Refusal::MaxLoad:
        return StoryText::tr("Load on top");
    case Refusal::Stop:
        return StoryText::tr("Stop order");
    case Refusal::Obstacle:
    case Refusal::WayIn:
        return StoryText::tr("Obstacle");
    case Refusal::OtherKind:
        return StoryText::tr("Other kind");
    case Refusal::Tiers:
        return StoryText::tr("Tiers");
    case Refusal::Apart:
    case Refusal::ClassLimit:
        return StoryText::tr("Class");
    default:
        return StoryText::tr("Refused");
    }
}

PieceRow rowFor(const Problem& problem, const Placement& placement, const Position& at,
                const QString& number) {
    const QString name = traceItemName(problem, placement.item);
    const Size& size = placement.box.size;
    const LengthUnit unit = problem.unit();
    return {.color = itemColor(problem, placement.item),
            .title = number.isEmpty() ? name : number + ". " + name,
            .detail = StoryText::tr("%1×%2×%3 at %4")
                          .arg(lengthNumber(size.length, unit), lengthNumber(size.width, unit),
                               lengthNumber(size.height, unit), cornerText(at, unit))};
}

} // namespace

QString storyOf(const StepFrame& frame) {
    if (frame.corner)
        return cornerStory(frame);
    if (!frame.decision)
        return loadingStory(frame);
    return frame.position == 0 ? introductionToHv() : decisionStory(frame);
}

QString invitationFor(const TracePlayer& player) {
    if (player.order() == Trace::Order::Decisions)
        return introductionToHv() +
               storyParagraph(StoryText::tr("The finished plan may differ from these decisions: it "
                                            "is put in loading order, and balanced."));
    return storyParagraph(
               player.outcome()
                   ? StoryText::tr("Press Play under the view, or pick a step, to see the plan being loaded.")
                   : StoryText::tr("Once there is a plan, you can play it here step by step.")) +
           storyParagraph(StoryText::tr("The HV method can also show why it put each box where it did."));
}

int candidateCount(const Choice& choice) {
    return static_cast<int>(choice.allowed.size() + choice.refused.size());
}

const Candidate& candidateAt(const Choice& choice, int row) {
    const auto allowed = std::ssize(choice.allowed);
    return row < allowed ? choice.allowed.at(row) : choice.refused.at(row - allowed);
}

PieceRow candidateRow(const Problem& problem, const Choice& choice, int row) {
    const Candidate& candidate = candidateAt(choice, row);
    const bool refused = candidate.refusal != Refusal::None;
    const bool ranked = !refused && row < static_cast<int>(Choice::mostAllowed);
    PieceRow shown = rowFor(problem, candidate.placement, candidate.corner,
                            ranked ? QLocale().toString(row + 1) : QString());
    shown.note = refused ? refusalTitle(candidate.refusal)
                         : '+' + traceVolumeText(candidate.addedWaste, problem.unit());
    if (candidate.chosen)
        shown.note.prepend(QStringLiteral("✓ "));
    shown.tip = candidateNote(candidate, problem.unit());
    shown.strong = candidate.chosen;
    shown.refused = refused;
    return shown;
}

PieceRow stepRow(const Trace& trace, int row) {
    const PieceRef piece = trace.records()[row].piece;
    const Placement& placement = trace.plan().bins[piece.bin].placements[piece.step];
    PieceRow shown = rowFor(trace.problem(), placement, placement.box.at, QLocale().toString(piece.step + 1));
    shown.note = StoryText::tr("Bin %L1").arg(piece.bin + 1);
    return shown;
}

} // namespace estiva
