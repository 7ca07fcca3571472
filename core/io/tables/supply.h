#pragma once

#include "core/io/tables/table_rows.h"

// What tables seldom say: which branches are ties, and where the source is. Every choice leaves a note.

namespace luciole::tables {

/// `rows` has the row of each branch.
void open_ties(Network& network, const std::vector<const RowValues*>& rows, Findings& findings);

/// `types` has the cell of each bus in a column of bus types, if any. Gives none, with a fault, if they are in doubt.
std::vector<Id> find_sources(const Network& network, const std::vector<std::string>& types, Findings& findings);

} // namespace luciole::tables
