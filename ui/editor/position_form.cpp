#include "ui/editor/position_form.h"

#include "engine/io/cells.h"
#include "engine/io/wording.h"
#include "ui/editor/moves.h"

#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>

namespace estiva {

PositionForm::PositionForm(PlanEditor& editor) : editor_(editor), title_(new QLabel) {
    title_->setTextFormat(Qt::PlainText);
    title_->setWordWrap(true);
    title_->setAlignment(Qt::AlignTop);
    // Two lines whatever it says, so that the controls below it stay where they are.
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    title_->setFixedHeight(2 * fontMetrics().lineSpacing() + 2);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(4);
    grid->addWidget(title_, 0, 0, 1, 6);
    const std::array names{tr("Distance from the front wall"), tr("Distance from the side wall"),
                           tr("Height above the floor")};
    for (int axis = 0; axis < 3; ++axis) {
        const QString letter(QChar(u'x' + axis));
        QLineEdit* field = fields_[axis] = new QLineEdit;
        field->setObjectName(QStringLiteral("position.") + letter);
        field->setAccessibleName(names[axis]);
        field->setToolTip(tr("%1. Type another and press Enter.").arg(names[axis]));
        field->setAlignment(Qt::AlignRight);
        field->setMinimumWidth(40);
        grid->addWidget(new QLabel(letter), 1, 2 * axis);
        grid->addWidget(field, 1, 2 * axis + 1);
        connect(field, &QLineEdit::returnPressed, this, &PositionForm::commit);
    }
    connect(&editor, &PlanEditor::stateChanged, this, &PositionForm::refresh);
    refresh();
}

void PositionForm::refresh() {
    const OutcomePtr outcome = editor_.editable();
    const std::vector<PieceRef> pieces = editor_.selected();
    for (QLineEdit* field : fields_) {
        field->setReadOnly(pieces.empty());
        field->clear();
    }
    if (pieces.empty()) {
        title_->setText(outcome ? tr("Drag a box to move it. Ctrl+click selects several.")
                                : tr("There is no finished plan to arrange yet."));
        return;
    }
    const Hand hand(outcome->plan(), pieces);
    const LengthUnit unit = outcome->problem.unit();
    const ItemId item = outcome->bin(pieces[0].bin).placements[pieces[0].step].item;
    const QString name = pieces.size() > 1
                             ? tr("%Ln piece(s)", nullptr, static_cast<int>(pieces.size()))
                             : QString::fromStdString(outcome->problem.item(item).name).simplified();
    title_->setText(fontMetrics().elidedText(name, Qt::ElideRight, std::max(width(), 200)) + u'\n' +
                    sizeText(hand.extent(), unit));
    for (int axis = 0; axis < 3; ++axis)
        fields_[axis]->setText(lengthNumber(hand.origin()[axis], unit));
}

void PositionForm::commit() {
    const OutcomePtr outcome = editor_.editable();
    if (!outcome)
        return;
    // What is shown is rounded, so only what was typed is read back.
    std::array<std::optional<Length>, 3> coordinates;
    for (int axis = 0; axis < 3; ++axis) {
        if (!fields_[axis]->isModified())
            continue;
        const Parsed<Length> typed =
            parseLengthCell(fields_[axis]->text(), {outcome->problem.unit(), decimalMarkOf()});
        if (!typed.value || *typed.value < Length() || *typed.value > limits::length) {
            fields_[axis]->selectAll();
            editor_.refuse(typed.value ? tr("That position is outside the load space.") : typed.error);
            return;
        }
        coordinates[axis] = typed.value;
    }
    Moves(editor_).moveTo(coordinates);
}

} // namespace estiva
