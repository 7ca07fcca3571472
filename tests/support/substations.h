#pragma once

#include "core/model/network.h"

namespace luciole::testing {

/// A 63 kV source at bus 1, a 20 MVA transformer to the 20 kV bus 2, and lines of 2 + j3 ohm on to buses 3 and 4, which
/// each draw 3,000 kW and 1,000 kvar. The transformer's tap changer is on its first winding, and holds 1.02 pu.
Network substation();

/// The same, with one of everything that version 2 of the native format added.
Network fully_equipped();

} // namespace luciole::testing
