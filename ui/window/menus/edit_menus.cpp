#include "ui/editing/phase_edits.h"
#include "ui/editing/selection_edits.h"
#include "ui/panels/inspector/conductor_dialog.h"
#include "ui/panels/inspector/levels_dialog.h"
#include "ui/panels/inspector/transformer_dialog.h"
#include "ui/window/diagram_overlays.h"
#include "ui/window/menus/menu_builder.h"
#include "ui/window/menus/tool_bar.h"

#include <QMenuBar>

namespace luciole::ui {
namespace {

/// Whether at least `count` elements of that kind are selected.
template <class Element>
std::function<bool()> selects(const Workspace* workspace, int count = 1) {
    return [=] {
        const auto isOne = [&](Id id) { return workspace->network().table<Element>().contains(id); };
        return std::ranges::count_if(workspace->selection.ids(), isOne) >= count;
    };
}

/// For the commands that arrange busbars, which a map does not have.
std::function<bool()> selectsBars(const Workspace* workspace, const DiagramView* diagram, int count = 1) {
    return [diagram, selected = selects<Bus>(workspace, count)] { return !diagram->onMap() && selected(); };
}

template <class Dialog>
std::function<void()> opener(MainWindow* window) {
    return [window] {
        auto* dialog = new Dialog(window->workspace(), window);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->open();
    };
}

} // namespace

void MenuBuilder::addEditMenu() {
    MainWindow* window = window_;
    Workspace* workspace = workspace_;
    QMenu* menu = window->menuBar()->addMenu(tr("&Edit"));
    QAction* undo = workspace->document.undoStack().createUndoAction(menu, tr("&Undo"));
    QAction* redo = workspace->document.undoStack().createRedoAction(menu, tr("&Redo"));
    undo->setShortcut(QKeySequence::Undo);
    redo->setShortcuts({{"Ctrl+Shift+Z"}, {"Ctrl+Y"}});
    undo->setObjectName("undo");
    redo->setObjectName("redo");
    menu->addActions({undo, redo});

    menu->addSeparator();
    const auto something = [workspace] { return !workspace->selection.empty(); };
    const auto always = [] { return true; };
    addForDiagram(
        menu, "cut", tr("Cu&t"), QKeySequence::Cut,
        [workspace] {
            copySelection(*workspace);
            deleteSelection(*workspace);
        },
        something);
    addForDiagram(menu, "copy", tr("&Copy"), QKeySequence::Copy, [workspace] { copySelection(*workspace); }, something);
    addForDiagram(
        menu, "paste", tr("&Paste"), QKeySequence::Paste,
        [workspace, diagram = diagram_] { paste(*workspace, diagram->pointerPosition()); }, always);
    addForDiagram(
        menu, "duplicate", tr("D&uplicate"), {"Ctrl+D"}, [workspace] { duplicateSelection(*workspace); }, something);
    addForDiagram(
        menu, "delete", tr("&Delete"), {}, [workspace] { deleteSelection(*workspace); }, something)
        ->setShortcuts({Qt::Key_Delete, Qt::Key_Backspace});

    menu->addSeparator();
    addForDiagram(
        menu, "select-all", tr("Select &all"), QKeySequence::SelectAll, [workspace] { selectEverything(*workspace); },
        always);
    add(menu, "find", tr("&Find…"), QKeySequence::Find, [window] { window->workbench().findBox().open(); });

    menu->addSeparator();
    addForDiagram(
        menu, "edit-values", tr("Edit &values"), Qt::Key_F2, [diagram = diagram_] { emit diagram->editRequested(); },
        always);
    addForDiagram(
        menu, "operate", tr("&Open or close switch"), Qt::Key_Space, [workspace] { operateSwitches(*workspace); },
        selects<Branch>(workspace));
    menu->addSeparator();
    add(menu, "conductors", tr("Co&nductors…"), {}, opener<ConductorDialog>(window));
    add(menu, "transformer-types", tr("Transfor&mer types…"), {}, opener<TransformerDialog>(window));
    add(menu, "level-limits", tr("&Limits by voltage level…"), {}, opener<LevelsDialog>(window));
    QAction* convert = add(menu, "convert-phases", conversionName(workspace->network()), {},
                           [workspace] { convertPhases(*workspace); });
    QObject::connect(menu, &QMenu::aboutToShow, convert,
                     [=] { convert->setText(conversionName(workspace->network())); });
}

void MenuBuilder::addDrawMenu() {
    MainWindow* window = window_;
    Workspace* workspace = workspace_;
    QMenu* menu = window->menuBar()->addMenu(tr("&Draw"));
    menu->addActions(window->workbench().toolBar().toolActions());
    QObject::connect(diagram_, &DiagramEditor::toolChanged, window, &MainWindow::showWorkbench);

    menu->addSeparator();
    addForDiagram(
        menu, "rotate", tr("&Rotate busbar"), Qt::Key_R, [workspace] { rotateSelection(*workspace); },
        selectsBars(workspace, diagram_));
    const auto addAlignment = [&](const char* name, const QString& text, Alignment alignment, int fewest) {
        addForDiagram(
            menu, name, text, {}, [=] { alignSelection(*workspace, alignment); },
            selectsBars(workspace, diagram_, fewest));
    };
    addAlignment("align-row", tr("Align in a ro&w"), Alignment::row, 2);
    addAlignment("align-column", tr("Align in a col&umn"), Alignment::column, 2);
    addAlignment("spread-across", tr("Space evenly &across"), Alignment::spreadAcross, 3);
    addAlignment("spread-down", tr("Space evenly d&own"), Alignment::spreadDown, 3);
    addForDiagram(
        menu, "reroute", tr("Reroute w&ires"), {}, [diagram = diagram_] { diagram->rerouteSelection(); },
        selects<Branch>(workspace));

    menu->addSeparator();
    addForDiagram(
        menu, "layout-selection", tr("La&y out the selection"), {"Ctrl+Shift+L"},
        [window] { window->layoutCommand().layOutSelection(); }, selectsBars(workspace, diagram_, 2));
    add(menu, "layout", tr("Lay out &everything"), {"Ctrl+L"}, [window, diagram = diagram_] {
        if (diagram->onMap()) {
            diagram->showMap(false);
        }
        window->layoutCommand().layOutAll();
    });
}

void MenuBuilder::addContextMenu() {
    QMenuBar* bar = window_->menuBar();
    QObject::connect(diagram_, &DiagramEditor::menuRequested, bar, [bar, diagram = diagram_](QPoint position) {
        const QList<QStringList> sections{
            {"edit-values", "operate"},
            {"cut", "copy", "paste", "duplicate", "delete"},
            {"rotate", "align-row", "align-column", "spread-across", "spread-down", "reroute", "layout-selection"},
            {"zoom-fit", "copy-diagram"}};
        auto* menu = new QMenu(diagram);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        for (const QStringList& names : sections) {
            for (const QString& name : names) {
                if (auto* action = bar->findChild<QAction*>(name); action->isEnabled()) {
                    menu->addAction(action);
                }
            }
            menu->addSeparator();
        }
        menu->popup(position);
    });
}

} // namespace luciole::ui
