#include "ui/choices/choice_card.h"

#include "ui/workbench/parts.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace estiva {

ChoiceCard::ChoiceCard(const Alternative& alternative, const QString& useText)
    : picture_(mutedLabel()), headline_(headingLabel({}, 1.45)), badge_(headingLabel({}, 0.9)),
      details_(new QVBoxLayout), use_(new QPushButton(useText)) {
    setObjectName("card");
    setAccessibleName(alternative.title);
    if (!alternative.tip.isEmpty())
        setToolTip(plainTip(alternative.tip));
    QLabel* title = headingLabel(alternative.title);
    for (QLabel* label : {title, headline_}) {
        label->setWordWrap(true);
        label->setMinimumWidth(1);
    }
    picture_->setAlignment(Qt::AlignCenter);
    picture_->setMinimumSize(pictureSize);
    badge_->setObjectName("badge");
    badge_->hide();
    (new QHBoxLayout(picture_))->addWidget(badge_, 0, Qt::AlignLeft | Qt::AlignTop);
    picture_->layout()->setContentsMargins({});
    use_->setAccessibleName(useText + QStringLiteral(": ") + alternative.title);
    use_->setAutoDefault(false);
    use_->setEnabled(false);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 8, 10, 10);
    layout->setSpacing(3);
    layout->addWidget(title);
    layout->addWidget(picture_);
    layout->addWidget(headline_);
    layout->addLayout(details_);
    layout->addStretch();
    layout->addSpacing(4);
    layout->addWidget(use_);
    connect(use_, &QPushButton::clicked, this, &ChoiceCard::chosen);
}

void ChoiceCard::setNote(const QString& note) {
    picture_->setText(note);
}

void ChoiceCard::setChoice(TriedChoice choice, const QImage& picture) {
    picture_->setPixmap(QPixmap::fromImage(picture));
    headline_->setText(choice.headline);
    for (const QuoteLine& figure : choice.figures) {
        auto* row = new QHBoxLayout;
        row->addWidget(mutedLabel(figure.title), 1);
        row->addWidget(plainLabel(figure.value));
        details_->addLayout(row);
    }
    details_->addSpacing(3);
    for (const TriedChoice::Remark& remark : choice.remarks) {
        auto* sign = new QLabel;
        sign->setPixmap(toneIcon(remark.tone, palette()).pixmap({16, 16}, devicePixelRatio()));
        QLabel* text = plainLabel(remark.text);
        text->setWordWrap(true);
        text->setMinimumWidth(1);
        auto* row = new QHBoxLayout;
        row->setSpacing(5);
        row->addWidget(sign, 0, Qt::AlignTop);
        row->addWidget(text, 1);
        details_->addLayout(row);
    }
    use_->setEnabled(choice.outcome != nullptr);
    choice_ = std::move(choice);
}

void ChoiceCard::setBadge(const QString& text) {
    badge_->setText(text);
    badge_->setVisible(!text.isEmpty());
}

} // namespace estiva
