#pragma once

#include "ui/document/workspace.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace luciole::ui {

class Player;

/// Drives the diagram through the times of the network's profiles, or of the year that a study was run over. It hides
/// itself when there are none.
class TimeBar : public QWidget {
    Q_OBJECT

public:
    explicit TimeBar(Workspace& workspace);

private:
    bool previewHasProfiles() const;
    void readTimes();
    std::optional<double> worstHour() const;
    void showHour();
    QString timeText(double hour) const;

    Workspace& workspace_;
    std::vector<double> times_;
    std::optional<Dates> dates_;
    bool overYear_ = false;
    bool followsPreview_ = false;
    Player* player_;
    QLabel* time_;
    QPushButton* worst_;
    QPushButton* reset_;
};

} // namespace luciole::ui
