#include "ui/panels/plan/stop_names.h"

#include "engine/io/stops.h"
#include "ui/workbench/parts.h"
#include "ui/workbench/workbench.h"

#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace estiva {
namespace {

struct StopNamesText {
    Q_DECLARE_TR_FUNCTIONS(estiva::StopNames)
};

void askStopNames(Workbench& bench, const QString& title) {
    Document& document = bench.document();
    std::map<Stop, QLineEdit*> lines;
    for (const ItemType& item : document.spec().items)
        if (item.stop)
            lines[*item.stop] = nullptr;
    auto* page = new QWidget;
    auto* form = new QFormLayout(page);
    form->setContentsMargins({});
    for (auto& [stop, line] : lines) {
        line = new QLineEdit(stopName(stop, document.spec()));
        line->setAccessibleName(stopTitle(stop, {}));
        line->setPlaceholderText(StopNamesText::tr("Customer or town"));
        form->addRow(plainLabel(line->accessibleName()), line);
    }

    auto* dialog = new QDialog(&bench);
    dialog->setObjectName("stopNames");
    dialog->setWindowTitle(title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(mutedLabel(StopNamesText::tr("The lowest number is unloaded first.")));
    layout->addWidget(scrolling(page));
    layout->addWidget(buttons);
    dialog->setMinimumWidth(dialog->fontMetrics().averageCharWidth() * 50);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(dialog, &QDialog::accepted, &document, [&document, lines, title] {
        std::map<Stop, std::string> names;
        for (const auto& [stop, line] : lines)
            if (const QString name = line->text().simplified(); !name.isEmpty())
                names[stop] = name.toStdString();
        document.setStopNames(std::move(names), title);
    });
    lines.begin()->second->setFocus();
    dialog->open();
}

} // namespace

QAction* addStopNamesCommand(Workbench& bench) {
    QAction* action =
        bench.commands().add({"cargo.nameStops",
                              StopNamesText::tr("Name the &stops…"),
                              StopNamesText::tr("Give each stop a name, for the view and the printed plan"),
                              "label",
                              {},
                              Menu::Edit,
                              40},
                             &bench, [&bench] { askStopNames(bench, StopNamesText::tr("Name the stops")); });
    const auto offer = [&bench, action] {
        action->setEnabled(std::ranges::any_of(bench.document().spec().items,
                                               [](const ItemType& item) { return item.stop.has_value(); }));
    };
    QObject::connect(&bench.document(), &Document::specChanged, action, offer);
    offer();
    return action;
}

} // namespace estiva
