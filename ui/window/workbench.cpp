#include "ui/window/workbench.h"

#include "ui/common/widgets.h"
#include "ui/learn/lesson_panel.h"
#include "ui/panels/inspector/inspector.h"
#include "ui/panels/status/summary_strip.h"
#include "ui/panels/study/study_panel.h"
#include "ui/panels/time/time_bar.h"
#include "ui/window/details_tabs.h"
#include "ui/window/diagram_overlays.h"
#include "ui/window/menus/tool_bar.h"

#include <QApplication>
#include <QBoxLayout>
#include <QKeyEvent>
#include <QSettings>
#include <QSplitter>
#include <QTabBar>

namespace luciole::ui {
namespace {

QWidget* onCard(std::initializer_list<QWidget*> widgets) {
    auto* card = new QFrame;
    setRole(card, "card");
    QBoxLayout* column = makeColumn(card, {}, 0);
    for (QWidget* widget : widgets) {
        column->addWidget(widget, qobject_cast<DiagramEditor*>(widget) != nullptr ? 1 : 0);
    }
    return card;
}

template <class Enumeration>
void restoreChoice(const QSettings& settings, const char* key, Enumeration& choice, Enumeration last) {
    const int stored = settings.value(key, -1).toInt();
    choice = stored >= 0 && stored <= static_cast<int>(last) ? static_cast<Enumeration>(stored) : choice;
}

} // namespace

Workbench::Workbench(Workspace& workspace)
    : workspace_(workspace), diagram_(new DiagramEditor(workspace)), toolBar_(new ToolBar(workspace, *diagram_)),
      details_(new DetailsTabs(workspace)), inspector_(new Inspector(workspace)),
      studyPanel_(new StudyPanel(workspace)), lessonPanel_(new LessonPanel(workspace)),
      findBox_(addOverlays(*diagram_, workspace)), side_(new QTabWidget), across_(new QSplitter(Qt::Horizontal)),
      down_(new QSplitter(Qt::Vertical)) {
    auto* strip = new SummaryStrip(workspace);
    side_->tabBar()->setAccessibleName(tr("Side panel"));
    side_->addTab(inspector_, tr("Inspector"));
    side_->addTab(studyPanel_, tr("Study"));
    side_->addTab(lessonPanel_, tr("Lesson"));
    side_->setCurrentWidget(studyPanel_);
    side_->setMinimumWidth(fontMetrics().averageCharWidth() * 36);
    down_->addWidget(onCard({strip, diagram_, new TimeBar(workspace)}));
    down_->addWidget(onCard({details_}));
    across_->addWidget(down_);
    across_->addWidget(onCard({side_}));
    for (QSplitter* splitter : {across_, down_}) {
        splitter->setHandleWidth(1);
        splitter->setCollapsible(0, false);
    }
    across_->setStretchFactor(0, 1);
    QBoxLayout* column = makeColumn(this, {}, 0);
    column->addWidget(toolBar_);
    column->addWidget(across_, 1);
    setFocusProxy(diagram_);

    connect(strip, &SummaryStrip::problemsClicked, details_, &DetailsTabs::showProblems);
    connect(diagram_, &DiagramEditor::editRequested, this, [this] {
        side_->setCurrentWidget(inspector_);
        inspector_->focusMainField();
    });
    connect(diagram_, &DiagramEditor::proposalClicked, &workspace.studies, &StudyRunner::apply);
    connect(&workspace.selection, &Selection::changed, this, &Workbench::followSelection);
    connect(&workspace.studies, &StudyRunner::stateChanged, this, &Workbench::showAnnotation);
    connect(&workspace, &Workspace::annotationChanged, this, &Workbench::showAnnotation);
    connect(&workspace.document, &Document::changed, this, [this] {
        if (!workspace_.network().properties.three_phase && needsPhases(diagram_->appearance().colourBy)) {
            Appearance appearance = diagram_->appearance();
            appearance.colourBy = ColourBy::voltage;
            diagram_->setAppearance(appearance);
        }
    });
    connect(&workspace, &Workspace::lessonChanged, this, &Workbench::showLesson);
    connect(lessonPanel_, &LessonPanel::lessonRequested, this, &Workbench::lessonRequested);
    restoreArrangement();
    showAnnotation();
    showLesson();
}

Workbench::~Workbench() {
    workspace_.disconnect(this); // Panels withdraw their annotations as they are hidden, when the diagram may be gone.
}

StudyPanel& Workbench::showStudy(const Study* study) {
    side_->setCurrentWidget(studyPanel_);
    if (study != nullptr) {
        studyPanel_->showStudy(*study);
    }
    return *studyPanel_;
}

/// The inspector comes forward, unless the selection is likely being made for the study.
void Workbench::followSelection() {
    const StudyRunner::State state = workspace_.studies.state();
    const bool studying = state == StudyRunner::State::running || state == StudyRunner::State::finished ||
                          studyPanel_->form().isPicking() || !studyPanel_->study().follows_selection.empty();
    if (!workspace_.selection.empty() && side_->currentWidget() == studyPanel_ && !studying) {
        QWidget* focused = QApplication::focusWidget();
        side_->setCurrentWidget(inspector_);
        if (focused != nullptr && focused->isVisible()) {
            focused->setFocus();
        }
    }
}

void Workbench::showAnnotation() {
    const StudyRunner& runner = workspace_.studies;
    if (runner.refreshing() && !workspace_.annotation()) {
        return;
    }
    Appearance appearance = diagram_->appearance();
    if (appearance.colourBy != ColourBy::study) {
        ownColouring_ = appearance.colourBy;
    }
    if (needsPhases(ownColouring_) && !workspace_.network().properties.three_phase) {
        ownColouring_ = ColourBy::voltage;
    }
    appearance.annotation.reset();
    if (workspace_.annotation()) {
        appearance.annotation = std::make_shared<Annotation>(*workspace_.annotation());
    } else if (const StudyRecord* record = runner.record()) {
        appearance.annotation =
            std::make_shared<Annotation>(Annotation{record->report.colouring, {}, record->report.marked});
    }
    appearance.colourBy = appearance.studyColouring() != nullptr ? ColourBy::study : ownColouring_;
    diagram_->setAppearance(appearance);
}

void Workbench::showLesson() {
    const std::optional<OpenLesson>& open = workspace_.lesson();
    if (!open && side_->currentWidget() == lessonPanel_) {
        side_->setCurrentWidget(studyPanel_);
    }
    side_->setTabVisible(side_->indexOf(lessonPanel_), open.has_value());
    if (!open) {
        return;
    }
    if (const QStringList words = toQt(open->lesson.study).simplified().split(' ', Qt::SkipEmptyParts);
        !words.isEmpty()) {
        const Study& study = find_study(words.front().toStdString());
        std::vector<std::string> flags;
        std::ranges::transform(words.mid(1), std::back_inserter(flags), &QString::toStdString);
        studyPanel_->showStudy(study);
        studyPanel_->form().setValues(settings_from(study.options, flags));
    }
    side_->setCurrentWidget(lessonPanel_);
}

void Workbench::focusNextPane() {
    const QWidget* focused = QApplication::focusWidget();
    if (side_->isAncestorOf(focused)) {
        details_->setFocus(Qt::TabFocusReason);
    } else if (details_->isAncestorOf(focused)) {
        diagram_->setFocus(Qt::TabFocusReason);
    } else {
        side_->setFocus(Qt::TabFocusReason);
    }
}

void Workbench::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        diagram_->setFocus();
    } else {
        QWidget::keyPressEvent(event);
    }
}

void Workbench::saveArrangement() const {
    QSettings settings;
    settings.setValue("window/across", across_->saveState());
    settings.setValue("window/down", down_->saveState());
    const Appearance& appearance = diagram_->appearance();
    settings.setValue("diagram/busTitle", static_cast<int>(appearance.busTitle));
    settings.setValue("diagram/busValue", static_cast<int>(appearance.busValue));
    settings.setValue("diagram/branchValue", static_cast<int>(appearance.branchValue));
    settings.setValue("diagram/heatMap", appearance.heatMap);
    settings.setValue("diagram/movingArrows", appearance.movingArrows);
}

void Workbench::restoreArrangement() {
    const QSettings settings;
    if (!across_->restoreState(settings.value("window/across").toByteArray())) {
        across_->setSizes({1, fontMetrics().averageCharWidth() * 40});
    }
    if (!down_->restoreState(settings.value("window/down").toByteArray())) {
        down_->setSizes({6500, 3500});
    }
    Appearance appearance = diagram_->appearance();
    restoreChoice(settings, "diagram/busTitle", appearance.busTitle, BusTitle::none);
    restoreChoice(settings, "diagram/busValue", appearance.busValue, BusValue::none);
    restoreChoice(settings, "diagram/branchValue", appearance.branchValue, BranchValue::loss);
    appearance.heatMap = settings.value("diagram/heatMap").toBool();
    appearance.movingArrows = settings.value("diagram/movingArrows").toBool();
    diagram_->setAppearance(appearance);
}

} // namespace luciole::ui
