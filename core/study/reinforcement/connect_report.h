#pragma once

#include "core/planning/connection/connection.h"
#include "core/study/report.h"

namespace luciole {

/// The answer, its figures and its charts.
Report connection_report(const YearBase& base, const connection::Answer& answer, Id bus, double kw);

} // namespace luciole
