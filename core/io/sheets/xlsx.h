#pragma once

#include "core/io/sheets/sheets.h"

// The .xlsx container. Everything here throws InputError.

namespace luciole {

class XmlArchive;

/// Text comes untrimmed, numbers with a decimal point, dates as 2024-03-31T02:00:00, times as 36:00:00 for a day and
/// a half, and formulas as their last value.
std::vector<Sheet> read_xlsx(XmlArchive& archive, const std::string& origin);

/// The bytes of a workbook. Text is never a formula; numbers keep 16 significant digits.
std::string to_xlsx(const std::vector<OutputSheet>& sheets);

} // namespace luciole
