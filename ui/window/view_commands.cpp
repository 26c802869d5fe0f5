#include "ui/window/view_commands.h"

#include "resources/translations.h"
#include "ui/panels/cargo/cargo_table.h"
#include "ui/view3d/scene_view.h"
#include "ui/window/theme.h"
#include "ui/workbench/bin_strip.h"
#include "ui/workbench/icons.h"
#include "ui/workbench/parts.h"
#include "ui/workbench/viewport.h"
#include "ui/workbench/workbench.h"

#include <QActionGroup>
#include <QApplication>
#include <QMenu>
#include <QTabWidget>
#include <QToolBar>
#include <QToolButton>

namespace estiva {
namespace {

/// Adds one of a menu's choices, of which one is in force.
template <class Call>
QAction* addChoice(QMenu* menu, const QString& text, bool chosen, Call call) {
    auto* group = menu->findChild<QActionGroup*>();
    QAction* action = menu->addAction(text, menu, std::move(call));
    action->setCheckable(true);
    action->setChecked(chosen);
    action->setActionGroup(group ? group : new QActionGroup(menu));
    return action;
}

} // namespace

ViewCommands::ViewCommands(Workbench& bench, Theme& theme) : QObject(&bench), bench_(bench) {
    addCamera();
    addColours();
    addLayers();
    addBins();
    addPanels();
    addThemes(theme);
    addLanguages();
}

void ViewCommands::addCamera() {
    SceneView* view = bench_.viewport().sceneView();
    QToolBar& bar = bench_.viewToolBar();
    const auto addView = [&](const char* id, const QString& text, const QString& tip, const char* iconName,
                             const QString& key, StandardView which) {
        bar.addAction(bench_.commands().add({id, text, tip, iconName, key, Menu::View, 10}, view,
                                            [view, which] { view->showView(which); }));
    };
    addView("view.corner", tr("&3D view"), tr("Look from above the door"), "view-3d", tr("Ctrl+1"),
            StandardView::Corner);
    addView("view.top", tr("&Top view"), tr("Look from above"), "view-top", tr("Ctrl+2"), StandardView::Top);
    addView("view.side", tr("&Side view"), tr("Look from the side"), "view-side", tr("Ctrl+3"),
            StandardView::Side);
    addView("view.door", tr("&Door view"), tr("Look in through the door"), "view-door", tr("Ctrl+4"),
            StandardView::Door);
    bar.addAction(bench_.commands().add({"view.fit", tr("&Fit in the window"), tr("Show the whole load"),
                                         "fit", tr("Ctrl+0"), Menu::View, 10},
                                        view, &SceneView::fit));
    bar.addSeparator();
}

void ViewCommands::addColours() {
    Viewport& viewport = bench_.viewport();
    QMenu* menu = bench_.commands().addSubmenu(tr("&Colour by"), Menu::View, 20);
    menu->setObjectName("colourBy");
    menu->setIcon(icon("palette"));
    QToolButton* button = toolButton("palette", tr("Colour by"));
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bench_.viewToolBar().addWidget(button);
    for (const ColorBy mode : allColorModes) {
        QAction* action = addChoice(menu, titleOf(mode), false, [&viewport, mode] {
            SceneOptions options = viewport.sceneOptions();
            options.colorBy = mode;
            viewport.setSceneOptions(options);
        });
        const auto follow = [&viewport, action, button, mode] {
            if (viewport.sceneOptions().colorBy != mode)
                return;
            action->setChecked(true);
            button->setText(action->text());
        };
        connect(&viewport, &Viewport::sceneOptionsChanged, button, follow);
        follow();
    }
}

void ViewCommands::addLayers() {
    Viewport& viewport = bench_.viewport();
    const auto addToggle = [&](const ActionInfo& info, auto show) {
        QAction* action = bench_.commands().add(info);
        action->setCheckable(true);
        action->setChecked(true);
        connect(action, &QAction::toggled, &viewport, show);
        bench_.viewToolBar().addAction(action);
    };
    addToggle({"view.corners", tr("Corner &points"), tr("Show the corner points, where a next box could go"),
               "corner", tr("Ctrl+K"), Menu::View, 20},
              &Viewport::setShowsCorners);
    addToggle({"view.balance",
               tr("Centre of &gravity"),
               tr("Show the centre of gravity and the axle loads"),
               "weight",
               {},
               Menu::View,
               20},
              [&viewport](bool shown) {
                  SceneOptions options = viewport.sceneOptions();
                  options.balance = shown;
                  viewport.setSceneOptions(options);
              });
    addToggle({"view.securing",
               tr("Securing ad&vice"),
               tr("Show the pieces that could fall, the gaps to fill and the net behind the load"),
               "net",
               {},
               Menu::View,
               20},
              &Viewport::setShowsSecuring);
}

void ViewCommands::addBins() {
    Selection& selection = bench_.selection();
    bench_.commands().add(
        {"view.previousBin", tr("P&revious load"), {}, "step-back", tr("Ctrl+PgUp"), Menu::View, 70}, this,
        [&selection] { selection.setCurrentBin(selection.currentBin() - 1); });
    bench_.commands().add(
        {"view.nextBin", tr("&Next load"), {}, "step-forward", tr("Ctrl+PgDown"), Menu::View, 70}, this,
        [&selection] { selection.setCurrentBin(selection.currentBin() + 1); });
}

void ViewCommands::addPanels() {
    QAction* large =
        bench_.commands().add({"view.large", tr("L&arge view"), tr("Hide the panels to make the view large"),
                               "sidebar", tr("F9"), Menu::View, 80});
    large->setCheckable(true);
    connect(large, &QAction::toggled, this, [this](bool on) {
        bench_.inputPanels().setVisible(!on);
        bench_.sideTabs().setVisible(!on);
    });
    bench_.viewToolBar().insertAction(bench_.viewToolBar().actions().front(), large);
    bench_.viewToolBar().insertSeparator(bench_.commands().find("view.corner"));
    QAction* next = bench_.commands().add({"view.nextArea",
                                           tr("Go to the ne&xt area"),
                                           tr("Move the keyboard to the next part of the window"),
                                           {},
                                           tr("F6"),
                                           Menu::View,
                                           80},
                                          this, &ViewCommands::focusNextArea);
    // It must see where the keyboard is, and moving on ends the typing anyway.
    next->disconnect(&bench_.commands());
}

void ViewCommands::focusNextArea() {
    QList<QWidget*> areas{bench_.findChild<CargoTable*>(), bench_.findChild<QTabWidget*>("inputTabs"),
                          &bench_.viewport(), &bench_.binStrip(), &bench_.sideTabs()};
    areas.removeIf([](const QWidget* area) { return !area || !area->isVisible(); });
    const auto current = std::ranges::find_if(
        areas, [](const QWidget* area) { return area->isAncestorOf(QApplication::focusWidget()); });
    if (!areas.isEmpty())
        areas[current == areas.end() ? 0 : (current - areas.begin() + 1) % areas.size()]->setFocus(
            Qt::TabFocusReason);
}

void ViewCommands::addThemes(Theme& theme) {
    QMenu* menu = bench_.commands().addSubmenu(tr("Th&eme"), Menu::View, 90);
    menu->setObjectName("themes");
    for (const auto& one : {std::pair{ThemeChoice::System, tr("As the &system")},
                            {ThemeChoice::Light, tr("&Light")},
                            {ThemeChoice::Dark, tr("&Dark")}})
        addChoice(menu, one.second, theme.choice() == one.first,
                  [&theme, choice = one.first] { theme.choose(choice); });
}

void ViewCommands::addLanguages() {
    QMenu* menu = bench_.commands().addSubmenu(tr("Lang&uage"), Menu::View, 90);
    for (const QString& language : QStringList{QString()} + languages()) {
        QString name = language.isEmpty() ? tr("As the &system")
                       : language == "en" ? QString("English")
                                          : QLocale(language).nativeLanguageName();
        if (language == "es")
            name = name.section(u' ', 0, 0); // Qt adds "de España"
        name[0] = name[0].toUpper();
        if (!language.isEmpty() && language != "en")
            name = tr("%1 (machine-translated)").arg(name);
        addChoice(menu, name, language == chosenLanguage(), [this, language] {
            chooseLanguage(language);
            bench_.showStatus(tr("The language changes when Estiva next starts."));
        });
    }
}

} // namespace estiva
