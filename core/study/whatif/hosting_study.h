#pragma once

#include "core/study/study.h"
#include "core/whatif/hosting.h"

namespace luciole {

Study hosting_study();

/// What bounds a capacity.
Term limit_term(const Network& network, const HostingCapacity& capacity);
/// Warns if the year breaks limits without any new unit.
void note_earlier_breaches(Report& report, const YearBase& base);

} // namespace luciole
