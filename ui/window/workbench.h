#pragma once

#include "ui/diagram/diagram_editor.h"

class QSplitter;
class QTabWidget;

namespace luciole::ui {

class DetailsTabs;
class FindBox;
class Inspector;
class LessonPanel;
class StudyPanel;
class ToolBar;

/// The views of one workspace, arranged: tools on top, the diagram, details below it and a panel at its side.
class Workbench : public QWidget {
    Q_OBJECT

public:
    explicit Workbench(Workspace& workspace);
    ~Workbench() override;

    DiagramEditor& diagram() { return *diagram_; }
    ToolBar& toolBar() { return *toolBar_; }
    DetailsTabs& details() { return *details_; }
    QTabWidget& sideTabs() { return *side_; }
    FindBox& findBox() { return *findBox_; }
    /// Brings the study panel forward, on this study if one is given.
    StudyPanel& showStudy(const Study* study);
    /// Moves the keyboard from the diagram to the side panel, the details and back.
    void focusNextPane();

    void saveArrangement() const;

signals:
    void lessonRequested(const QString& file);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void restoreArrangement();
    void followSelection();
    void showAnnotation();
    void showLesson();

    Workspace& workspace_;
    DiagramEditor* diagram_;
    ToolBar* toolBar_;
    DetailsTabs* details_;
    Inspector* inspector_;
    StudyPanel* studyPanel_;
    LessonPanel* lessonPanel_;
    FindBox* findBox_;
    QTabWidget* side_;
    QSplitter* across_;
    QSplitter* down_;
    ColourBy ownColouring_ = ColourBy::voltage; ///< To go back to when a study's colouring ends.
};

} // namespace luciole::ui
