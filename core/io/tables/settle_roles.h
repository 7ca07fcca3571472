#pragma once

#include "core/io/tables/headings.h"

namespace luciole::tables {

/// Settles the roles and units that depend on the other columns, on the cells and on the table's title.
void settle_roles(ImportedTable& table, const Words& title);

/// Beside "Pc", for charge or carga, "Qc" is the load and no capacitor.
void settle_reactive_load(ImportedTable& table);

} // namespace luciole::tables
