#include "ui/window/opener.h"

#include "engine/io/stops.h"
#include "engine/io/unit_change.h"
#include "engine/model/presets.h"
#include "ui/window/project_keeper.h"
#include "ui/window/recent_files.h"
#include "ui/window/samples.h"
#include "ui/workbench/viewport.h"
#include "ui/workbench/workbench.h"

#include <QFileInfo>
#include <QMessageBox>
#include <QPushButton>

namespace estiva {
namespace {

ProblemSpec emptySpec() {
    return {.bins = {findPreset("40ft").value()}};
}

void colourBy(Viewport& viewport, ColorBy mode) {
    SceneOptions look = viewport.sceneOptions();
    look.colorBy = mode;
    viewport.setSceneOptions(look);
}

} // namespace

Opener::Opener(Workbench& bench, ProjectKeeper& keeper) : QObject(&bench), bench_(bench), keeper_(keeper) {
    bench.document().reset(emptySpec());
    bench.showProgressOf(checker_, tr("Checking the plan…"));
    connect(&checker_, &JobRunner::failed, this,
            [this](const QString& what) { bench_.showError(tr("The project was not opened"), what); });
    connect(&bench, &Workbench::openRequested, this,
            [this](const ProblemSpec& spec, const QString& title, const OutcomePtr& plan) {
                keeper_.whenDisposable([this, spec, title, plan] {
                    if (plan)
                        bench_.document().reset(spec, bench_.document().options(), plan, title);
                    else
                        openAndPack(spec, title);
                });
            });
    connect(&bench.document(), &Document::wasReset, this, [this] {
        firstPack_ = false;
        if (const auto openings = bench_.document().openings();
            std::exchange(openings_, openings) == openings)
            return;
        sampleBins_.clear();
        emit noted({});
    });
    // Looking at a sample leaves nothing worth saving.
    connect(&bench.packer(), &Packer::finished, this, [this] {
        if (QUndoStack& steps = bench_.document().undoStack();
            std::exchange(firstPack_, false) && steps.count() == 1)
            steps.clear();
    });
}

void Opener::start(const QString& path) {
    if (recover(path))
        return;
    if (path.isEmpty())
        openSample(samples().front());
    else
        open(path);
}

bool Opener::recover(const QString& thenOpen) {
    const std::optional<Recovery::Orphan> orphan = keeper_.recovery().newestOrphan();
    if (!orphan)
        return false;
    QMessageBox box(QMessageBox::Question, tr("Recover unsaved work"),
                    tr("Estiva closed before “%1” was saved. There is a copy from %2.")
                        .arg(orphan->title.isEmpty() ? Workbench::tr("Untitled") : orphan->title,
                             QLocale().toString(orphan->time, QLocale::ShortFormat)),
                    QMessageBox::Discard, &bench_);
    box.setTextFormat(Qt::PlainText);
    QPushButton* wanted = box.addButton(tr("&Recover"), QMessageBox::AcceptRole);
    box.setEscapeButton(box.addButton(tr("Ask &next time"), QMessageBox::RejectRole));
    box.setDefaultButton(wanted);
    if (box.exec(); box.clickedButton() == box.button(QMessageBox::Discard))
        Recovery::remove(*orphan);
    if (box.clickedButton() != wanted)
        return false;
    importFile(&bench_, orphan->copy, [this, thenOpen, found = *orphan](Input input) {
        openProject(std::move(input), found.title, [this, thenOpen, found] {
            keeper_.setPath(found.origin);
            keeper_.recovery().adopt(found);
            bench_.document().undoStack().resetClean();
            if (!thenOpen.isEmpty() && QFileInfo(thenOpen) != QFileInfo(found.origin))
                open(thenOpen);
        });
    });
    return true;
}

void Opener::openEmpty() {
    keeper_.whenDisposable([this] { openList({}, {}); });
}

void Opener::openWith(const QString& path, const ImportWishes& wishes) {
    // The answer may be to save over this very file, so it is read only afterwards.
    if (!keeper_.path().isEmpty() && QFileInfo(path) == QFileInfo(keeper_.path()) &&
        bench_.document().isModified())
        return keeper_.whenDisposable([this, path] {
            bench_.document().undoStack().setClean();
            open(path);
        });
    importFile(
        &bench_, path,
        [this, path](Input input) {
            const QString title = QFileInfo(path).completeBaseName();
            const bool saved =
                input.kind == InputKind::Project || (input.kind == InputKind::Orders && !input.fromList);
            const auto opened = [this, path, saved, notices = input.notices] {
                if (saved)
                    keeper_.setPath(QFileInfo(path).absoluteFilePath());
                noteRecentFile(path);
                report(notices);
            };
            if (saved)
                return openProject(std::move(input), title, opened);
            keeper_.whenDisposable([this, title, opened, read = std::make_shared<Input>(std::move(input))] {
                if (read->kind == InputKind::CargoList)
                    openList(std::move(read->project), title);
                else if (read->kind == InputKind::Orders)
                    openOrders(std::move(read->orders), title);
                else
                    bench_.document().reset(std::move(read->project.spec), bench_.document().options(), {},
                                            title);
                opened();
            });
        },
        wishes);
}

void Opener::openSample(const Sample& sample) {
    keeper_.whenDisposable([this, sample] {
        if (sample.ordersBy.isEmpty()) {
            openAndPack(sample.spec(), sample.title);
        } else {
            bench_.document().openOrders(sample.orders(), sample.title);
            sampleBins_ = bench_.document().spec().bins;
            bench_.commands().find("orders.pack")->trigger();
        }
        colourBy(bench_.viewport(), sample.colorBy);
    });
}

void Opener::addFile(const QString& path) {
    importFile(
        &bench_, path, [this](Input input) { addItems(std::move(input)); }, wishesForAdding());
}

void Opener::addText(const QString& text) {
    if (text.trimmed().isEmpty())
        return bench_.showStatus(tr("The clipboard holds no text. Copy some rows in a spreadsheet first."));
    importText(
        &bench_, text, bench_.document().spec().unit, [this](Input input) { addItems(std::move(input)); },
        wishesForAdding());
}

ImportWishes Opener::wishesForAdding() const {
    const Document& document = bench_.document();
    return {.needsUnit = document.spec().unit != LengthUnit::None || document.rowCount() == 0,
            .pastedWeights = document.spec().weightUnit};
}

void Opener::openAndPack(const ProblemSpec& spec, const QString& title) {
    bench_.document().reset(spec, bench_.document().options(), {}, title);
    sampleBins_ = spec.bins;
    firstPack_ = bench_.packer().pack();
}

void Opener::equip(ProblemSpec& list) const {
    // Equipment with no unit means nothing to another list, and a benchmark's rules would let boxes float.
    const ProblemSpec& before = bench_.document().spec();
    const bool chosen = before.unit != LengthUnit::None && !before.bins.empty() && before.bins != sampleBins_;
    list.bins = chosen ? before.bins : emptySpec().bins;
    list.rules = before.unit != LengthUnit::None ? before.rules : Rules();
    list.pallet = chosen ? before.pallet : std::nullopt;
}

void Opener::openList(Project read, const QString& title) {
    equip(read.spec);
    bench_.document().reset(std::move(read.spec), bench_.document().options(), {}, title, read.typed);
    // The column of stops is out of sight, so the colours tell that they were read.
    const std::vector<ItemType>& items = bench_.document().spec().items;
    const ColorBy before = bench_.viewport().sceneOptions().colorBy;
    if (std::ranges::any_of(items, [&](const ItemType& item) { return item.stop != items.front().stop; }))
        colourBy(bench_.viewport(), ColorBy::Stop);
    else if (before == ColorBy::Stop)
        colourBy(bench_.viewport(), ColorBy::Item);
}

void Opener::openOrders(std::vector<Order> orders, const QString& title) {
    for (Order& order : orders) {
        equip(order.project.spec);
        order.project.options = bench_.document().options();
    }
    bench_.document().openOrders(std::move(orders), title);
}

void Opener::openProject(Input input, const QString& title, const std::function<void()>& then) {
    if (input.kind == InputKind::Orders)
        return keeper_.whenDisposable([this, title, then, read = std::make_shared<Input>(std::move(input))] {
            bench_.document().openOrders(std::move(read->orders), title);
            then();
        });
    const auto shared = std::make_shared<Project>(std::move(input.project));
    checker_.start(
        [shared](const Job&) {
            return shared->plan ? checkedOutcome(shared->plan->problem, std::move(shared->plan->solution))
                                : nullptr;
        },
        [this, shared, title, then](const OutcomePtr& outcome) {
            keeper_.whenDisposable([this, shared, title, then, outcome] {
                bench_.document().reset(std::move(shared->spec), shared->options, outcome, title,
                                        shared->typed);
                then();
            });
        });
}

void Opener::addItems(Input input) {
    ProblemSpec& list = input.project.spec;
    Document& document = bench_.document();
    const int count = static_cast<int>(list.items.size());
    if (input.kind == InputKind::Orders)
        return bench_.showError(
            tr("Add items"),
            tr("This file holds orders that are each packed on their own. Open it instead."));
    if (count == 0)
        return;
    document.undoStack().beginMacro(tr("Add %Ln item(s)", nullptr, count));
    if (list.unit == LengthUnit::None)
        list = withUnit(std::move(list), document.spec().unit);
    else if (document.rowCount() == 0)
        document.setUnit(list.unit);
    if (document.rowCount() == 0)
        document.setWeightUnit(list.weightUnit);
    document.setStopNames(joinStops(list, document.spec()), {});
    std::vector<NumberedRow> rows;
    rows.reserve(list.items.size());
    for (int index = document.rowCount(); ItemType & item : list.items)
        rows.push_back({index++, {std::move(item)}});
    for (const TypedCell& cell : input.project.typed)
        rows.at(static_cast<std::size_t>(cell.row)).row.typos[cell.field] = cell.text;
    document.insertRows(std::move(rows), {});
    document.undoStack().endMacro();
    bench_.showStatus(tr("Added %Ln item(s).", nullptr, count));
    report(input.notices);
}

void Opener::report(const std::vector<Notice>& notices) {
    QStringList lines;
    constexpr std::size_t mostShown = 1000;
    for (const Notice& notice : std::span(notices).first(std::min(notices.size(), mostShown)))
        lines << notice.toString();
    emit noted(lines);
    if (notices.empty())
        return;
    QString text = notices.front().toString();
    if (notices.size() > 1)
        text += u' ' + tr("(and %Ln more: see “Notes on the file” in the File menu)", nullptr,
                          static_cast<int>(notices.size()) - 1);
    bench_.showStatus(text);
}

} // namespace estiva
