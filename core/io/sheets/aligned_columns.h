#pragma once

#include "core/io/sheets/delimited_text.h"

namespace luciole {

/// Splitting at spaces loses empty cells and parts names. Where the lines of `text` stand in columns under headings
/// two or more spaces apart, this gives `rows`, which came from that text, the cells that the eye sees.
void align_columns(std::string_view text, std::vector<TextRow>& rows);

} // namespace luciole
