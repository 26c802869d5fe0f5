#pragma once

#include "engine/model/balance.h"
#include "engine/model/options.h"
#include "engine/model/solution.h"
#include "engine/rules/refusal.h"
#include "engine/securing/tasks.h"

#include <QStringList>

// The engine's values as translated plain text, with numbers in the default QLocale.
namespace estiva {

struct Violation;

/// "1,200", rounded to 0.01 mm or so; `lengthText` adds the unit, if there is one.
QString lengthNumber(Length length, LengthUnit unit);
QString lengthText(Length length, LengthUnit unit);
/// To 1 mm, 0.1 in or 0.01 ft, unless it is tiny: for a centre of gravity or a gap, where more would claim
/// too much.
Length roughly(Length length, LengthUnit unit);
/// To whole kilograms or pounds from 100 up, for the same reason.
Weight roughly(Weight weight, WeightUnit unit);
/// "1,200 × 800 × 950 mm"
QString sizeText(const Size& size, LengthUnit unit);
/// "412.5"; `weightText` adds the unit, and `roughWeightText` rounds `roughly` first.
QString weightNumber(Weight weight, WeightUnit unit);
QString weightText(Weight weight, WeightUnit unit);
QString roughWeightText(Weight weight, WeightUnit unit);
/// "2.81 m³"
QString volumeText(double cubicMetres);
/// The same, but "99.2 ft³" where lengths are in inches or feet.
QString volumeText(double cubicMetres, LengthUnit unit);
/// "87.5%" for 0.875
QString percentText(double share);
QString costText(Cost cost);
/// "Millimetres", or "No unit"
QString unitTitle(LengthUnit unit);
/// "40 ft high cube" for the preset "40hc"; other equipment has its own name.
QString titleOf(const BinType& bin);
QString titleOf(Algorithm algorithm);
/// "Drum", "Only its own kind"
QString titleOf(Form form);
QString titleOf(Carries carries);
/// A title as it is written in the middle of a sentence.
QString inSentence(const QString& title);
/// A user's name or label, in quotation marks.
QString inQuotes(const std::string& text);
/// A few words for each rule on what may stand on it, beyond weight; and for its group and its class.
QStringList stackingNotes(const ItemType& item);
QStringList labelNotes(const ItemType& item);
/// A rule on classes, as a sentence.
QString describe(const ClassPair& pair);
QString describe(const ClassLimit& limit, WeightUnit unit);
/// "Keep upright"
QString rotationTitle(Orientations orientations);

/// Without its subject, for a cell's tooltip: "The width must be above zero."
QString describe(const Flaw& flaw, WeightUnit unit = WeightUnit::Kilogram);
/// With its subject: "Row 3 (Valve): The width must be above zero."
QString describe(const Flaw& flaw, const ProblemSpec& spec);

/// For files and scripts, never translated: "too_large".
QString idOf(LeftOutReason reason);
/// A few words: "Will not pass the door"
QString describe(LeftOutReason reason);
/// The precise reason, with the figures that decide it, without the item's name.
QString describe(const LeftOut& leftOut, const Problem& problem);

/// Why a box may not go somewhere, as a clause: "it would not have enough support"
QString describe(Refusal refusal);
/// A sentence that names the items.
QString describeRule(const Violation& violation, const Problem& problem, const Plan& plan);
/// A sentence that names the bin, the step and the items.
QString describe(const Violation& violation, const Problem& problem, const Plan& plan);
/// A sentence with the figures, without the bin's number.
QString describe(BalanceWarning warning, const Balance& balance, const BinType& bin, WeightUnit unit);

/// What a solution that is `optimal` has been proved to be: "Fewest containers possible".
QString proofText(const Problem& problem, const Plan& plan);

/// For files and scripts, never translated: "tips", "slides", or empty.
QString idOf(Risk risk);
/// "Could tip over unless it is secured"; empty for no risk.
QString describe(Risk risk);
/// An instruction with its place, without the bin's number.
QString describe(const SecuringTask& task, const Problem& problem, const PackedBin& bin);
QStringList describe(const std::vector<SecuringTask>& tasks, const Problem& problem, const PackedBin& bin);
/// Says that the advice is no lashing calculation. It goes wherever the advice does.
QString securingCaveat();
/// "Bin 1: …" for bin 0.
QString inBin(int bin, const QString& sentence);
/// "Pallet 7" for 7.
QString palletTitle(int number);

/// "by road"
QString freightText(Freight freight);

/// A figure for a quote, and what it is called.
struct QuoteLine {
    QString title, value;
};
/// Those of pallets, loading metres, gross weight and chargeable weight that say something of this plan.
std::vector<QuoteLine> quoteOf(const Problem& problem, const Plan& plan);

struct PlanWarning {
    int bin = -1; ///< from 0; -1 for the whole plan
    bool breaksRule = false;
    QString text; ///< names the bin
};

/// The groups that are in several bins, though the rules would keep each in one.
std::vector<PlanWarning> groupWarnings(const Problem& problem, const Plan& plan);
/// The rules on groups and classes that have nothing to act on, most likely by a slip.
QStringList idleRules(const ProblemSpec& spec);

/// What must be said wherever the plan goes: the rules it breaks (this runs the checker), then the groups
/// that are split, and the bins that are out of balance or over an axle limit.
std::vector<PlanWarning> planWarnings(const Problem& problem, const Plan& plan);

} // namespace estiva
