#include "ui/panels/plan/bin_summary.h"

#include "engine/io/wording.h"
#include "engine/model/figures.h"
#include "ui/panels/equipment/catalogue.h"
#include "ui/panels/plan/meter.h"
#include "ui/workbench/parts.h"
#include "ui/workbench/tone.h"

#include <QLabel>
#include <QVBoxLayout>

namespace estiva {
namespace {

void showWeight(Meter& meter, Weight weight, Weight limit) {
    const auto whole = [](Weight exact) {
        return exact < kilograms(100) ? exact : kilograms(std::llround(exact.real() / kilograms(1).real()));
    };
    meter.setShare(BinSummary::tr("%1 of %2").arg(weightText(whole(weight)), weightText(limit)),
                   weight.real() / limit.real(), weight > limit);
}

} // namespace

BinSummary::BinSummary()
    : title_(headingLabel()), space_(new Meter(tr("Fill"), tr("The cargo's volume over the bin's."))),
      payload_(new Meter(tr("Payload"), tr("The cargo's weight against the bin's limit."))),
      length_(new Meter(tr("Length used"), tr("How far the cargo reaches from the front wall."))),
      along_(new Meter(tr("Balance, lengthwise"), {})), across_(new Meter(tr("Balance, across"), {})),
      front_(
          new Meter(tr("Front axle"), tr("The load on the kingpin or front axle, with the empty vehicle."))),
      rear_(new Meter(tr("Rear axles"), tr("The load on the rear axles, with the empty vehicle."))) {
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(5);
    layout->addWidget(title_);
    for (Meter* meter : {space_, payload_, length_, along_, across_, front_, rear_})
        layout->addWidget(meter);
}

void BinSummary::showBin(const Problem& problem, const PackedBin& bin, int index) {
    const BinType& type = problem.bin(bin.type);
    const BinFigures figures = figuresOf(problem, bin);
    title_->setText(tr("Bin %L1 · %2").arg(index + 1).arg(titleOf(type)));
    space_->setShare(percentText(figures.fill), figures.fill);
    payload_->setVisible(type.payload.has_value());
    if (type.payload)
        showWeight(*payload_, figures.weight, *type.payload);
    length_->setVisible(type.door.has_value());
    length_->setShare(lengthText(figures.usedLength, problem.unit()),
                      figures.usedLength.real() / type.space().length.real());
    showBalance(balanceOf(problem, bin), type, problem.unit());
}

void BinSummary::showBalance(const std::optional<Balance>& balance, const BinType& type, LengthUnit unit) {
    for (Meter* meter : {along_, across_})
        meter->setVisible(balance.has_value());
    for (Meter* meter : {front_, rear_})
        meter->setVisible(balance && balance->axles);
    if (!balance)
        return;
    const auto rounded = [unit](Length length) {
        return lengthText(length < millimetres(100)
                              ? length
                              : millimetres(std::llround(length.real() / millimetres(1).real())),
                          unit);
    };
    const QString tip =
        tr("The centre of gravity is %1 from the front wall, %2 from the side and %3 above the floor. "
           "It should be within %4 of the middle: the green band.")
            .arg(rounded(balance->centre.x), rounded(balance->centre.y), rounded(balance->centre.z),
                 percentText(balanceBand));
    const auto showOffset = [&](Meter* meter, double offset, BalanceWarning warning) {
        meter->setToolTip(plainTip(tip));
        meter->setOffset(tr("%1 off centre").arg(percentText(std::abs(offset))), offset, balanceBand,
                         std::ranges::count(balance->warnings, warning) > 0);
    };
    showOffset(along_, balance->lengthwise, BalanceWarning::Lengthwise);
    showOffset(across_, balance->across, BalanceWarning::Across);
    if (balance->axles) {
        showWeight(*front_, balance->axles->front, type.axles->front.limit);
        showWeight(*rear_, balance->axles->rear, type.axles->rear.limit);
    }
}

} // namespace estiva
