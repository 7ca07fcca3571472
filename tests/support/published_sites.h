#pragma once

#include "core/planning/economics.h"

namespace luciole::testing {

/// Values, with the default economics, the units that N. Ketfi's thesis puts on feeder33: DGs of 200, 200 and 400 kW
/// at buses 9, 14 and 30, and banks of 100 kvar at buses 7, 10, 15, 24 and 33.
Appraisal appraise_published_sites(const Network& feeder33, bool dgs, bool capacitors);

} // namespace luciole::testing
