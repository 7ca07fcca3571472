#pragma once

#include "core/io/tables/table_import.h"

namespace luciole::tables {

/// The headings that the lines above a table seem to give its columns: a list of as many names, perhaps over several
/// lines, or a numbered list. Empty ones where they give none.
std::vector<std::string> headings_in_remarks(std::span<const std::string> remarks, std::size_t width);

/// The roles that the lines name, in the order they come.
std::vector<ColumnRole> roles_in_remarks(std::span<const std::string> remarks);

} // namespace luciole::tables
