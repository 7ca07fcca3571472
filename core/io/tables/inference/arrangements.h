#pragma once

#include "core/io/tables/inference/layouts.h"

namespace luciole::inference {

struct TableUse {
    std::size_t table = 0;
    std::vector<ColumnRole> roles;
};

/// The tables of one network, and what their columns hold. The first has its branches.
struct Arrangement {
    std::vector<TableUse> uses;
    Doubt doubt = 0;
};

/// The likeliest first. `facts` has those of each table.
std::vector<Arrangement> likely_arrangements(const TableImport& import, const std::vector<TableFacts>& facts);

/// The import with those tables in use. Columns whose unit is open have none.
TableImport arranged(TableImport import, const Arrangement& arrangement);

} // namespace luciole::inference
