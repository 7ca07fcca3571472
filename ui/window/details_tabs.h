#pragma once

#include "ui/document/workspace.h"

#include <QTabWidget>

class QLineEdit;

namespace luciole::ui {

class ProblemsPanel;
class ResultsPanel;

/// The wide panel under the diagram: plots, tables, problems and the details of a study's result.
class DetailsTabs : public QTabWidget {
    Q_OBJECT

public:
    explicit DetailsTabs(Workspace& workspace);

    void showProblems();
    void showWalkthrough();
    void showSearch();

private:
    void addEquipmentTab();
    void showForLearning(QWidget* panel, QWidget* other);
    void showCorner();
    void showStudyResult();

    Workspace& workspace_;
    QLineEdit* filter_;
    QWidget* equipment_;
    ProblemsPanel* problems_;
    ResultsPanel* results_;
};

} // namespace luciole::ui
