#pragma once

#include "core/model/network.h"

namespace luciole::testing {

/// A radial network of nine buses with what makes studies go wrong, as the seed draws it: two voltage levels, a second
/// source, a DG at or near its reactive limits, branches without a switch, ratings, and limits that are already broken.
/// Its last two branches are open ties.
Network awkward_feeder(std::uint64_t seed);

/// A network of tests/data/studies.
Network awkward_case(const std::string& name);

} // namespace luciole::testing
