#pragma once

#include "ui/document/workspace.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace luciole::ui {

class ChartView;
class ReportTableView;

/// The network's scenarios side by side, in a table and in overlaid plots. A click on one previews it.
class ScenariosPanel : public QWidget {
    Q_OBJECT

public:
    explicit ScenariosPanel(Workspace& workspace);

    bool busy() const { return solver_.busy(); }

protected:
    void showEvent(QShowEvent* /*event*/) override { compare(); }

private:
    QPushButton* addButton(QLayout* row, const char* name, const QString& text, const std::function<void()>& action);
    void create();
    void rename();
    void compare();
    void showReport();
    void showButtons();
    QString askName(const QString& suggestion);

    Workspace& workspace_;
    ScenarioEditor& editor_;
    Id current_ = Id::none;
    Report report_;
    int chartIndex_ = 0;
    QWidget* ordinaryButtons_;
    QWidget* recordingButtons_;
    QLabel* recordingHint_;
    QPushButton* create_ = nullptr;
    QPushButton* baseline_ = nullptr;
    QPushButton* plot_ = nullptr;
    QList<QPushButton*> needScenario_;
    QLabel* absence_;
    ReportTableView* table_;
    ChartView* chart_;
    Background solver_;
};

} // namespace luciole::ui
