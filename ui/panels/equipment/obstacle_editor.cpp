#include "ui/panels/equipment/obstacle_editor.h"

#include "engine/io/text/labels.h"
#include "ui/picture/picture.h"
#include "ui/scene/scene_builder.h"
#include "ui/workbench/parts.h"

#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QTableWidget>
#include <QToolButton>
#include <QVBoxLayout>

namespace estiva {
namespace {

constexpr QSize obstaclePicture{440, 250};
constexpr int bearsColumn = 6;

/// A box given in hundredths of the room, and rounded to whole millimetres or inches where the room is large.
Cuboid partOfRoom(const Size& room, LengthUnit unit, std::array<int, 3> from, std::array<int, 3> to) {
    const bool imperial = unit == LengthUnit::Inch || unit == LengthUnit::Foot;
    const auto at = [&](int axis, int hundredths) {
        const Length step = room[axis] < millimetres(1000) ? Length(1)
                            : imperial                     ? inches(1)
                                                           : millimetres(10);
        const auto rounded = [&](int part) { return step * ((room[axis] / 100 * part).raw() / step.raw()); };
        return hundredths <= 50 ? rounded(hundredths) : room[axis] - rounded(100 - hundredths);
    };
    const Position low{at(0, from[0]), at(1, from[1]), at(2, from[2])};
    return {low, {at(0, to[0]) - low.x, at(1, to[1]) - low.y, at(2, to[2]) - low.z}};
}

} // namespace

ObstacleEditor::ObstacleEditor(const std::vector<Obstacle>& obstacles, const CellStyle& style)
    : style_(style), picture_(new QLabel), table_(new QTableWidget(0, bearsColumn + 1)) {
    picture_->setObjectName("binPicture");
    picture_->setFixedSize(obstaclePicture);
    picture_->setAccessibleName(tr("Picture of the equipment"));
    table_->setObjectName("obstacleTable");
    table_->setAccessibleName(tr("Obstacles"));
    table_->setHorizontalHeaderLabels({tr("From\nfront"), tr("From\nleft"), tr("From\nfloor"), tr("Length"),
                                       tr("Width"), tr("Height"), tr("Bears\ncargo")});
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table_->horizontalHeader()->setHighlightSections(false);
    table_->verticalHeader()->hide();
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 9);
    table_->setTabKeyNavigation(false);
    table_->setFixedWidth(obstaclePicture.width());
    table_->setMinimumHeight(fontMetrics().height() * 8);
    table_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Ignored);
    for (const Obstacle& obstacle : obstacles)
        addRow(obstacle);

    QToolButton* add = toolButton("add", tr("Add an obstacle"));
    add->setObjectName("addObstacle");
    add->setPopupMode(QToolButton::InstantPopup);
    add->setMenu(new QMenu(add));
    using Corners = std::array<std::array<int, 3>, 2>;
    const auto offer = [&](const QString& title, const std::vector<Corners>& parts, bool bearing = false) {
        add->menu()->addAction(title, this, [this, parts, bearing] {
            for (const Corners& part : parts)
                addRow({partOfRoom(room_, style_.unit, part[0], part[1]), bearing});
            emit edited();
        });
    };
    offer(tr("Wheel arches"), {{{{56, 0, 0}, {78, 12, 17}}}, {{{56, 88, 0}, {78, 100, 17}}}});
    offer(tr("Refrigeration unit"), {{{{0, 15, 80}, {6, 85, 100}}}});
    offer(tr("Gooseneck step"), {{{{0, 0, 0}, {28, 100, 14}}}}, true);
    offer(tr("Door header"), {{{{98, 0, 94}, {100, 100, 100}}}});
    offer(tr("Other"), {{{{0, 0, 0}, {20, 20, 20}}}});
    QToolButton* remove = toolButton("close", tr("Remove"));
    remove->setObjectName("removeObstacle");
    auto* head = new QHBoxLayout;
    head->addWidget(headingLabel(withUnitLabel(tr("Obstacles"), style.unit)), 1);
    for (QToolButton* button : {add, remove}) {
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        head->addWidget(button);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(12, 6, 0, 0);
    layout->addWidget(picture_);
    layout->addLayout(head);
    layout->addWidget(table_, 1);

    connect(table_, &QTableWidget::itemChanged, this, &ObstacleEditor::edited);
    connect(remove, &QToolButton::clicked, this, [this] {
        table_->removeRow(table_->currentRow() >= 0 ? table_->currentRow() : table_->rowCount() - 1);
        emit edited();
    });
}

void ObstacleEditor::addRow(const Obstacle& obstacle) {
    const QSignalBlocker quiet(table_);
    const int row = table_->rowCount();
    table_->insertRow(row);
    for (int column = 0; column < bearsColumn; ++column) {
        auto* cell = new QTableWidgetItem(
            cellText(column < 3 ? obstacle.box.at[column] : obstacle.box.size[column - 3], style_));
        cell->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
        table_->setItem(row, column, cell);
    }
    auto* bears = new QTableWidgetItem;
    bears->setFlags(bears->flags() & ~Qt::ItemIsEditable);
    bears->setCheckState(obstacle.bearing ? Qt::Checked : Qt::Unchecked);
    table_->setItem(row, bearsColumn, bears);
}

QString ObstacleEditor::text() const {
    QStringList rows;
    for (int row = 0; row < table_->rowCount(); ++row) {
        const auto cell = [&](int column) { return table_->item(row, column)->text(); };
        rows << QStringLiteral("%1:%2:%3:%4 x %5 x %6%7")
                    .arg(cell(0), cell(1), cell(2), cell(3), cell(4), cell(5),
                         table_->item(row, bearsColumn)->checkState() == Qt::Checked
                             ? QStringLiteral(":bearing")
                             : QString());
    }
    return rows.join(u';');
}

void ObstacleEditor::showBin(const BinType& bin) {
    room_ = bin.size;
    const SceneContent scene = sceneOf(bin, style_.unit);
    picture_->setPixmap(QPixmap::fromImage(
        sceneImage(scene, Camera(StandardView::Corner, scene.bounds(), obstaclePicture, 36),
                   SceneTheme::matching(palette().color(QPalette::Window)), devicePixelRatioF())));
}

} // namespace estiva
