#pragma once

#include "ui/common/background.h"

#include <QFrame>

class QBoxLayout;

namespace luciole::ui {

/// What greets the user: pictured examples, recent files and lessons.
class StartPage : public QFrame {
    Q_OBJECT

public:
    StartPage();

signals:
    void newRequested();
    void browseRequested();
    void importRequested();
    void openRequested(const QString& nameOrFile);
    void lessonRequested(const QString& file);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* makeSideColumn();
    QLayout* makeExamples();
    void drawExamples();
    void listRecentFiles();

    QBoxLayout* recent_;
    bool pictured_ = false;
    Background painter_;
};

} // namespace luciole::ui
