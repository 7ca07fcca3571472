#pragma once

#include "core/flow/flow.h"
#include "core/whatif/outages.h"

namespace luciole::whatif {

/// Studies outages of one network, one after another. Each thread needs its own. The network must outlive it.
class Restorer {
public:
    Restorer(const Network& network, const FlowResult& healthy, int max_operations, std::stop_token stop);

    Outage study(int faulted_row);

private:
    class Search;

    const Network& intact_;
    Network network_; ///< As the outage in hand has switched it.
    const FlowResult& healthy_;
    FlowOptions options_;
    int max_operations_;
    std::size_t healthy_loops_;
    std::vector<double> load_kw_;           ///< By bus row.
    std::vector<std::pair<int, int>> ends_; ///< By branch row.
};

} // namespace luciole::whatif
