#pragma once

#include "core/flow/flow.h"
#include "core/topology/topology.h"

// A converged load flow, summed over the parts of the network.

namespace luciole {

struct PartTotals {
    int buses = 0; ///< Those that are supplied.
    double load_kw = 0;
    double line_loss_kw = 0;
    double winding_loss_kw = 0;
    double iron_loss_kw = 0;
    double vmin_pu = unlimited;
    double vmax_pu = 0;
    std::optional<double> highest_loading_percent;

    double loss_kw() const { return line_loss_kw + winding_loss_kw + iron_loss_kw; }
};

struct FeederTotals {
    Id head = Id::none; ///< The line that starts it. None for all that lies before the feeders.
    PartTotals totals;
};

/// In the order of TreeBus::feeder, then what lies before them. A branch counts with the bus that it feeds.
std::vector<FeederTotals> totals_by_feeder(const Network& network, const FlowResult& flow, const Topology& topology);

struct LevelTotals {
    double kv = 0; ///< 0 for the buses with no stated voltage.
    PartTotals totals;
};

/// From the highest level down. A transformer counts with its highest winding.
std::vector<LevelTotals> totals_by_level(const Network& network, const FlowResult& flow);

} // namespace luciole
