#include "ui/panels/plan/bin_summary.h"

#include "engine/io/bin_words.h"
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

void showWeight(Meter& meter, Weight weight, Weight limit, WeightUnit unit, bool tooLight = false) {
    meter.setShare(BinSummary::tr("%1 of %2").arg(roughWeightText(weight, unit), weightText(limit, unit)),
                   weight.real() / limit.real(), weight > limit || tooLight);
}

} // namespace

BinSummary::BinSummary()
    : title_(headingLabel()), outside_(mutedLabel()),
      space_(new Meter(tr("Fill"), tr("The share of the load space that the cargo takes."))),
      payload_(new Meter(tr("Payload"), tr("The cargo's weight against the most that may be loaded."))),
      length_(new Meter(tr("Length used"), tr("How far the cargo reaches from the front wall."))),
      along_(new Meter(tr("Balance, lengthwise"), {})), across_(new Meter(tr("Balance, across"), {})),
      height_(new Meter(tr("Centre of gravity"), {})),
      front_(
          new Meter(tr("Front axle"), tr("The load on the kingpin or front axle, with the empty vehicle."))),
      rear_(new Meter(tr("Rear axles"), tr("The load on the rear axles, with the empty vehicle."))),
      steering_(new Meter(tr("Steering axle"),
                          tr("The load on the tractor's steering axle, with its own weight."))),
      drive_(new Meter(tr("Drive axle"), {})) {
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(5);
    layout->addWidget(title_);
    layout->addWidget(outside_);
    outside_->setWordWrap(true);
    for (Meter* meter :
         {space_, payload_, length_, along_, across_, height_, steering_, drive_, front_, rear_})
        layout->addWidget(meter);
}

void BinSummary::showBin(const Problem& problem, const PackedBin& bin, int index) {
    const BinType& type = problem.bin(bin.type);
    const BinFigures figures = figuresOf(problem, bin);
    title_->setText(BinWords(problem, bin.type).title(index) + QStringLiteral(" · ") + titleOf(type));
    outside_->setText(tr("Cargo: %1").arg(sizeText(figures.outerSize, problem.unit())));
    outside_->setVisible(figures.pieces > 0);
    space_->setShare(percentText(figures.fill), figures.fill);
    payload_->setVisible(type.payload.has_value());
    if (type.payload)
        showWeight(*payload_, figures.carried, *type.payload, problem.weightUnit());
    length_->setVisible(type.isEntered());
    length_->setShare(lengthText(figures.usedLength, problem.unit()),
                      figures.usedLength.real() / type.space().length.real());
    const std::optional<Balance> balance = balanceOf(problem, bin);
    showBalance(balance, type, problem.unit());
    showAxles(balance, type, problem.weightUnit());
}

void BinSummary::showBalance(const std::optional<Balance>& balance, const BinType& type, LengthUnit unit) {
    // Along a vehicle, the axles tell whether the weight is in the right place.
    along_->setVisible(balance && !balance->axles);
    for (Meter* meter : {across_, height_})
        meter->setVisible(balance.has_value());
    if (!balance)
        return;
    const auto rounded = [unit](Length length) { return lengthText(roughly(length, unit), unit); };
    const QString place =
        tr("The centre of gravity is %1 from the front wall, %2 from the side and %3 above the floor.")
            .arg(rounded(balance->centre.x), rounded(balance->centre.y), rounded(balance->centre.z));
    const QString band =
        tr("It should be within %1 of the middle: the green band.").arg(percentText(balanceBand));
    const auto showOffset = [&](Meter* meter, double offset, bool banded, BalanceWarning warning) {
        meter->setToolTip(plainTip(banded ? place + u' ' + band : place));
        meter->setOffset(tr("%1 off centre").arg(percentText(std::abs(offset))), offset,
                         banded ? balanceBand : 0, balance->warns(warning));
    };
    showOffset(along_, balance->lengthwise, bandsLengthwise(type, balance->cargo),
               BalanceWarning::Lengthwise);
    showOffset(across_, balance->across, bandsAcross(type, balance->cargo), BalanceWarning::Across);
    height_->setToolTip(plainTip(place));
    height_->setShare(tr("%1 high").arg(rounded(balance->centre.z)),
                      balance->centre.z.real() / type.size.height.real(),
                      balance->warns(BalanceWarning::Tips));
}

void BinSummary::showAxles(const std::optional<Balance>& balance, const BinType& type, WeightUnit unit) {
    const std::optional<AxleLoads> loads = balance ? balance->axles : std::nullopt;
    for (Meter* meter : {front_, rear_})
        meter->setVisible(loads.has_value());
    for (Meter* meter : {steering_, drive_})
        meter->setVisible(loads && loads->tractor);
    if (!loads)
        return;
    front_->setAccessibleName(loads->tractor ? tr("Kingpin") : tr("Front axle"));
    showWeight(*front_, loads->front, type.axles->front.limit, unit);
    showWeight(*rear_, loads->rear, type.axles->rear.limit, unit);
    if (!loads->tractor)
        return;
    showWeight(*steering_, loads->tractor->steering, type.axles->tractor->steering.limit, unit);
    showWeight(*drive_, loads->tractor->drive, type.axles->tractor->drive.limit, unit,
               balance->warns(BalanceWarning::DriveShare));
    drive_->setToolTip(plainTip(tr("The load on the tractor's drive axle, which is %1 of the whole weight.")
                                    .arg(percentText(loads->tractor->driveShare))));
}

} // namespace estiva
