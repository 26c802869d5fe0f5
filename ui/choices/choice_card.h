#pragma once

#include <QFrame>

#include "ui/choices/choice.h"

class QLabel;
class QPushButton;
class QVBoxLayout;

namespace estiva {

/// One alternative: its title at first, and then its picture, figures and remarks, and a button to take it.
class ChoiceCard : public QFrame {
    Q_OBJECT

public:
    static constexpr QSize pictureSize{200, 150};

    ChoiceCard(const Alternative& alternative, const QString& useText);

    /// Null until it has been tried.
    const TriedChoice* choice() const { return choice_ ? &*choice_ : nullptr; }
    /// Stands in for the picture until then.
    void setNote(const QString& note);
    /// Only once.
    void setChoice(TriedChoice choice, const QImage& picture);
    /// Empty text takes the badge away.
    void setBadge(const QString& text);

signals:
    void chosen();

private:
    std::optional<TriedChoice> choice_;
    QLabel *picture_, *headline_, *badge_;
    QVBoxLayout* details_;
    QPushButton* use_;
};

} // namespace estiva
