#include "ui/workbench/bin_strip_model.h"

#include "engine/io/bin_words.h"
#include "engine/io/wording.h"
#include "ui/picture/picture.h"
#include "ui/scene/scene_builder.h"

namespace estiva {

BinStripModel::BinStripModel(QObject* parent) : QAbstractListModel(parent) {
    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, &BinStripModel::drawNext);
}

void BinStripModel::setOutcome(OutcomePtr outcome, bool live) {
    pause_.setInterval(live ? 300 : 0);
    const int before = rowCount();
    const int after = outcome ? outcome->binCount() : 0;
    if (after > before)
        beginInsertRows({}, before, after - 1);
    else if (after < before)
        beginRemoveRows({}, after, before - 1);
    outcome_ = std::move(outcome);
    if (after > before)
        endInsertRows();
    else if (after < before)
        endRemoveRows();
    outdate();
}

void BinStripModel::setLook(const Look& look) {
    if (std::exchange(look_, look) != look)
        outdate();
}

BinCard BinStripModel::card(int bin) const {
    const PackedBin& packed = outcome_->bin(bin);
    BinCard card{binTitle(outcome_->problem, outcome_->plan(), bin), figuresOf(outcome_->problem, packed),
                 outcome_->problem.weightUnit()};
    // Where the kinds differ, the name says more. A preset's own is short enough for a card, and its title is
    // not.
    if (const std::string& name = outcome_->problem.bin(packed.type).name;
        outcome_->problem.bins().size() > 1 && !name.empty())
        card.title = QStringLiteral("%L1 · %2").arg(bin + 1).arg(QString::fromStdString(name));
    if (std::ranges::count(outcome_->violations, bin, &Violation::bin) > 0)
        card.trouble = Tone::Error;
    else if (const auto balance = balanceOf(outcome_->problem, packed); balance && !balance->warnings.empty())
        card.trouble = Tone::Warning;
    return card;
}

QImage BinStripModel::picture(int bin) {
    const Picture* known = pictures_.object(bin);
    if ((!known || known->edition != edition_) && !wanted_.contains(bin)) {
        // What was scrolled past long ago is no longer wanted.
        constexpr int mostWanted = 24;
        wanted_.append(bin);
        if (wanted_.size() > mostWanted)
            wanted_.removeFirst();
        if (!pause_.isActive())
            pause_.start();
    }
    return known ? known->image : QImage();
}

int BinStripModel::rowCount(const QModelIndex& parent) const {
    return outcome_ && !parent.isValid() ? outcome_->binCount() : 0;
}

QVariant BinStripModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::ToolTipRole))
        return {};
    const BinCard shown = card(index.row());
    const QString text = tr("%1: %Ln piece(s), %2 full, %3", nullptr, shown.figures.pieces)
                             .arg(shown.title, percentText(shown.figures.fill),
                                  weightText(shown.figures.weight, shown.weightUnit));
    return role == Qt::ToolTipRole ? plainTip(text) : text;
}

void BinStripModel::outdate() {
    ++edition_;
    if (rowCount() > 0)
        emit dataChanged(index(0), index(rowCount() - 1));
}

void BinStripModel::drawNext() {
    wanted_.removeIf([this](int bin) {
        return bin >= rowCount() || (pictures_.contains(bin) && pictures_[bin]->edition == edition_);
    });
    if (wanted_.isEmpty() || painter_.isRunning())
        return;
    const int bin = wanted_.takeFirst();
    painter_.start(
        [outcome = outcome_, bin, look = look_](const Job&) {
            const SceneOptions options{.colorBy = look.colorBy, .balance = false};
            return thumbnailOf(sceneOf(outcome->problem, outcome->bin(bin), bin, options), pictureSize,
                               look.theme, look.pixelRatio);
        },
        [this, bin, edition = edition_](QImage image) {
            pictures_.insert(bin, new Picture{std::move(image), edition});
            if (bin < rowCount())
                emit dataChanged(index(bin), index(bin));
            pause_.start();
        });
}

} // namespace estiva
