#pragma once

#include "core/teaching/marking.h"
#include "ui/document/workspace.h"

#include <QWidget>

class QBoxLayout;
class QLabel;
class QLineEdit;
class QPushButton;
class QScrollArea;

namespace luciole::ui {

/// The workspace's lesson: its text, its questions, and the button that marks the student's network.
class LessonPanel : public QWidget {
    Q_OBJECT

public:
    explicit LessonPanel(Workspace& workspace);

    bool busy() const { return marker_.busy(); }

signals:
    void lessonRequested(const QString& file);

private:
    void showLesson();
    void check();
    void showVerdict(bool passed, const QString& words);

    Workspace& workspace_;
    QLabel* title_;
    QLabel* text_;
    QBoxLayout* questions_;
    QList<QLineEdit*> answers_;
    QLabel* verdict_;
    QPushButton* check_;
    QPushButton* next_;
    QString nextFile_;
    Background marker_;
};

} // namespace luciole::ui
