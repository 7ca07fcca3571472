#pragma once

#include "ui/plots/chart_view.h"

class QLabel;

namespace luciole::ui {

/// The voltage profile and the losses of whatever the diagram shows.
class FlowPlots : public QWidget {
    Q_OBJECT

public:
    explicit FlowPlots(Workspace& workspace);

protected:
    void showEvent(QShowEvent* /*event*/) override { refresh(); }

private:
    void refresh();

    Workspace& workspace_;
    ChartView* voltages_;
    ChartView* losses_;
    QLabel* absence_;
    QTimer afterDiagram_;
    std::shared_ptr<const Solution> shown_;
};

} // namespace luciole::ui
