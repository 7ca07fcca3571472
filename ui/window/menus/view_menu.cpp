#include "ui/plots/flow_plots.h"
#include "ui/window/commands/backdrop_command.h"
#include "ui/window/menus/menu_builder.h"
#include "ui/window/preferences.h"

#include <QMenuBar>

namespace luciole::ui {

void MenuBuilder::addMapEntries(QMenu* menu) {
    Workspace* workspace = workspace_;
    DiagramEditor* diagram = diagram_;
    menu->addSeparator();
    addToggle(
        menu, "map", tr("M&ap"), [diagram] { return diagram->onMap(); },
        [diagram, workspace](bool on) {
            diagram->showMap(on);
            if (on && !diagram->hasMap()) {
                emit workspace->notice(
                    tr("A map needs coordinates. Type them in a bus's inspector, or give the map a background."));
            }
        })
        ->setShortcut({"Ctrl+M"});
    auto* backdrop = new BackdropCommand(*workspace, *diagram);
    add(menu, "backdrop", tr("Backgroun&d of the map…"), {}, [backdrop] { backdrop->askAndSet(); });
    QAction* remove = add(menu, "remove-backdrop", tr("&Remove the background"), {}, [workspace] {
        workspace->edit(tr("Remove the background"), [](Network& network) { network.backdrops = {}; });
    });
    QObject::connect(menu, &QMenu::aboutToShow, remove,
                     [remove, workspace] { remove->setVisible(!workspace->network().backdrops.empty()); });
}

void MenuBuilder::addViewMenu() {
    MainWindow* window = window_;
    DiagramEditor* diagram = diagram_;
    QMenu* menu = window->menuBar()->addMenu(tr("&View"));
    add(menu, "zoom-in", tr("Zoom &in"), {}, [diagram] {
        diagram->zoomBy(1.3);
    })->setShortcuts({{"Ctrl++"}, {"Ctrl+="}});
    add(menu, "zoom-out", tr("Zoom &out"), QKeySequence::ZoomOut, [diagram] { diagram->zoomBy(1 / 1.3); });
    add(menu, "zoom-fit", tr("Zoom to &fit"), {}, [diagram] {
        diagram->zoomToFit();
    })->setShortcuts({{"Ctrl+0"}, Qt::Key_F});

    addMapEntries(menu);

    const auto getter = [diagram](auto member) {
        return [=] { return static_cast<int>(diagram->appearance().*member); };
    };
    const auto setter = [diagram]<class Held>(Held Appearance::* member) {
        return [=](int value) {
            Appearance appearance = diagram->appearance();
            appearance.*member = static_cast<Held>(value);
            diagram->setAppearance(appearance);
        };
    };
    menu->addSeparator();
    QStringList colourings;
    for (int index = 0; index < static_cast<int>(ColourBy::study); ++index) {
        colourings << colourByName(static_cast<ColourBy>(index));
    }
    addChoices(menu, "colour-by", tr("&Colour by"), colourings, getter(&Appearance::colourBy),
               setter(&Appearance::colourBy));
    QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, workspace = workspace_] {
        for (int index = 0; index < static_cast<int>(ColourBy::study); ++index) {
            menu->findChild<QAction*>(QString("colour-by-%1").arg(index))
                ->setVisible(!needsPhases(static_cast<ColourBy>(index)) || workspace->network().properties.three_phase);
        }
    });
    addChoices(menu, "bus-title", tr("Bus &labels"), {tr("Numbers and names"), tr("Numbers"), tr("Names"), tr("None")},
               getter(&Appearance::busTitle), setter(&Appearance::busTitle));
    addChoices(menu, "bus-value", tr("Bus &values"),
               {tr("Notable voltages"), tr("All voltages"), tr("Loads"), tr("None")}, getter(&Appearance::busValue),
               setter(&Appearance::busValue));
    addChoices(menu, "branch-value", tr("&Branch values"),
               {tr("None"), tr("Numbers"), tr("Flows"), tr("Currents"), tr("Losses")}, getter(&Appearance::branchValue),
               setter(&Appearance::branchValue));
    addToggle(menu, "heat-map", tr("Voltage &heat map"), getter(&Appearance::heatMap), setter(&Appearance::heatMap));
    addToggle(menu, "moving-arrows", tr("&Moving arrows"), getter(&Appearance::movingArrows),
              setter(&Appearance::movingArrows));

    FlowPlots* plots = window->findChild<FlowPlots*>();
    addChoices(
        menu, "voltage-axis", tr("Voltag&e plot"), {tr("Automatic"), tr("By distance"), tr("By bus")},
        [plots] { return static_cast<int>(plots->choices().axis); },
        [plots](int index) { plots->choose({static_cast<ProfileAxis>(index), plots->choices().losses}); });
    addChoices(
        menu, "loss-axis", tr("Loss plot"), {tr("Automatic"), tr("By feeder"), tr("By branch")},
        [plots] { return static_cast<int>(plots->choices().losses); },
        [plots](int index) { plots->choose({plots->choices().axis, static_cast<LossSplit>(index)}); });

    menu->addSeparator();
    addToggle(
        menu, "present", tr("&Presentation mode"), [] { return Theme::instance().presenting(); },
        [](bool on) { Theme::instance().setPresenting(on); })
        ->setShortcut(Qt::Key_F9);
    addToggle(
        menu, "full-screen", tr("Full scree&n"), [window] { return window->isFullScreen(); },
        [window](bool on) { window->setWindowState(window->windowState().setFlag(Qt::WindowFullScreen, on)); })
        ->setShortcut(Qt::Key_F11);
    addChoices(
        menu, "theme", tr("&Theme"), {tr("As the system"), tr("Light"), tr("Dark")},
        [] { return static_cast<int>(Theme::instance().choice()); },
        [](int index) { chooseTheme(static_cast<Theme::Choice>(index)); });
    // Each language is named in itself, so that its speakers can find it from any other.
    static const QStringList codes{"", "en", "fr"};
    addChoices(
        menu, "language", tr("Lan&guage"), {tr("As the system"), "English", "Français"},
        [] { return static_cast<int>(codes.indexOf(chosenLanguage())); },
        [](int index) { chooseLanguage(codes[index]); });

    menu->addSeparator();
    add(menu, "next-pane", tr("Ne&xt panel"), Qt::Key_F6, [window] { window->workbench().focusNextPane(); });
    add(menu, "start-page", tr("&Start page"), {}, [window] {
        if (window->workbench().isVisible()) {
            window->showStartPage();
        } else {
            window->showWorkbench();
        }
    });
}

} // namespace luciole::ui
