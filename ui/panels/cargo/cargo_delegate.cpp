#include "ui/panels/cargo/cargo_delegate.h"

#include "engine/io/field_tables.h"
#include "ui/panels/cargo/cargo_model.h"
#include "ui/panels/cargo/choice_box.h"
#include "ui/panels/cargo/rotation_box.h"
#include "ui/workbench/tone.h"

#include <QPainter>

namespace estiva {

void CargoDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const {
    QStyledItemDelegate::paint(painter, option, index);
    painter->save();
    painter->setPen(option.palette.color(QPalette::Midlight));
    painter->drawLine(option.rect.bottomLeft(), option.rect.bottomRight());
    if (!index.data(CargoModel::errorRole).toString().isEmpty()) {
        // The flag in the corner marks it for those who cannot tell the colour.
        QColor red = toneColor(Tone::Error, option.palette);
        const QRectF cell = QRectF(option.rect).adjusted(0.5, 0.5, -0.5, -0.5);
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(red);
        painter->setBrush(red);
        painter->drawPolygon(
            QPolygonF({cell.topLeft(), cell.topLeft() + QPointF(7, 0), cell.topLeft() + QPointF(0, 7)}));
        red.setAlpha(40);
        painter->setBrush(red);
        painter->drawRect(cell);
    }
    painter->restore();
}

void CargoDelegate::initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const {
    option->decorationSize = {10, 10};
    QStyledItemDelegate::initStyleOption(option, index);
}

QWidget* CargoDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                                     const QModelIndex& index) const {
    const Field<ItemType>& field = itemField(CargoModel::fieldAt(index.column()));
    QComboBox* box = nullptr;
    if (field.holds<Orientations>())
        box = new RotationBox(parent);
    else if (ChoiceBox::suits(field.member.type))
        box = new ChoiceBox(field.member.type, parent);
    else
        return QStyledItemDelegate::createEditor(parent, option, index);
    auto* self = const_cast<CargoDelegate*>(this);
    connect(box, &QComboBox::activated, self, [self, box] {
        emit self->commitData(box);
        emit self->closeEditor(box);
    });
    return box;
}

void CargoDelegate::setEditorData(QWidget* editor, const QModelIndex& index) const {
    const ItemType item = static_cast<const CargoModel*>(index.model())->rowAt(index.row()).item;
    if (auto* box = qobject_cast<RotationBox*>(editor))
        box->setOrientations(item.orientations);
    else if (auto* choices = qobject_cast<ChoiceBox*>(editor))
        choices->setValue(itemField(CargoModel::fieldAt(index.column())).member.get(item));
    else
        QStyledItemDelegate::setEditorData(editor, index);
}

void CargoDelegate::setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const {
    if (const auto* box = qobject_cast<RotationBox*>(editor))
        model->setData(index, box->typedText());
    else if (const auto* choices = qobject_cast<ChoiceBox*>(editor))
        model->setData(index, choices->typedText());
    else
        QStyledItemDelegate::setModelData(editor, model, index);
}

} // namespace estiva
