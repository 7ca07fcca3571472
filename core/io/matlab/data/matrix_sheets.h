#pragma once

#include "core/io/matlab/script.h"
#include "core/io/sheets/sheets.h"

namespace luciole::matlab {

/// A sheet for each matrix that the script writes out, and one for each set of vectors of one length. `text` is the
/// script's, or empty if it has none. Throws InputError, with the likeliest cause, if there is no such matrix.
std::vector<Sheet> sheets_of(const Script& script, std::string_view text, const std::string& origin);

/// Whether the text is rows of numbers alone, as MATLAB's `load` reads them.
bool is_bare_numbers(std::string_view text);

} // namespace luciole::matlab
