#pragma once

#include "core/base/formatter.h"
#include "core/io/sheets/sheets.h"
#include "core/study/report.h"

namespace luciole {

/// The columns that people see, with numbers unrounded, in the units of their headings.
OutputSheet to_sheet(const ReportTable& table, const Formatter& formatter);

/// The report's figures, each of its tables, and its problems.
std::vector<OutputSheet> to_sheets(const Report& report, const Formatter& formatter);

} // namespace luciole
