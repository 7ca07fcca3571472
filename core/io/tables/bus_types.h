#pragma once

#include "core/io/tables/table_rows.h"

namespace luciole::tables {

enum class BusKind { load, voltage, source };

/// The kind of each row's bus, by its type. Books number the types in five ways, so a code is read by the legend that
/// the table gives, or else by what the buses of that code have.
std::vector<BusKind> kinds_of(const std::vector<RowValues>& rows);

/// Whether the word is a type of bus, such as "slack" or "PQ".
bool names_bus_type(std::string_view word);

} // namespace luciole::tables
