#pragma once

#include "core/io/opendss/objects/circuit.h"

// What a script says of its circuit as a whole. These throw Refusal.

namespace luciole::dss {

/// One option of Set or of Solve.
void set_option(const Parameter& option, Circuit& circuit, ScriptFiles& files);
bool changes_the_flow(const Parameter& option);

/// From a file of lines "bus x y", or "bus latitude longitude".
void read_bus_places(std::string_view file_name, bool by_latitude, Circuit& circuit, ScriptFiles& files);

} // namespace luciole::dss
