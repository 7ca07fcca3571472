#pragma once

#include "core/flow/flow.h"
#include "core/study/study.h"

namespace luciole {

Study flow_study();

/// A load flow as figures, tables and charts, for whoever already holds the result.
Report flow_report(const Network& network, const FlowResult& result);

Option q_limits_option();
/// Reactive limits, tolerance and iterations.
std::vector<Option> convergence_options();
FlowOptions read_convergence_options(const Settings& settings, const Control& control);

} // namespace luciole
