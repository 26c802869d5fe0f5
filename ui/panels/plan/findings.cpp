#include "ui/panels/plan/findings.h"

#include "engine/io/bin_words.h"
#include "engine/io/field_tables.h"
#include "engine/io/wording.h"
#include "ui/document/document.h"
#include "ui/panels/cargo/cargo_cells.h"
#include "ui/panels/forms/entry.h"

#include <QCoreApplication>

namespace estiva {
namespace {

class Findings {
    Q_DECLARE_TR_FUNCTIONS(estiva::Findings)

public:
    explicit Findings(const Document& document)
        : document_(document), outcome_(document.isLive() ? nullptr : document.settledOutcome()) {}

    std::vector<Finding> problems() && {
        addTypos();
        addFlaws();
        for (const QString& sentence : document_.rowCount() > 0 ? idleRules(document_.spec()) : QStringList())
            all_.push_back({Tone::Warning, sentence, cause::LoadRules{}});
        if (outcome_) {
            addViolations(*outcome_);
            addLeftOut(*outcome_);
            addSplitGroups(*outcome_);
            addBalance(*outcome_);
        }
        return std::move(all_);
    }

    std::vector<Finding> advice() && {
        if (outcome_)
            addAdvice(*outcome_);
        if (!all_.empty())
            all_.insert(all_.begin(), {Tone::Info, tr("Securing. %1").arg(securingCaveat())});
        return std::move(all_);
    }

private:
    static constexpr int mostOfAKind = 50;

    /// Words are costly, so they are only made for findings that will show.
    template <class Make>
    void add(Make make) {
        if (++ofThisKind_ <= mostOfAKind)
            all_.push_back(make());
    }

    void endKind() {
        if (const int rest = std::exchange(ofThisKind_, 0) - mostOfAKind; rest > 0)
            all_.push_back({Tone::Info, tr("And %Ln more like these.", nullptr, rest)});
    }

    void addTypos() {
        for (int row = 0; row < document_.rowCount(); ++row)
            for (const auto& typo : document_.typos(row))
                add([&] {
                    const QString error =
                        cellError(document_.row(row), typo.first, typingStyle(document_.spec()));
                    return Finding{
                        Tone::Error,
                        tr("Row %1, %2: %3").arg(QString::number(row + 1), titleOf(typo.first), error),
                        cause::Cell{row, typo.first}};
                });
        endKind();
    }

    static Cause causeOf(const Flaw& flaw) {
        if (flaw.subject == Flaw::Subject::Rules)
            return cause::LoadRules{};
        if (flaw.subject == Flaw::Subject::Pallet)
            return cause::Pallet{};
        if (flaw.subject == Flaw::Subject::Bin)
            return flaw.index < 0 ? cause::Equipment{}
                                  : cause::Equipment{static_cast<std::size_t>(flaw.index)};
        return flaw.index < 0 ? Cause() : cause::Cell{flaw.index, fieldOf(flaw)};
    }

    void addFlaws() {
        for (const Flaw& flaw : findFlaws(document_.spec())) {
            // An empty list is a beginning, not a fault; and a cell with a typo has had its say.
            if (flaw.subject == Flaw::Subject::Item &&
                (flaw.index < 0 ? document_.rowCount() == 0
                                : document_.typos(flaw.index).contains(fieldOf(flaw))))
                continue;
            add([&] { return Finding{Tone::Error, describe(flaw, document_.spec()), causeOf(flaw)}; });
        }
        endKind();
    }

    void addViolations(const Outcome& outcome) {
        for (const Violation& broken : outcome.violations)
            add([&] {
                const cause::Bin bin{broken.bin, {{broken.bin, broken.step}, {broken.bin, broken.other}}};
                return Finding{Tone::Error, describe(broken, outcome.problem, outcome.plan()),
                               broken.bin < 0 ? Cause() : bin};
            });
        endKind();
    }

    Cause causeOf(const LeftOut& left, const ItemType& item) const {
        if (left.reason == LeftOutReason::NoBinLeft || left.reason == LeftOutReason::AxleLimit)
            return document_.spec().rules.maxBins ? Cause(cause::LoadRules{}) : cause::Equipment{};
        if (left.reason == LeftOutReason::ClassLimit || left.reason == LeftOutReason::Group)
            return cause::LoadRules{};
        // The rows of a stale plan may have moved.
        const std::vector<ItemType>& items = document_.spec().items;
        auto row = items.begin() + static_cast<std::ptrdiff_t>(std::min(indexOf(left.item), items.size()));
        if (row == items.end() || row->name != item.name)
            row = std::ranges::find(items, item.name, &ItemType::name);
        if (row == items.end())
            return {};
        const ListField field = left.reason == LeftOutReason::TooHeavy ? ListField::Weight
                                : left.reason == LeftOutReason::Door   ? ListField::Height
                                                                       : ListField::Length;
        return cause::Cell{static_cast<int>(row - items.begin()), field};
    }

    void addLeftOut(const Outcome& outcome) {
        for (const LeftOut& left : outcome.plan().leftOut) {
            if (indexOf(left.item) >= outcome.problem.items().size())
                continue; // the checker has reported it
            add([&] {
                const ItemType& item = outcome.problem.item(left.item);
                return Finding{Tone::Warning,
                               tr("%Ln × %1 left out. %2", nullptr, left.quantity)
                                   .arg(QString::fromStdString(item.name), describe(left, outcome.problem)),
                               causeOf(left, item)};
            });
        }
        endKind();
    }

    void addSplitGroups(const Outcome& outcome) {
        for (const PlanWarning& warning : groupWarnings(outcome.problem, outcome.plan()))
            add([&] { return Finding{Tone::Warning, warning.text, cause::Bin{warning.bin}}; });
        endKind();
    }

    void addBalance(const Outcome& outcome) {
        for (int bin = 0; bin < outcome.binCount(); ++bin) {
            const std::optional<Balance> balance = balanceOf(outcome.problem, outcome.bin(bin));
            for (const BalanceWarning warning : balance ? balance->warnings : std::vector<BalanceWarning>())
                add([&] {
                    const QString text =
                        describe(warning, *balance, outcome.problem.bin(outcome.bin(bin).type),
                                 outcome.problem.weightUnit());
                    return Finding{Tone::Warning, inBin(outcome.problem, outcome.plan(), bin, text),
                                   cause::Bin{bin}};
                });
        }
        endKind();
    }

    void addAdvice(const Outcome& outcome) {
        for (int bin = 0; bin < std::ssize(outcome.securing); ++bin)
            for (const SecuringTask& task : tasksOf(outcome.bin(bin), *outcome.securing[bin]))
                add([&] {
                    cause::Bin place{bin};
                    for (const int step : task.pieces)
                        place.pieces.push_back({bin, step});
                    const QString text = describe(task, outcome.problem, outcome.bin(bin));
                    return Finding{Tone::Info,
                                   outcome.binCount() > 1 ? inBin(outcome.problem, outcome.plan(), bin, text)
                                                          : text,
                                   std::move(place)};
                });
        endKind();
    }

    const Document& document_;
    OutcomePtr outcome_;
    std::vector<Finding> all_;
    int ofThisKind_ = 0;
};

} // namespace

std::vector<Finding> findingsOf(const Document& document) {
    return Findings(document).problems();
}

std::vector<Finding> adviceOf(const Document& document) {
    return Findings(document).advice();
}

} // namespace estiva
