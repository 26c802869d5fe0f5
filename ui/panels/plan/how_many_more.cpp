#include "ui/panels/plan/how_many_more.h"

#include "ui/workbench/workbench.h"

#include <QMessageBox>
#include <QPushButton>

namespace estiva {

HowManyMore::HowManyMore(Workbench& bench) : QObject(&bench), bench_(bench) {
    action_ = bench.commands().add({"plan.howManyMore", tr("How many &more fit?"),
                                    tr("Count how many more of the selected item fit into this plan"), "help",
                                    tr("Ctrl+M"), Menu::Plan, 20},
                                   this, &HowManyMore::count);
    bench.showProgressOf(runner_, tr("Counting…"));
    connect(&runner_, &JobRunner::failed, this,
            [this](const QString& what) { bench_.showError(action_->iconText(), what); });
    const auto follow = [this] {
        const Document& document = bench_.document();
        const OutcomePtr outcome = document.settledOutcome();
        action_->setEnabled(outcome && !document.isLive() && !document.isStale() &&
                            outcome->violations.empty());
        runner_.cancel();
    };
    connect(&bench.document(), &Document::outcomeChanged, this, follow);
    connect(&bench.document(), &Document::staleChanged, this, follow);
    follow();
}

void HowManyMore::count() {
    const OutcomePtr outcome = bench_.document().settledOutcome();
    const std::vector<ItemId>& selected = bench_.selection().items();
    if (selected.size() != 1 && outcome->problem.items().size() != 1)
        return bench_.showError(action_->iconText(),
                                tr("First select one item, in the list or in the view."));
    const ItemId item = selected.empty() ? ItemId() : selected.front();
    runner_.start(
        [outcome, item](const Job& job) {
            return howManyMore(outcome->problem, outcome->plan(), item, job.stopToken());
        },
        [this, outcome, item](int more) { answer(outcome, item, more); });
}

void HowManyMore::answer(const OutcomePtr& outcome, ItemId item, int more) {
    const QString name = QString::fromStdString(outcome->problem.item(item).name);
    const QString text =
        more > 0
            ? tr("%Ln more of “%1” (fits|fit), with nothing moved and no further equipment.", nullptr, more)
            : tr("No more of “%1” were found to fit without moving other cargo.");
    auto* box = new QMessageBox(QMessageBox::Information, action_->iconText(), text.arg(name),
                                QMessageBox::Close, &bench_);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    if (more > 0)
        connect(box->addButton(tr("&Add to the load"), QMessageBox::AcceptRole), &QPushButton::clicked, this,
                [this, outcome, item, more] { add(*outcome, item, more); });
    box->open();
}

void HowManyMore::add(const Outcome& outcome, ItemId item, int more) {
    Document& document = bench_.document();
    if (document.settledOutcome().get() != &outcome || document.isStale())
        return;
    NumberedRow numbered{static_cast<int>(item), document.row(static_cast<int>(item))};
    numbered.row.item.quantity += more;
    document.changeRows({numbered}, tr("Add %Ln piece(s)", nullptr, more));
    bench_.packer().pack({.keep = outcome.plan()});
}

} // namespace estiva
