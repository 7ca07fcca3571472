#pragma once

#include "core/io/tables/table_rows.h"

// What tables seldom say: which branches are ties, and where the source is. Every choice leaves a note.

namespace luciole::tables {

/// "3, 7, 12"
std::string bus_list(const Network& network, const std::vector<Id>& buses);

/// `rows` has the row of each branch.
void open_ties(Network& network, const std::vector<const RowValues*>& rows, Findings& findings);

/// `typed` has the buses whose type says that they are sources. Gives none, with a fault, if they are in doubt.
std::vector<Id> find_sources(const Network& network, std::vector<Id> typed, Findings& findings);

} // namespace luciole::tables
