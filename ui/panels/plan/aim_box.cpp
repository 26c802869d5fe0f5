#include "ui/panels/plan/aim_box.h"

#include "ui/document/document.h"
#include "ui/workbench/parts.h"

namespace estiva {
namespace {

/// The aim that all the equipment has by itself; empty if its kinds differ.
std::optional<Aim> suitedAim(const std::vector<BinType>& bins) {
    const Aim first = bins.empty() ? Aim::Steady : Rules().aimIn(bins.front());
    const auto agrees = [first](const BinType& bin) { return Rules().aimIn(bin) == first; };
    return std::ranges::all_of(bins, agrees) ? std::optional(first) : std::nullopt;
}

} // namespace

AimBox::Words AimBox::wordsFor(Aim aim) {
    switch (aim) {
    case Aim::Steady:
        return {tr("a steady ride"),
                tr("A load that stays put: against the front wall, low, level and without holes.")};
    case Aim::Low:
        return {tr("least height"), tr("The lowest load.")};
    case Aim::Short:
        return {tr("least length"), tr("The fewest loading metres in the last load.")};
    case Aim::Small:
        return {tr("smallest box"),
                tr("The smallest box around the cargo. The equipment is only an upper limit.")};
    case Aim::Even:
        return {tr("even weights"), tr("The same weight in every load.")};
    case Aim::None:
        break;
    }
    return {tr("bin count only"),
            tr("For benchmarks: the run ends with the fewest bins, and gives no securing advice.")};
}

AimBox::AimBox(Document& document) : document_(document) {
    setSizeAdjustPolicy(QComboBox::AdjustToContents);
    described(this, "aim", tr("Pack for"),
              tr("What the spare room is spent on, once the plan needs the least equipment."));
    connect(this, &QComboBox::activated, this, &AimBox::readAim);
    for (const auto signal : {&Document::rulesChanged, &Document::binsChanged})
        connect(&document, signal, this, &AimBox::showAim);
    showAim();
}

void AimBox::readAim() {
    const ProblemSpec& spec = document_.spec();
    const auto aim = currentData().value<std::optional<Aim>>();
    const std::optional<Aim> suited = suitedAim(spec.bins);
    if (aim == (spec.rules.aim ? spec.rules.aim : suited))
        return;
    Rules rules = spec.rules;
    rules.aim = aim == suited ? std::nullopt : aim;
    document_.setRules(rules, tr("Change what to pack for"));
    emit chosen();
}

void AimBox::showAim() {
    const ProblemSpec& spec = document_.spec();
    const std::optional<Aim> suited = suitedAim(spec.bins);
    const std::optional<Aim> current = spec.rules.aim ? spec.rules.aim : suited;
    clear();
    const auto offer = [&](std::optional<Aim> aim, const Words& words) {
        addItem(words.title, QVariant::fromValue(aim));
        setItemData(count() - 1, words.tip, Qt::ToolTipRole);
        if (aim == current)
            setCurrentIndex(count() - 1);
    };
    if (!suited)
        offer(std::nullopt, {tr("what suits each"),
                             tr("A steady ride where there is a door, and the least height elsewhere.")});
    for (const AimInfo& info : aims())
        if (info.aim != Aim::None || current == Aim::None || spec.unit == LengthUnit::None)
            offer(info.aim, wordsFor(info.aim));
}

} // namespace estiva
