#pragma once

#include "core/io/files.h"
#include "core/io/sheets/sheets.h"

// A whole network as sheets: one for each kind of element, headed by the keys of the native format.

namespace luciole {

/// They hold everything but the scenarios and the map's picture.
std::vector<OutputSheet> to_workbook(const Network& network);
Problems left_out_of_workbook(const Network& network);

/// Whether the sheets came from `to_workbook`, and are not a table of the user's own.
bool is_network_workbook(const std::vector<Sheet>& sheets);

/// Throws InputError with every fault's sheet, row and column.
LoadedNetwork from_workbook(const std::vector<Sheet>& sheets);

} // namespace luciole
