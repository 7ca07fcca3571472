#pragma once

#include "core/base/formatter.h"
#include "core/study/report.h"

#include <string>

namespace luciole {

/// A figure's value, with its unit.
std::string figure_text(const Figure& figure, const Formatter& formatter);
/// "Loss (kW)".
std::string heading_text(const Text& label, Unit unit, const Formatter& formatter);
/// A cell's value, without the unit that its heading gives.
std::string cell_text(const Value& value, const Column& column, const Formatter& formatter);
Text severity_name(Severity severity);

/// The report for a terminal: figures, problems, then tables in aligned columns.
std::string to_text(const Report& report, const Formatter& formatter);

} // namespace luciole
