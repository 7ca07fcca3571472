#include "ui/common/file_dialogs.h"
#include "ui/common/widgets.h"
#include "ui/learn/lesson_files.h"
#include "ui/panels/study/study_panel.h"
#include "ui/window/details_tabs.h"
#include "ui/window/help_dialogs.h"
#include "ui/window/menus/menu_builder.h"

#include <QMenuBar>

namespace luciole::ui {

void MenuBuilder::addStudyMenu() {
    MainWindow* window = window_;
    LiveFlow* live = &workspace_->live;
    const Wording wording;
    QMenu* menu = window->menuBar()->addMenu(tr("&Study"));
    menu->setToolTipsVisible(true);
    QString family;
    for (const Study& study : studies()) {
        if (const QString next = wording.text(study.family); std::exchange(family, next) != next) {
            menu->addSeparator();
        }
        add(menu, ("study-" + study.command).c_str(), wording.text(study.title), {}, [window, &study] {
            window->showWorkbench();
            window->workbench().showStudy(&study).setFocus();
        })->setToolTip(plainTip(wording.text(study.summary)));
    }
    menu->addSeparator();
    add(menu, "run-study", tr("&Run or stop"), Qt::Key_F5,
        [window] { window->workbench().showStudy(nullptr).runOrStop(); });
    add(menu, "apply-study", tr("&Apply the result"), {"Ctrl+Return"},
        [window] { window->workspace().studies.apply(); });

    menu->addSeparator();
    QStringList methods;
    for (int index = 0; index <= static_cast<int>(FlowMethod::dc); ++index) {
        methods << wording.text(method_name(static_cast<FlowMethod>(index)));
    }
    const auto change = [live](const std::function<void(Conditions&)>& alter) {
        Conditions conditions = live->conditions();
        alter(conditions);
        live->setConditions(conditions);
    };
    addChoices(
        menu, "method", tr("Solve the diagram &by"), methods,
        [live] { return static_cast<int>(live->conditions().method); },
        [change](int index) { change([index](Conditions& now) { now.method = static_cast<FlowMethod>(index); }); });
    addToggle(
        menu, "q-limits", tr("Hold generators to their reactive &limits"),
        [live] { return live->conditions().qLimits; },
        [change](bool on) { change([on](Conditions& now) { now.qLimits = on; }); });
    add(menu, "set-baseline", tr("Use the network as it is now as the baseli&ne"), {},
        [window, live] { live->setBaseline(window->workspace().document.snapshot()); });
}

void MenuBuilder::addLearnMenu() {
    MainWindow* window = window_;
    QMenu* menu = window->menuBar()->addMenu(tr("&Learn"));
    const auto showInDetails = [window](void (DetailsTabs::*show)()) {
        window->showWorkbench();
        (window->workbench().details().*show)();
    };
    add(menu, "walkthrough", tr("&Step through a load flow"), {},
        [=] { showInDetails(&DetailsTabs::showWalkthrough); });
    add(menu, "watch-search", tr("&Watch a search"), {}, [=] { showInDetails(&DetailsTabs::showSearch); });
    menu->addSeparator();
    int number = 0;
    for (const LessonEntry& lesson : builtInLessons()) {
        ++number;
        add(menu, qPrintable(QString("lesson-%1").arg(number)), QString("&%1. %2").arg(number).arg(lesson.title), {},
            [window, file = lesson.file] { window->openLesson(file); });
    }
    menu->addSeparator();
    add(menu, "open-lesson", tr("&Open a lesson…"), {}, [window] {
        if (const QString file =
                askFileToOpen(window, tr("Open a lesson"), {tr("Lessons (*.lesson)"), tr("All files (*)")});
            !file.isEmpty()) {
            window->openLesson(file);
        }
    });
}

void MenuBuilder::addHelpMenu() {
    MainWindow* window = window_;
    QMenu* menu = window->menuBar()->addMenu(tr("&Help"));
    add(menu, "keys", tr("&Mouse and keyboard"), QKeySequence::HelpContents, [window] { showKeys(window); });
    add(menu, "about", tr("&About Luciole"), {}, [window] { showAbout(window); });
}

} // namespace luciole::ui
