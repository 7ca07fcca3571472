#pragma once

#include "core/io/files.h"
#include "core/io/matlab/script.h"

// Cases that hold ohms and kW where MATPOWER expects per unit and MW.

namespace luciole::matpower {

/// Converts the script's tables as the unit flags say, and takes those flags out. Returns what it did, and what it did
/// not because the file converts them itself. Throws InputError, naming the flag.
Problems apply_unit_flags(TableFlags& flags, matlab::Script& script);

/// Unit flags under which a case that has no solution has a healthy one; none for any other case.
TableFlags likely_unit_flags(const Network& network);

} // namespace luciole::matpower
