#pragma once

#include "core/io/sheets/delimited_text.h"

namespace luciole {

/// For rows that were split at tabs or spaces. Numbers that were typed, or cut out of a script, have tabs and spaces
/// between them in any mixture, and may end in a semicolon or a comment. This leaves one number to a cell.
void loosen_spacing(std::vector<TextRow>& rows);

} // namespace luciole
