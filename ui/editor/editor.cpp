#include "ui/editor/editor.h"

#include "ui/editor/arrange_actions.h"
#include "ui/editor/arrange_panel.h"
#include "ui/editor/drag_tool.h"
#include "ui/editor/inside_panel.h"
#include "ui/editor/overview.h"
#include "ui/editor/pin_actions.h"
#include "ui/editor/tray.h"
#include "ui/workbench/workbench.h"

#include <QToolBar>

namespace estiva {

void installEditor(Workbench& bench) {
    auto* editor = new PlanEditor(bench);
    auto* arranging = new ArrangeActions(*editor);
    new PinActions(*editor);
    new Overview(bench);
    auto* tray = new Tray(*editor);
    auto* panel = new ArrangePanel(*editor, *arranging, tray, new InsidePanel(*editor));
    bench.addSideTab(panel, ArrangePanel::tr("Arrange"));
    new DragTool(*editor, *panel, *tray);

    bench.commands().add({"arrange.show", ArrangePanel::tr("Arrange by &hand"),
                          ArrangePanel::tr("Move, pin and look inside the load"), "move",
                          QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_A), Menu::Arrange, 0},
                         panel, [&bench, panel] { bench.showSideTab(panel); });
    for (const char* id : {"arrange.show", "view.labels", "view.overview"})
        bench.viewToolBar().addAction(bench.commands().find(QLatin1String(id)));
}

} // namespace estiva
