#pragma once

#include "core/base/text.h"
#include "core/model/network.h"

namespace luciole {

/// The scenario that turns `base` into `variant`, which must have the same profiles.
Scenario make_scenario(const Network& base, const Network& variant, std::string name);

/// The network under one of its scenarios, which the result no longer lists. Throws InputError, naming the
/// scenario, if later edits have made it impossible.
Network with_scenario(const Network& base, const Scenario& scenario);

/// Throws InputError, listing those there are.
const Scenario& find_scenario(const Network& network, const std::string& name);

/// "Load at 130 %, 2 added, 5 altered".
Text describe_changes(const Scenario& scenario);

/// Makes the scenarios forget elements that no longer exist.
void prune_scenarios(Network& network);

} // namespace luciole
