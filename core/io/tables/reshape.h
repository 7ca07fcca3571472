#pragma once

#include "core/io/tables/table_import.h"

// Layouts made for the eye, turned into one value to a cell and one element to a row.

namespace luciole::tables {

bool is_complex_number(std::string_view cell);

/// Makes two columns of one whose cells are like 1-2, for the ends of a branch, or like 0.5+j0.25, and takes the j
/// off imaginary ones.
void part_pairs(ImportedTable& table);

/// The tables that stand side by side: the halves of a long one, or branches beside buses.
std::vector<ImportedTable> side_by_side(const ImportedTable& table);

} // namespace luciole::tables
