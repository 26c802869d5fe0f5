#pragma once

#include <QWidget>

#include "ui/choices/choice.h"
#include "ui/jobs/job_runner.h"

class QGridLayout;
class QLabel;
class QProgressBar;
class QPushButton;

namespace estiva {

class ChoiceCard;

/// Tries alternatives one after another in the background, and shows a card for each.
class ChoiceBoard : public QWidget {
    Q_OBJECT

public:
    /// `useText` is on each card's button.
    ChoiceBoard(ChoiceMaker maker, QString useText);

    /// Those that it has tried already keep their results. `note` goes under the cards once they are done, or
    /// in their place.
    void setAlternatives(const std::vector<Alternative>& alternatives, const QString& note);
    /// Leaves the rest untried, until it is given alternatives again or the user asks it to go on.
    void stop();
    /// In the order of the alternatives.
    std::vector<ChoiceCard*> cards() const;
    bool isRunning() const { return runner_.isRunning(); }

signals:
    /// A card has been added, removed or given its result.
    void changed();
    void chosen(const estiva::OutcomePtr& outcome);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Place {
        Alternative alternative;
        ChoiceCard* card = nullptr;
    };

    Place newPlace(const Alternative& alternative);
    void tryNext();
    void showState();
    void arrange();

    ChoiceMaker maker_;
    QString useText_, note_;
    std::vector<Place> places_;
    ChoiceCard* trying_ = nullptr;
    QGridLayout* grid_;
    QLabel *prompt_, *status_;
    QProgressBar* progress_;
    QPushButton* stopOrGo_;
    JobRunner runner_;
};

} // namespace estiva
