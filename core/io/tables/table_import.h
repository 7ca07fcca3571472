#pragma once

#include "core/io/files.h"
#include "core/io/sheets/sheets.h"
#include "core/io/tables/stated_bases.h"

#include <memory>
#include <span>

// A network from people's own tables, in three steps. `understand` finds the tables and reads their headings, as plain
// data that the user may correct. `find_readings` (inference/readings.h) fills in from the numbers what that leaves
// open. `build_network` makes the network.

namespace luciole {

/// In a table of branches, what belongs to a bus stands at the receiving one.
enum class ColumnRole {
    ignored,
    label, ///< A row's number: not read, and not missed.
    from,
    to,
    bus,
    name,
    r,
    x,
    b,
    b_half,
    g_series,
    b_series,
    length,
    rating,
    tap,
    shift,
    closed,
    open,
    p,
    q,
    s,
    power_factor,
    tan_phi,
    p_net, ///< Generation less load.
    q_net,
    dg_p,
    dg_q,
    q_min,
    q_max,
    capacitor,
    shunt_p,
    kv,
    v_set,
    angle,
    bus_type,
    east,
    north,
};

enum class Dimension { none, impedance, susceptance, power, rating, length, voltage };

struct RoleEntry {
    ColumnRole role;
    std::string key; ///< Its name on the command line.
    Text label;
    Dimension dimension = Dimension::none;
};

/// In the order of ColumnRole.
const std::vector<RoleEntry>& column_roles();
const RoleEntry& entry_of(ColumnRole role);

struct CellUnit {
    std::string_view key; ///< Its name on the command line. That of kW stands for kvar and kVA too.
    std::string_view symbol;
    Dimension dimension;
    double factor = 1; ///< To ohms, microsiemens, kW, amperes, km, kV or per unit.
    bool per_unit = false;
    bool per_km = false;
};

std::vector<const CellUnit*> units_of(Dimension dimension);
/// Whether the role is that of a load, or of a net injection.
bool gives_load(ColumnRole role);
/// "kvar" for the unit of kW in a column of reactive power.
std::string unit_symbol(const CellUnit& unit, ColumnRole role);
/// "power-unit": the flag that gives a unit to the columns without one.
std::string unit_flag(Dimension dimension);
/// Null if there is none.
const CellUnit* find_unit(Dimension dimension, std::string_view key);

struct TableColumn {
    std::string heading;
    ColumnRole role = ColumnRole::ignored;
    const CellUnit* unit = nullptr; ///< Null where the heading names none.
    bool imaginary = false;         ///< Its cells were written with a j.

    bool operator==(const TableColumn&) const = default;
};

/// Gives the column another role, and the unit that its heading names for such a role.
void recast(TableColumn& column, ColumnRole role);

/// A table of branches if it has a sending or a receiving bus, and otherwise one of buses.
struct ImportedTable {
    std::string origin;
    std::string sheet;
    int heading_row = 1;
    bool used = true;
    bool headed = true;         ///< Its own headings say what it is. Otherwise they are hints, and give no units.
    bool settled = false;       ///< The user has said what its columns hold.
    std::optional<bool> chosen; ///< Whether the user has said to read it.
    bool hidden = false;
    bool added = false;               ///< It comes from the file of buses.
    std::vector<std::string> remarks; ///< The lines of words above it.
    StatedBases bases;
    Problems warnings;    ///< For when it is read.
    bool of_ties = false; ///< Its title says that it lists tie lines.
    std::vector<TableColumn> columns;
    std::shared_ptr<const std::vector<TextRow>> rows; ///< Those below the headings.
    /// Where each column stands in the file, if the table was cut out of a wider one or had a column parted in two.
    std::vector<std::size_t> file_columns;
    bool by_title = false;         ///< Its powers are those of DGs or capacitors only because its title says so.
    std::optional<int> unread_row; ///< The first row of values above it that has no headings that were understood.

    std::optional<std::size_t> find(ColumnRole role) const;
    std::size_t file_column(std::size_t column) const;
    bool has(ColumnRole role) const { return find(role).has_value(); }
    bool has_loads() const;
    bool of_branches() const { return has(ColumnRole::from) || has(ColumnRole::to); }
};

/// Whether its name or its title says so.
bool lists_transformers(const ImportedTable& table);

/// What to do with branches that close a loop, where no column gives their state.
enum class TieRule { automatic, open, closed };

struct TableImport {
    std::string name;
    std::vector<ImportedTable> tables;
    std::optional<double> kv;
    std::optional<double> base_mva;     ///< Needed for values in per unit.
    std::optional<double> power_factor; ///< For loads that have no reactive power or power factor of their own.
    std::vector<std::string> sources;   ///< Bus numbers or names. With none, they are found from the tables.
    TieRule ties = TieRule::automatic;
    std::map<Dimension, const CellUnit*> units; ///< As the user gave them, for the columns that have none.
    Problems inferred;                          ///< Notes on what was read from the numbers.
    bool names_flags = true;                    ///< Whether messages name the flag that settles them.
};

/// Adds the tables that the sheets hold. It never fails: what is not understood is left for the user to say.
void understand(std::vector<Sheet> sheets, TableImport& import);

/// Its warnings tell all that was inferred or left out. Throws InputError with every fault's row, column and cause.
LoadedNetwork build_network(const TableImport& import);

} // namespace luciole
