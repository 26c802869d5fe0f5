#include "ui/editor/arrange_panel.h"

#include "ui/editor/arrange_actions.h"
#include "ui/editor/position_form.h"
#include "ui/editor/tray.h"
#include "ui/workbench/parts.h"

#include <QAction>
#include <QLabel>
#include <QMenu>
#include <QToolButton>
#include <QVBoxLayout>

namespace estiva {

ArrangePanel::ArrangePanel(PlanEditor& editor, const ArrangeActions& arranging, Tray* tray, QWidget* inside) {
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(10, 8, 10, 8);
    column->setSpacing(4);
    const auto addHeading = [&](const QString& text) {
        auto* heading = new QLabel(text);
        QFont bold;
        bold.setBold(true);
        heading->setFont(bold);
        if (column->count() > 0)
            column->addSpacing(8);
        column->addWidget(heading);
    };
    const auto addButtons = [&](QAction* left, QAction* right) {
        auto* row = new QHBoxLayout;
        row->addWidget(actionButton(left), 1);
        row->addWidget(actionButton(right), 1);
        column->addLayout(row);
    };
    const auto command = [&](const char* id) { return editor.bench().commands().find(QLatin1String(id)); };

    addHeading(tr("Selection"));
    column->addWidget(new PositionForm(editor));
    addButtons(command("arrange.turn"), command("arrange.tip"));
    addButtons(command("arrange.selectStack"), command("arrange.pin"));
    addButtons(command("arrange.setAside"), arranging.moveToBinMenu()->menuAction());
    addHeading(tr("Loads"));
    addButtons(arranging.addBinMenu()->menuAction(), command("arrange.removeBin"));
    addButtons(command("arrange.pinBin"), command("plan.repack"));
    addHeading(tr("Tray"));
    column->addWidget(tray, 1);
    addButtons(tray->loadOne(), tray->loadAll());
    addHeading(tr("See inside"));
    column->addWidget(inside);

    setWidget(page);
    setWidgetResizable(true);
    // Some languages need a wider panel.
    setMinimumWidth(page->minimumSizeHint().width());
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setAccessibleName(tr("Arrange"));
}

} // namespace estiva
