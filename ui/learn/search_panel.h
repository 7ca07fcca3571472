#pragma once

#include "ui/learn/landscape_view.h"
#include "ui/learn/playback_panel.h"

class QComboBox;
class QLabel;

namespace luciole::ui {

/// Plays a metaheuristic's search for one DG, generation by generation.
class SearchPanel : public PlaybackPanel {
    Q_OBJECT

public:
    explicit SearchPanel(Workspace& workspace);

private:
    void prepare() override;
    void showStep(int index) override;

    std::shared_ptr<const SearchReplay> replay_;
    std::uint64_t seed_ = 1;
    QComboBox* method_;
    QLabel* title_;
    QLabel* best_;
    LandscapeView* landscape_;
};

} // namespace luciole::ui
