#include "ui/choices/choice_board.h"

#include "ui/choices/choice_card.h"
#include "ui/picture/picture.h"
#include "ui/scene/scene_builder.h"
#include "ui/workbench/parts.h"

#include <QGridLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace estiva {
namespace {

QImage cardPictureOf(const Outcome& outcome, const SceneTheme& theme, double pixelRatio) {
    constexpr int mostPictured = 6;
    const std::vector<PackedBin>& bins = outcome.plan().bins;
    const Plan first{{bins.begin(), bins.begin() + std::min(outcome.binCount(), mostPictured)}};
    return thumbnailOf(sceneOf(outcome.problem, first, {.balance = false}), ChoiceCard::pictureSize, theme,
                       pixelRatio);
}

} // namespace

ChoiceBoard::ChoiceBoard(ChoiceMaker maker, QString useText)
    : maker_(std::move(maker)), useText_(std::move(useText)), grid_(new QGridLayout), prompt_(mutedLabel()),
      status_(mutedLabel()), progress_(new QProgressBar), stopOrGo_(new QPushButton) {
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins({});
    column->addLayout(grid_);
    column->addWidget(prompt_, 1);
    prompt_->setAlignment(Qt::AlignCenter);
    prompt_->setWordWrap(true);
    grid_->setSpacing(8);
    status_->setWordWrap(true);
    progress_->setAccessibleName(tr("Packing"));
    progress_->setTextVisible(false);
    progress_->setFixedSize(140, 6);
    stopOrGo_->setObjectName("stopOrGo");
    stopOrGo_->setAutoDefault(false);
    auto* foot = new QHBoxLayout;
    foot->addWidget(status_, 1);
    foot->addWidget(progress_);
    foot->addWidget(stopOrGo_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(scrolling(page), 1);
    layout->addLayout(foot);

    connect(stopOrGo_, &QPushButton::clicked, this, [this] {
        if (isRunning())
            stop();
        else
            tryNext();
    });
    connect(&runner_, &JobRunner::failed, this, [this](const QString& what) {
        trying_->setChoice({.headline = tr("No plan was made"), .remarks = {{Tone::Error, what}}}, {});
        tryNext();
    });
}

void ChoiceBoard::setAlternatives(const std::vector<Alternative>& alternatives, const QString& note) {
    note_ = note;
    std::vector<Place> before = std::exchange(places_, {});
    for (const Alternative& wanted : alternatives) {
        const auto same = std::ranges::find_if(before, [&](const Place& place) {
            return place.alternative.title == wanted.title && place.alternative.spec == wanted.spec;
        });
        places_.push_back(same == before.end() ? newPlace(wanted) : std::move(*same));
        if (same != before.end())
            before.erase(same);
    }
    for (const Place& dropped : before) {
        if (dropped.card == trying_)
            runner_.cancel();
        // Later, since a click on this very card may have ended the typing of a cost.
        grid_->removeWidget(dropped.card);
        dropped.card->hide();
        dropped.card->deleteLater();
    }
    arrange();
    if (isRunning())
        showState();
    else
        tryNext();
}

void ChoiceBoard::stop() {
    runner_.cancel();
    showState();
}

std::vector<ChoiceCard*> ChoiceBoard::cards() const {
    std::vector<ChoiceCard*> all(places_.size());
    std::ranges::transform(places_, all.begin(), &Place::card);
    return all;
}

void ChoiceBoard::resizeEvent(QResizeEvent*) {
    arrange();
}

ChoiceBoard::Place ChoiceBoard::newPlace(const Alternative& alternative) {
    auto* card = new ChoiceCard(alternative, useText_);
    connect(card, &ChoiceCard::chosen, this, [this, card] { emit chosen(card->choice()->outcome); });
    if (const std::vector<Flaw> flaws = findFlaws(alternative.spec); !flaws.empty())
        card->setChoice({.headline = tr("Not possible"),
                         .remarks = {{Tone::Error, describe(flaws.front(), alternative.spec)}}},
                        {});
    return {alternative, card};
}

void ChoiceBoard::tryNext() {
    const auto next = std::ranges::find_if(places_, [](const Place& place) { return !place.card->choice(); });
    trying_ = next == places_.end() ? nullptr : next->card;
    if (trying_)
        runner_.start(
            [maker = maker_, spec = next->alternative.spec,
             theme = SceneTheme::matching(palette().color(QPalette::Window)),
             ratio = devicePixelRatio()](const Job& job) {
                TriedChoice choice = maker(Problem(spec), job.stopToken());
                QImage picture = choice.outcome ? cardPictureOf(*choice.outcome, theme, ratio) : QImage();
                return std::pair(std::move(choice), std::move(picture));
            },
            [this](std::pair<TriedChoice, QImage> tried) {
                trying_->setChoice(std::move(tried.first), tried.second);
                tryNext();
            });
    showState();
}

void ChoiceBoard::showState() {
    int done = 0;
    for (ChoiceCard* card : cards())
        if (card->choice())
            ++done;
        else
            card->setNote(!isRunning() ? tr("Not tried") : card == trying_ ? tr("Packing…") : tr("Waiting"));
    const auto all = static_cast<int>(places_.size());
    progress_->setRange(0, all);
    progress_->setValue(done);
    progress_->setVisible(isRunning());
    stopOrGo_->setVisible(done < all);
    stopOrGo_->setText(isRunning() ? tr("&Stop") : tr("&Go on"));
    status_->setText(done < all ? tr("Done: %L1 of %L2").arg(done).arg(all) : all > 0 ? note_ : QString());
    prompt_->setText(all > 0 ? QString() : note_);
    emit changed();
}

void ChoiceBoard::arrange() {
    const int cardWidth =
        std::max(ChoiceCard::pictureSize.width() + 22, fontMetrics().averageCharWidth() * 31);
    constexpr int scrollBar = 12;
    const int across = std::max(1, (width() - scrollBar + grid_->spacing()) / (cardWidth + grid_->spacing()));
    for (int column = 0; column < std::max(across, grid_->columnCount()); ++column)
        grid_->setColumnStretch(column, column < across ? 1 : 0);
    for (int index = 0; ChoiceCard * card : cards()) {
        grid_->removeWidget(card);
        grid_->addWidget(card, index / across, index % across);
        ++index;
    }
}

} // namespace estiva
