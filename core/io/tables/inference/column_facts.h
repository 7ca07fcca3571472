#pragma once

#include "core/io/tables/table_import.h"

#include <unordered_set>

namespace luciole::inference {

/// The same for every cell that names one bus; 0 for a blank.
using BusKey = std::size_t;
using BusSet = std::unordered_set<BusKey>;

/// What the cells of a column are like. Shares are of all its rows.
struct ColumnFacts {
    std::vector<double> values; ///< Of the first rows, with 0 for a cell that holds no number.
    std::vector<BusKey> keys;   ///< Of every row; empty unless they could name buses.
    bool numeric = false;
    bool whole = false;
    bool counts = false;      ///< Each is one more than the last.
    bool names_types = false; ///< It holds words such as "slack" and "PQ".
    bool names_states = false;
    bool has_units = false; ///< Some cells are like "5 MW".
    double blanks = 0;
    double zeros = 0; ///< With the blanks.
    double negatives = 0;
    double near_one = 0; ///< The share from 0.85 to 1.2.
    double least = 0;
    double most = 0;
    double typical = 0; ///< The median size of those that are not zero.
    std::size_t distinct = 0;

    bool is_binary() const { return numeric && whole && least >= 0 && most <= 1; }
    /// All zeros or all ones, which is what a table has where it has nothing to say.
    bool is_padding() const { return blanks == 1 || (is_binary() && distinct == 1); }
};

struct TableFacts {
    std::size_t rows = 0;
    std::vector<ColumnFacts> columns;
};

TableFacts facts_of(const ImportedTable& table);

/// 0 of none.
double median_of(std::vector<double> values);

} // namespace luciole::inference
