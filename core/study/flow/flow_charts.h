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

enum class ProfileAxis {
    automatic, ///< By distance for a feeder, and by bus for a meshed grid.
    distance,  ///< From the source: in km if the lines have lengths, and else in branches.
    bus,
};

Chart voltage_profile(const Network& network, const std::vector<ChartedFlow>& flows,
                      ProfileAxis axis = ProfileAxis::automatic);
Chart loss_by_branch(const Network& network, const std::vector<ChartedFlow>& flows);

/// Whether feeders leave a substation or a source's own bus. The laterals of a lone feeder are not worth setting apart.
bool has_several_feeders(const Network& network, const Topology& topology);
/// After its first line, of which it is given the id; none for what lies before the feeders.
Text feeder_name(const Network& network, Id head);
Chart loss_by_feeder(const ChartedFlow& solution);

} // namespace luciole
