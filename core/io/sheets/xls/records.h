#pragma once

#include "core/io/sheets/xlsx_cells.h"

#include <map>
#include <vector>

// FreeXL gives formulas and truth values as empty cells, and tells neither percentages nor hidden sheets. These are
// taken from the workbook's records.

namespace luciole::xls {

using CellPlace = std::pair<unsigned, unsigned>; ///< The row and the column, from 0.

struct SheetRecords {
    bool hidden = false;
    std::map<CellPlace, std::string> cells; ///< Formulas, truth values, errors, and numbers that are not shown plain.
};

struct Records {
    bool has_password = false;
    std::vector<SheetRecords> sheets; ///< In the order of the workbook's list, charts included.
};

Records read_records(std::string_view stream);

} // namespace luciole::xls
