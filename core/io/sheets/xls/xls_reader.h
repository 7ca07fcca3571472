#pragma once

#include "core/io/sheets/sheets.h"

namespace luciole {

/// A workbook of Excel 95 to 2003, with its cells as `read_xlsx` gives them. Throws InputError.
std::vector<Sheet> read_xls(std::string_view bytes, const std::string& origin);

} // namespace luciole
