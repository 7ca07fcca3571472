#pragma once

#include "core/flow/flow.h"
#include "core/study/report.h"
#include "core/topology/topology.h"

namespace luciole {

/// The tables of a load flow. Those that say nothing of this network are hidden from people, and kept for programs.
std::vector<ReportTable> flow_tables(const Network& network, const FlowResult& result, const Topology& topology);

} // namespace luciole
