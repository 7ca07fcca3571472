#pragma once

#include "ui/document/workspace.h"

#include <QWidget>

namespace luciole::ui {

class Player;

/// A panel that works something out from the network shown, in the background, and plays it step by step on the
/// diagram. It starts again whenever it is shown or that network changes, and leaves nothing on the diagram when
/// hidden.
class PlaybackPanel : public QWidget {
public:
    bool busy() const { return worker_.busy(); }

protected:
    PlaybackPanel(Workspace& workspace, const QString& stepName);

    Workspace& workspace() const { return workspace_; }
    Player* player() const { return player_; }
    Background& worker() { return worker_; }

    void restart();
    /// Drops the old steps, and has `worker` make new ones.
    virtual void prepare() = 0;
    virtual void showStep(int index) = 0;

    void showEvent(QShowEvent* /*event*/) override { restart(); }
    void hideEvent(QHideEvent* /*event*/) override { withdraw(); }

private:
    void withdraw();

    Workspace& workspace_;
    Player* player_;
    std::shared_ptr<const Solution> preparedFor_;
    Background worker_; ///< Outlives the members of a derived panel, so its jobs must own what they use.
};

} // namespace luciole::ui
