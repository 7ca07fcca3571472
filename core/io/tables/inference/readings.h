#pragma once

#include "core/io/tables/table_import.h"

#include <stop_token>

// What the headings leave open is read from the numbers: which tables belong together, what each column holds, in which
// units, and at what voltage. Each way of reading them is ranked by how usual it is and by whether it solves.

namespace luciole {

/// One way to read the tables, with nothing left open.
struct Reading {
    TableImport import;
    std::vector<Text> settings; ///< The tables, units and bases that it takes, in phrases such as "powers in kW".
    std::vector<Text> choices;  ///< Those, and what it takes each column for.
    double load_kw = 0;
    std::optional<double> loss_kw; ///< None where the load flow has no solution.
};

struct Readings {
    std::vector<Reading> list; ///< Each gives another network. The likeliest comes first.
    bool clear = false;        ///< The first may be taken without asking.
    /// Where there is none: the reading that came nearest, whose faults `build_network` tells.
    TableImport nearest;
};

Readings find_readings(const TableImport& import, const std::stop_token& stop = {});

/// The settings of the likeliest reading; of another, how it differs from that.
Text distinction_of(const Readings& readings, std::size_t index);

/// Throws InputError if the tables have no headings, and nothing in them passed for branches.
void refuse_without_branches(const TableImport& import);

/// The network, where one reading is clearly right. Throws OpenQuestion where none is, and InputError for faults.
LoadedNetwork read_tables(const TableImport& import);

} // namespace luciole
