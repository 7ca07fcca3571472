#include "ui/learn/playback_panel.h"

#include "ui/panels/time/player.h"

namespace luciole::ui {

PlaybackPanel::PlaybackPanel(Workspace& workspace, const QString& stepName)
    : workspace_(workspace), player_(new Player(stepName)) {
    connect(player_, &Player::stepChanged, this, &PlaybackPanel::showStep);
    connect(&workspace.live, &LiveFlow::frameChanged, this, [this] {
        if (isVisible() && workspace_.frame().solution != preparedFor_) {
            restart();
        }
    });
}

void PlaybackPanel::restart() {
    preparedFor_ = workspace_.frame().solution;
    player_->pause();
    withdraw();
    prepare();
}

void PlaybackPanel::withdraw() {
    worker_.abandon();
    workspace_.annotate(std::nullopt);
}

} // namespace luciole::ui
