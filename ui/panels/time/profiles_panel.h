#pragma once

#include "ui/common/background.h"
#include "ui/document/workspace.h"

#include <QWidget>

class QLabel;
class QListWidget;
class QMenu;
class QPushButton;

namespace luciole::ui {

class ChartView;

/// The network's profiles: adds them, plots them, and says who follows each.
class ProfilesPanel : public QWidget {
    Q_OBJECT

public:
    explicit ProfilesPanel(Workspace& workspace);

    /// Reads the bytes of a file or of pasted text in the background, and previews them.
    void import(std::function<std::string()> bytes, const QString& origin);

protected:
    void showEvent(QShowEvent* /*event*/) override { refresh(); }

private:
    QMenu* makeAddMenu();
    void addYearMenu(QMenu* menu);
    QMenu* makeUseMenu();
    void add(const Profile& profile, const std::function<void(Network&, Id)>& use);
    Id current() const;
    void refresh();
    void showProfile();

    Workspace& workspace_;
    QListWidget* list_;
    QPushButton* use_;
    QPushButton* remove_;
    ChartView* chart_;
    QLabel* absence_;
    Background reader_;
};

} // namespace luciole::ui
