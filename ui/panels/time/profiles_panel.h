#pragma once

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

    /// From the bytes of a file or of pasted text.
    void import(const std::string& bytes, const QString& origin);

protected:
    void showEvent(QShowEvent* /*event*/) override { refresh(); }

private:
    QMenu* makeAddMenu();
    QMenu* makeUseMenu();
    void add(const std::vector<Profile>& profiles, const std::function<void(Network&, Id)>& use);
    Id current() const;
    void refresh();
    void showProfile();

    Workspace& workspace_;
    QListWidget* list_;
    QPushButton* use_;
    QPushButton* remove_;
    ChartView* chart_;
    QLabel* absence_;
};

} // namespace luciole::ui
