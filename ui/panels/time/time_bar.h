#pragma once

#include "ui/document/workspace.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace luciole::ui {

class Player;

/// Drives the diagram through the times of the network's profiles. It hides itself when none is in use.
class TimeBar : public QWidget {
    Q_OBJECT

public:
    explicit TimeBar(Workspace& workspace);

private:
    void readTimes();
    void setHour(std::optional<double> hour);
    void showHour();
    QString timeText(double hour) const;

    Workspace& workspace_;
    std::vector<double> times_;
    Player* player_;
    QLabel* time_;
    QPushButton* reset_;
};

} // namespace luciole::ui
