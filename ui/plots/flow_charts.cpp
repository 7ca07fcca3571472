#include "ui/plots/flow_charts.h"

namespace luciole::ui {
namespace {

std::vector<ChartedFlow> flowsOf(const Frame& frame) {
    std::vector<ChartedFlow> flows;
    const auto add = [&](const Text& label, SeriesRole role, const Solution& solution) {
        flows.push_back({frame.baseline ? label : Text(), role, *solution.network, solution.flow, solution.topology});
    };
    if (frame.flow() != nullptr && frame.flow()->vmin_bus != Id::none) {
        if (frame.baseline) {
            add(Text::tr("before"), SeriesRole::baseline, *frame.baseline);
        }
        add(frame.proposed.empty() ? Text::tr("now") : Text::tr("preview"), SeriesRole::result, *frame.solution);
    }
    return flows;
}

} // namespace

Chart voltageProfile(const Frame& frame, ProfileAxis axis) {
    return voltage_profile(*frame.network, flowsOf(frame), axis);
}

Chart lossChart(const Frame& frame, LossSplit split) {
    const std::vector<ChartedFlow> flows = flowsOf(frame);
    if (flows.empty() || split == LossSplit::branch ||
        (split == LossSplit::automatic && !has_several_feeders(*frame.network, frame.solution->topology))) {
        return loss_by_branch(*frame.network, flows);
    }
    return loss_by_feeder(flows.back());
}

} // namespace luciole::ui
