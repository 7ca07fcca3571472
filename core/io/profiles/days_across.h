#pragma once

#include "core/io/sheets/delimited_text.h"

namespace luciole {

/// Some meters give a row to each day. This gives a row to each of its cells.
void unfold_days(std::vector<TextRow>& rows);

} // namespace luciole
