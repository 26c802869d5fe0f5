#include "ui/window/help_commands.h"

#include "ui/workbench/workbench.h"

#include <QApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QMenu>
#include <QMessageBox>
#include <QTextBrowser>
#include <QVBoxLayout>

namespace estiva {

HelpCommands::HelpCommands(Workbench& bench) : QObject(&bench), bench_(bench) {
    Actions& commands = bench.commands();
    commands.add({"help.guide", tr("&Quick start and keys"), {}, "help", tr("F1"), Menu::Help, 10}, this,
                 &HelpCommands::showGuide);
    commands
        .add({"help.about", tr("&About Estiva"), {}, "info", {}, Menu::Help, 90}, this,
             [this] {
                 QMessageBox::about(
                     &bench_, tr("About Estiva"),
                     tr("Estiva %1\n\nPlans how boxes go into containers, trucks, pallets and cartons.\n\n"
                        "Free software under the MIT licence. Built with Qt %2.")
                         .arg(QApplication::applicationVersion(), qVersion()));
             })
        ->setMenuRole(QAction::AboutRole);
}

void HelpCommands::showGuide() {
    QString page = "<h2>" + tr("Quick start") + "</h2><ol>";
    for (const QString& step :
         {tr("Open or drop a cargo list (CSV or Excel), paste rows from a spreadsheet, or type them in."),
          tr("Choose the container, trailer or pallet under Equipment, or compare several."),
          tr("Press Pack. Stop keeps the best plan so far."),
          tr("Drag to turn the view, drag with the right button to pan, and use the wheel to zoom."),
          tr("Read Problems, on the right; then export or print the plan from the File menu.")})
        page += "<li>" + step.toHtmlEscaped() + "</li>";
    page += "</ol><p>" +
            tr("With no list at all, “How many fit?” in the Plan menu counts one carton.").toHtmlEscaped();
    page += "</p><h2>" + tr("Keys") + "</h2><table cellspacing=4>";

    const auto addKeys = [&](const QString& what, const QString& keys) {
        page += QStringLiteral("<tr><td width=320>%1</td><td>%2</td></tr>")
                    .arg(what.toHtmlEscaped(), keys.toHtmlEscaped());
    };
    // The keys are read from the menus, so that this page cannot fall behind them.
    for (const Menu id :
         {Menu::File, Menu::Export, Menu::Edit, Menu::Plan, Menu::Arrange, Menu::View, Menu::Study}) {
        const QMenu* menu = bench_.commands().menu(id);
        page += "<tr><th align=left>" + menu->menuAction()->iconText() + "</th></tr>";
        for (const QAction* action : menu->actions())
            if (!action->shortcut().isEmpty())
                addKeys(action->iconText(),
                        QKeySequence::listToString(action->shortcuts(), QKeySequence::NativeText));
    }
    page += "<tr><th align=left>" + tr("In the view") + "</th></tr>";
    addKeys(tr("Orbit, or nudge the selected boxes"), tr("Arrows"));
    addKeys(tr("Raise or lower the selected boxes"), tr("PgUp, PgDown"));
    addKeys(tr("Slide them as far as they go"), tr("Ctrl+arrows"));
    addKeys(tr("Pan"), tr("Shift+arrows"));
    addKeys(tr("Zoom"), "+  −");
    addKeys(tr("Select the next or the previous box"), "N  B");
    addKeys(tr("Put back a dragged box, or select nothing"), tr("Esc"));

    auto* dialog = new QDialog(&bench_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Quick start and keys"));
    auto* text = new QTextBrowser;
    text->setAccessibleName(dialog->windowTitle());
    text->document()->setDocumentMargin(14);
    text->setHtml(page + "</table>");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(text);
    layout->addWidget(buttons);
    dialog->resize(600, 620);
    dialog->show();
}

} // namespace estiva
