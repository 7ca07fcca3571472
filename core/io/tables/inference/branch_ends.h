#pragma once

#include "core/io/tables/inference/column_facts.h"
#include "core/io/tables/inference/doubt.h"

namespace luciole::inference {

/// Two columns, taken for the ends of branches.
struct Ends {
    std::size_t from = 0;
    std::size_t to = 0;
    Doubt doubt = 0;
    bool meshed = false; ///< It has more loops than a feeder has ties.
};

/// The pairs of columns that form something like a network, the likeliest first. Ends that the headings give are kept.
/// With `within`, the rows need not be connected, and must join buses of that set.
std::vector<Ends> likely_ends(const ImportedTable& table, const TableFacts& facts, const BusSet* within = nullptr);

BusSet buses_joined(const TableFacts& facts, std::size_t from, std::size_t to);

/// The share of a column's cells that name a bus of the set.
double share_within(const ColumnFacts& column, const BusSet& buses);

} // namespace luciole::inference
