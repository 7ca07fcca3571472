#pragma once

#include "ui/learn/landscape_view.h"

class QComboBox;
class QLabel;

namespace luciole::ui {

class Player;

/// Plays a metaheuristic's search for one DG, generation by generation.
class SearchPanel : public QWidget {
    Q_OBJECT

public:
    explicit SearchPanel(Workspace& workspace);

    bool busy() const { return worker_.busy(); }

protected:
    void showEvent(QShowEvent* /*event*/) override { prepare(); }
    void hideEvent(QHideEvent* event) override;

private:
    void prepare();
    void showGeneration(int index);

    Workspace& workspace_;
    std::shared_ptr<const Solution> preparedFor_;
    std::shared_ptr<const SearchReplay> replay_;
    std::uint64_t seed_ = 1;
    QComboBox* method_;
    Player* player_;
    QLabel* title_;
    QLabel* best_;
    LandscapeView* landscape_;
    Background worker_;
};

} // namespace luciole::ui
