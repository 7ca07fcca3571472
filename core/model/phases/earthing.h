#pragma once

#include "core/model/network.h"

namespace luciole {

/// Whether a source or an earthed winding stands at any bus that lines join to this one.
bool is_earthed_at(const Network& network, Id bus);

} // namespace luciole
