#pragma once

#include "core/io/sheets/sheet_faults.h"
#include "core/io/tables/table_import.h"

// The rows of imported tables as values in the model's units, before they are joined into a network.

namespace luciole::tables {

/// What an import has to tell the user.
struct Findings {
    const TableImport& import;
    SheetFaults faults;
    Problems notes;

    /// The message, followed on the command line by the flag that settles it.
    Text with_flag(const Text& message, const std::string& flag) const;
    void note(Severity severity, const char* code, const Text& message, std::vector<Id> elements = {});
};

struct BusCell {
    std::string text;
    std::optional<int> number;
    std::size_t column = 0;
};

/// A row of either kind of table.
struct RowValues {
    RowPlace place;
    BusCell bus; ///< The receiving one, in a table of branches.
    BusCell from;
    std::optional<Branch> branch; ///< Without its ends.
    bool state_given = false;
    bool listed_as_tie = false;
    bool load_left_out = false; ///< Its table has loads, and this row has none.

    std::string bus_name;
    std::string bus_type;
    const ImportedTable* table = nullptr;
    std::complex<double> load;
    std::complex<double> dg;
    std::complex<double> shunt; ///< The kW that it draws and the kvar that it supplies.
    bool of_generator = false;  ///< Its table lists generators, and no loads.
    bool holds_voltage = false; ///< Unless the type of its bus says otherwise.
    std::optional<double> v_set_pu;
    double angle_deg = 0;
    std::optional<double> q_min_kvar;
    std::optional<double> q_max_kvar;
    std::optional<double> kv;
    std::optional<Point> position;
};

/// Of all the tables in use. Throws InputError if their columns do not make sense, and gathers other faults.
std::vector<RowValues> read_rows(Findings& findings);

/// Whether the table has such a column, with something in it, if only zeros.
bool is_filled(const ImportedTable& table, ColumnRole role);

/// Gathers what is missing or ambiguous in the columns. Returns whether the rows can be read all the same.
bool check_columns(Findings& findings);

} // namespace luciole::tables
