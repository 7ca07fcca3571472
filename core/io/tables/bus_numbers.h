#pragma once

#include "core/io/tables/table_rows.h"

#include <map>

namespace luciole::tables {

/// The same for every cell that names one bus: 7 and 07, or "Mill" and "MILL".
std::string key_of(const BusCell& cell);

void for_each_bus_cell(const std::vector<RowValues>& rows, const auto& visit) {
    for (const RowValues& row : rows) {
        for (const BusCell* cell : {&row.from, &row.bus}) {
            if (!cell->text.empty()) {
                visit(*cell, row);
            }
        }
    }
}

using Mention = std::pair<const BusCell*, const RowValues*>;

/// The first mention of each bus, by its number. Buses called N1, N2 and so on keep those numbers; other names are
/// numbered after the rest, as they come.
std::map<int, Mention> number_buses(const std::vector<RowValues>& rows, Findings& findings);

/// Gives a bus to each row of a table that has no column of buses, and one row for each of them, or for all but the
/// first.
void place_in_bus_order(std::vector<RowValues>& rows, Findings& findings);

} // namespace luciole::tables
