#include "ui/choices/choice_layout.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QPushButton>

namespace estiva {

void layOutChoices(QDialog& dialog, QWidget* head, QWidget* side, std::initializer_list<QWidget*> boards) {
    dialog.setAttribute(Qt::WA_DeleteOnClose);
    side->setFixedWidth(dialog.fontMetrics().averageCharWidth() * 46);
    auto* body = new QHBoxLayout;
    body->addWidget(side);
    for (QWidget* board : boards)
        body->addWidget(board, 1);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    // Enter ends the typing of a figure, and must not close the dialog.
    buttons->button(QDialogButtonBox::Close)->setAutoDefault(false);

    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(head);
    layout->addLayout(body, 1);
    layout->addWidget(buttons);
    constexpr QSize roomy(1240, 560);
    dialog.resize(roomy.boundedTo(dialog.parentWidget()->window()->size() - QSize(30, 60)));
}

} // namespace estiva
