#pragma once

#include "core/flow/flow.h"
#include "core/study/report.h"
#include "core/topology/topology.h"

// Converged load flows of variants of one network, drawn over each other. The buses and branches of `network` make
// the axis.

namespace luciole {

struct ChartedFlow {
    Text label;
    SeriesRole role = SeriesRole::result;
    const Network& network;
    const FlowResult& flow;
    const Topology& topology;
};

/// The lowest lower limit and the highest upper one, among the buses without a source.
std::pair<double, double> loosest_voltage_limits(const Network& network);

Chart voltage_profile(const Network& network, const std::vector<ChartedFlow>& flows);
Chart loss_by_branch(const Network& network, const std::vector<ChartedFlow>& flows);

} // namespace luciole
