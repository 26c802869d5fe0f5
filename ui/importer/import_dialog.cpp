#include "ui/importer/import_dialog.h"

#include "engine/io/wording.h"
#include "ui/importer/field_header.h"
#include "ui/importer/mapping_memory.h"
#include "ui/importer/preview_model.h"
#include "ui/importer/reading_controls.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QListWidget>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollBar>
#include <QSplitter>
#include <QTableView>

namespace estiva {
namespace {

/// The dialog names the file once, and has controls where the command line has options.
QString shortForm(Notice notice) {
    notice.place.file.clear();
    notice.place.sheet.clear();
    notice.option.clear();
    QString text = notice.toString();
    return text.replace(0, 1, text.left(1).toUpper());
}

QString guessText(const ProblemSpec& spec) {
    QString text =
        ImportDialog::tr("The list names no unit for its sizes. The one chosen above is a guess: %1.")
            .arg(inSentence(unitTitle(spec.unit)));
    if (spec.unit == LengthUnit::Centimetre)
        return text + u' ' + ImportDialog::tr("They may be inches.");
    return spec.unit == LengthUnit::Inch ? text + u' ' + ImportDialog::tr("They may be centimetres.") : text;
}

} // namespace

ImportDialog::ImportDialog(const ImportSource& source, const std::shared_ptr<ImportResult>& first,
                           QWidget* parent)
    : QDialog(parent), reader_(source), controls_(new ReadingControls(this)), model_(new PreviewModel(this)),
      table_(new QTableView(this)), header_(new FieldHeader(table_)), notices_(new QListWidget(this)),
      advice_(new QLabel(this)), summary_(new QLabel(this)), progress_(new QProgressBar(this)),
      remember_(new QCheckBox(tr("&Remember for lists with these headings"), this)),
      leaveOut_(new QPushButton(this)) {
    setWindowTitle(tr("Import %1").arg(source.name));
    weightChosen_ = first->options.map.columns.contains(ListField::Weight);
    buildTable();
    buildLayout();
    connect(&reader_, &BackgroundReader::finished, this, &ImportDialog::showResult);
    connect(&reader_, &BackgroundReader::progressed, progress_, &QProgressBar::setValue);
    connect(header_, &FieldHeader::fieldChosen, this, &ImportDialog::chooseField);
    connect(controls_, &ReadingControls::changed, this,
            [this] { read(controls_->applied(options_), false); });
    connect(controls_, &ReadingControls::sheetChosen, this,
            [this](const QString& name) { read({.unit = options_.unit, .sheet = name}, true); });
    connect(controls_, &ReadingControls::headingChosen, this, &ImportDialog::chooseHeading);
    connect(model_, &PreviewModel::rowTicked, this,
            [this](int number, bool wanted) { tickRows({number}, wanted); });
    connect(leaveOut_, &QPushButton::clicked, this, [this] { tickRows(model_->wrongRows(), false); });
    connect(notices_, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (const QPoint cell = item ? item->data(Qt::UserRole).toPoint() : QPoint(-1, -1); cell.y() >= 0)
            table_->setCurrentIndex(model_->index(cell.y(), cell.x()));
    });
    showResult(first);
    resize(result_->reading.table ? QSize(1120, 640) : QSize(560, 480));
}

void ImportDialog::buildTable() {
    table_->setHorizontalHeader(header_);
    table_->setModel(model_);
    table_->setAccessibleName(tr("Preview of the list"));
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table_->setTabKeyNavigation(false);
    table_->setWordWrap(false);
    table_->setCornerButtonEnabled(false);
    table_->verticalHeader()->setMinimumWidth(2 * fontMetrics().height());
    table_->verticalHeader()->setDefaultAlignment(Qt::AlignCenter);
    table_->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    connect(table_->horizontalScrollBar(), &QScrollBar::valueChanged, header_, &FieldHeader::placeBoxes);
    connect(header_, &FieldHeader::boxFocused, this,
            [this](int section) { table_->scrollTo(model_->index(std::max(table_->rowAt(0), 0), section)); });
}

void ImportDialog::buildLayout() {
    for (QLabel* label : {advice_, summary_}) {
        label->setTextFormat(Qt::PlainText);
        label->setWordWrap(true);
    }
    summary_->setObjectName(QStringLiteral("summary"));
    notices_->setAccessibleName(tr("Problems and notes"));
    notices_->setToolTip(tr("Choose a line to see its row"));
    notices_->setWordWrap(true);
    notices_->setSpacing(2);
    notices_->setIconSize(QSize(16, 16));
    notices_->setResizeMode(QListView::Adjust);
    notices_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    progress_->setAccessibleName(tr("Reading"));
    progress_->setMaximumWidth(160);
    leaveOut_->setObjectName(QStringLiteral("leaveOut"));
    leaveOut_->setAutoDefault(false);
    leaveOut_->setToolTip(tr("Untick every row that has an error"));
    remember_->setChecked(true);
    remember_->setToolTip(tr("The next list with the same headings gets these columns and units"));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
    import_ = buttons->addButton(QString(), QDialogButtonBox::AcceptRole);
    import_->setObjectName(QStringLiteral("import"));
    import_->setToolTip(tr("Take the list as it is shown"));
    import_->setDefault(true);
    buttons->button(QDialogButtonBox::Cancel)->setToolTip(tr("Import nothing"));
    connect(buttons, &QDialogButtonBox::accepted, this, &ImportDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &ImportDialog::reject);

    auto* splitter = new QSplitter(Qt::Vertical, this);
    splitter->addWidget(table_);
    splitter->addWidget(notices_);
    splitter->setChildrenCollapsible(false);
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({380, 120});
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(remember_);
    bottom->addStretch();
    bottom->addWidget(progress_);
    bottom->addWidget(leaveOut_);
    bottom->addWidget(buttons);
    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(10);
    layout->addWidget(advice_);
    layout->addWidget(controls_);
    layout->addWidget(splitter, 1);
    layout->addWidget(summary_);
    layout->addLayout(bottom);
}

void ImportDialog::read(const ReadOptions& options, bool afresh) {
    options_ = options;
    import_->setEnabled(false);
    progress_->setValue(0);
    progress_->show();
    reader_.start(options, afresh);
}

void ImportDialog::chooseField(int column, std::optional<ListField> field) {
    using enum ListField;
    ReadOptions options = options_;
    auto& columns = options.map.columns;
    columns.merge(withColumnsOf(result_->reading.layout, {}).columns);
    const auto weightColumns = [&] { return std::pair(columns[Weight], columns[TotalWeight]); };
    const auto weightsBefore = weightColumns();
    const QString chosen = columnsText({column});
    for (auto& entry : columns) {
        QStringList others = entry.second.split(u'+');
        others.removeAll(chosen);
        entry.second = others.join(u'+');
    }
    // Each pair says one thing in two ways, so choosing one drops the other.
    constexpr std::pair<ListField, ListField> rivals[] = {
        {Size, Length},           {Size, Width},
        {Size, Height},           {Weight, TotalWeight},
        {Quantity, ProductUnits}, {Quantity, CartonNumbers},
        {Priority, Rank},         {ProductUnits, CartonNumbers}};
    for (const auto& [one, other] : rivals)
        if (field == one || field == other)
            columns[field == one ? other : one].clear();
    if (field) {
        const bool further = std::ranges::count(ruleFields, *field) > 0 && !columns[*field].isEmpty();
        columns[*field] = further ? columns[*field] + u'+' + chosen : chosen;
    }
    weightChosen_ |= weightColumns() != weightsBefore;
    readWithOtherCells(std::move(options));
}

void ImportDialog::chooseHeading(int row) {
    // The columns were chosen under the old heading.
    ReadOptions options = options_;
    options.map.headingRow = row;
    options.map.columns.clear();
    weightChosen_ = false;
    readWithOtherCells(std::move(options));
}

void ImportDialog::tickRows(const std::set<int>& numbers, bool wanted) {
    ReadOptions options = options_;
    for (const int number : numbers) {
        if (wanted)
            options.map.skippedRows.erase(number);
        else
            options.map.skippedRows.insert(number);
    }
    read(options, false);
}

void ImportDialog::readWithOtherCells(ReadOptions options) {
    // A guess at the unit was made from the old cells, or not at all if they gave no sizes.
    if (result_->unitGuessed)
        options.map.sizeUnit.reset();
    read(options, result_->unitGuessed || result_->reading.input.project.spec.items.empty());
}

void ImportDialog::showResult(const std::shared_ptr<ImportResult>& result) {
    const QPoint scrolled(table_->horizontalScrollBar()->value(), table_->verticalScrollBar()->value());
    const QModelIndex current = table_->currentIndex();
    // A guess stays one until the user chooses a unit.
    result->unitGuessed =
        result->unitGuessed || (result_ && result_->unitGuessed && result->options.map.sizeUnit &&
                                result->options.map.sizeUnit == result_->options.map.sizeUnit);
    result_ = result;
    options_ = result->options;
    const InputReading& reading = result->reading;
    model_->show({result, &reading}, options_.map.skippedRows);
    table_->setCurrentIndex(model_->index(current.row(), current.column()));
    header_->showLayout(reading.layout);
    controls_->showResult(*result, reader_.source().path.isEmpty());
    remember_->setVisible(!reading.layout.heading.empty());
    progress_->hide();
    fitColumns();
    table_->horizontalScrollBar()->setValue(scrolled.x());
    table_->verticalScrollBar()->setValue(scrolled.y());
    showNotices();
    showSummary();
}

void ImportDialog::fitColumns() {
    constexpr int sampleRows = 30;
    QFont bold = font();
    bold.setBold(true);
    const QFontMetrics metrics(bold);
    for (int column = 0; column < model_->columnCount(); ++column) {
        int width = 0;
        for (int row = 0; row < std::min(sampleRows, model_->rowCount()); ++row) {
            if (row >= result_->reading.layout.heading.first)
                width =
                    std::max(width, metrics.horizontalAdvance(model_->index(row, column).data().toString()));
        }
        const int widest = metrics.height() * (column == 0 ? 24 : 12);
        // The first column has a tick and an icon as well.
        table_->setColumnWidth(column,
                               std::max(std::min(width, widest) + metrics.height() * (column == 0 ? 2 : 1),
                                        column == 0 ? metrics.height() * 8 : header_->widthFor(column - 1)));
    }
    header_->setStretchLastSection(model_->columnCount() == 1);
}

void ImportDialog::showNotices() {
    constexpr int mostShown = 100;
    const auto add = [this](Notice::Level level, const QString& text, const QModelIndex& cell) {
        auto* item = new QListWidgetItem(noticeIcon(level), text, notices_);
        item->setData(Qt::UserRole, QPoint(cell.column(), cell.row()));
    };
    notices_->clear();
    if (result_->unitGuessed) {
        add(Notice::Level::Warning, guessText(result_->reading.input.project.spec), {});
    }
    int count = 0;
    for (const auto level : {Notice::Level::Error, Notice::Level::Warning, Notice::Level::Note}) {
        for (const Notice& notice : result_->reading.input.notices) {
            const bool aboutProblems = level == Notice::Level::Note && !result_->reading.table;
            if (notice.level == level && !aboutProblems && ++count <= mostShown)
                add(shownLevel(notice), shortForm(notice), model_->indexOf(notice.place));
        }
    }
    if (count > mostShown)
        add(Notice::Level::Note, tr("Further lines, marked in the table: %L1.").arg(count - mostShown), {});
    if (notices_->count() == 0)
        add(Notice::Level::Note, tr("No problems were found."), {});
}

void ImportDialog::showSummary() {
    const Input& input = result_->reading.input;
    const ProblemSpec& spec = input.project.spec;
    const bool wrong = std::ranges::any_of(input.notices, needsCorrecting);
    const bool lacksOrders = needsOrders_ && !result_->reading.layout.columns.has(ListField::Order);
    import_->setEnabled(!spec.items.empty() && !lacksOrders);
    import_->setText(wrong && !spec.items.empty() ? tr("&Import and correct") : tr("&Import"));
    const auto wrongRows = static_cast<int>(model_->wrongRows().size());
    leaveOut_->setVisible(wrongRows > 0 && wrongRows < std::ssize(spec.items));
    leaveOut_->setText(tr("&Leave out rows with errors (%L1)").arg(wrongRows));
    if (input.kind != InputKind::CargoList)
        advice_->setText(tr("This file holds several problems. Choose the one to open."));
    else if (lacksOrders)
        advice_->setText(
            tr("Above the column that tells the orders apart, choose “%1”.").arg(titleOf(ListField::Order)));
    else if (spec.items.empty())
        advice_->setText(
            tr("No cargo could be read yet. Choose the heading row, or above each column what it holds."));
    else if (wrong)
        advice_->setText(tr(
            "Some rows have errors. Check what each column holds, untick those rows, or import the list and "
            "correct the marked cells there."));
    else
        advice_->setText(tr(
            "Check that the columns and units are understood. The first column shows how each row is read."));

    double pieces = 0, volume = 0, weight = 0;
    for (const ItemType& item : spec.items) {
        if (!findFlaws(item, 0).empty())
            continue;
        pieces += item.quantity;
        volume += item.cubicMetres() * item.quantity;
        weight += item.weight.real() * item.quantity;
    }
    QStringList parts{tr("Rows: %L1").arg(spec.items.size()), tr("Pieces: %L1").arg(pieces, 0, 'f', 0)};
    if (spec.unit != LengthUnit::None)
        parts << tr("Volume: %1").arg(volumeText(volume, spec.unit));
    if (weight > 0 && weight <= limits::totalWeight.real())
        parts << tr("Weight: %1").arg(weightText(Weight(static_cast<std::int64_t>(weight)), spec.weightUnit));
    if (!spec.bins.empty())
        parts << tr("Container: %1").arg(sizeText(spec.bins.front().size, spec.unit));
    summary_->setText(spec.items.empty() ? QString() : parts.join(u"   ·   "));
}

void ImportDialog::askForOrders() {
    needsOrders_ = true;
    showSummary();
}

void ImportDialog::accept() {
    if (!import_->isEnabled())
        return;
    const ListLayout& layout = result_->reading.layout;
    ColumnMap map = withColumnsOf(layout, options_.map);
    // Whether a weight is per piece or per row is told from each list's own figures, unless the user has
    // said.
    if (!weightChosen_)
        for (const ListField field : {ListField::Weight, ListField::TotalWeight})
            map.columns.erase(field);
    rememberMapping(layout.heading, remember_->isChecked() ? std::optional(map) : std::nullopt);
    QDialog::accept();
}

Input ImportDialog::takeInput() {
    model_->show({});
    Input input = std::move(result_->reading.input);
    splitIntoOrders(result_->reading, input);
    for (Notice& notice : input.notices)
        notice.level = std::min(notice.level, Notice::Level::Warning);
    return input;
}

} // namespace estiva
