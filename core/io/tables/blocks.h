#pragma once

#include "core/io/tables/table_import.h"

// Where the tables of a sheet start and end.

namespace luciole::tables {

inline constexpr std::size_t most_columns = 256;

bool is_words(const TextRow& row);
bool is_values(const TextRow& row);

struct TableBlock {
    std::size_t heading = 0; ///< Its first row of headings; `first` if it has none that were understood.
    std::size_t first = 0;
    std::size_t end = 0;
    std::vector<TableColumn> columns; ///< Empty without such headings.
};

/// At least one. A table starts under headings that are understood, and failing those where the rows change width or
/// start counting again.
std::vector<TableBlock> find_blocks(const std::vector<TextRow>& rows);

} // namespace luciole::tables
