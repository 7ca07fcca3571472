#pragma once

#include "ui/plots/chart_view.h"
#include "ui/plots/flow_charts.h"

class QLabel;

namespace luciole::ui {

/// The voltage profile and the losses of whatever the diagram shows.
class FlowPlots : public QWidget {
    Q_OBJECT

public:
    struct Choices {
        ProfileAxis axis = ProfileAxis::automatic;
        LossSplit losses = LossSplit::automatic;
    };

    explicit FlowPlots(Workspace& workspace);

    const Choices& choices() const { return choices_; }
    void choose(const Choices& choices);

protected:
    void showEvent(QShowEvent* /*event*/) override { refresh(); }

private:
    void refresh();

    Workspace& workspace_;
    ChartView* voltages_;
    ChartView* losses_;
    QLabel* absence_;
    Choices choices_;
    QTimer afterDiagram_;
    std::shared_ptr<const Solution> shown_;
};

} // namespace luciole::ui
