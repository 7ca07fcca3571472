#pragma once

#include "core/study/study.h"

namespace luciole {

/// The network itself and each of its scenarios, solved and set side by side. The first table has one row for each,
/// in that order. `baseline` is the scenario that the others are compared with, or none for the network itself.
Report compare_scenarios(const Network& network, Id baseline, const std::stop_token& stop = {});

Study scenarios_study();

} // namespace luciole
