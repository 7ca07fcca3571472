#include "ui/plots/flow_plots.h"

#include "ui/common/widgets.h"

#include <QBoxLayout>

namespace luciole::ui {

FlowPlots::FlowPlots(Workspace& workspace)
    : workspace_(workspace), voltages_(new ChartView(workspace)), losses_(new ChartView(workspace)),
      absence_(makeLabel({}, "muted", true)) {
    absence_->setAlignment(Qt::AlignCenter);
    QBoxLayout* row = makeRow(this, {4, 2, 4, 0}, 8);
    row->addWidget(voltages_, 1);
    row->addWidget(losses_, 1);
    row->addWidget(absence_, 1);
    afterDiagram_.setSingleShot(true);
    afterDiagram_.setInterval(1);
    connect(&afterDiagram_, &QTimer::timeout, this, &FlowPlots::refresh);
    connect(&workspace.live, &LiveFlow::frameChanged, this, [this] {
        // Plots of many buses take as long as the diagram, which should not wait for them.
        constexpr std::size_t manyBuses = 300;
        if (workspace_.frame().network->buses.size() < manyBuses) {
            refresh();
        } else if (!afterDiagram_.isActive()) {
            afterDiagram_.start();
        }
    });
}

void FlowPlots::choose(const Choices& choices) {
    choices_ = choices;
    shown_.reset();
    refresh();
}

void FlowPlots::refresh() {
    const Frame& frame = workspace_.frame();
    if (!isVisible() || (shown_ && shown_ == frame.solution)) {
        return;
    }
    shown_ = frame.solution;
    voltages_->setChart(voltageProfile(frame, choices_.axis));
    losses_->setChart(lossChart(frame, choices_.losses));
    const bool any = !voltages_->chart().series.empty();
    voltages_->setVisible(any);
    losses_->setVisible(any && !losses_->chart().series.empty());
    absence_->setVisible(!any);
    if (!frame.solution) {
        absence_->setText(tr("Solving…"));
    } else if (frame.flow() != nullptr) {
        absence_->setText(tr("Voltages and losses are plotted here once a source feeds a bus."));
    } else {
        const Problems& problems = frame.solution->flow.problems;
        const auto cause = std::ranges::find(problems, Severity::error, &Problem::severity);
        absence_->setText(cause == problems.end() ? tr("There is no solution to plot.")
                                                  : workspace_.wording().text(cause->message));
    }
}

} // namespace luciole::ui
