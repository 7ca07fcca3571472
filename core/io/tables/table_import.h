#pragma once

#include "core/io/files.h"
#include "core/io/sheets/sheets.h"

#include <memory>
#include <span>

// A network from people's own tables, in two steps: `understand` says what the columns seem to be, as plain data that
// the user may correct, and `build_network` makes the network of them.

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
    length,
    rating,
    tap,
    closed,
    open,
    p,
    q,
    s,
    power_factor,
    tan_phi,
    dg_p,
    dg_q,
    capacitor,
    kv,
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
};

/// Gives the column another role, and the unit that its heading names for such a role.
void recast(TableColumn& column, ColumnRole role);

/// A table of branches if it has a sending or a receiving bus, and otherwise one of buses.
struct ImportedTable {
    std::string origin;
    std::string sheet;
    int heading_row = 1;
    bool used = true;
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
    bool of_branches() const { return has(ColumnRole::from) || has(ColumnRole::to); }
};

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
    bool names_flags = true; ///< Whether messages name the flag that settles them.
};

/// Adds the tables that the sheets hold. It never fails: what is not understood is left for the user to say.
void understand(std::vector<Sheet> sheets, TableImport& import);

/// A workbook that Luciole wrote is a whole network. Any other sheets are tables, as far as they were understood.
using TableReading = std::variant<LoadedNetwork, TableImport>;
TableReading read_table_sheets(std::vector<Sheet> sheets, std::string name);

/// Its warnings tell all that was inferred or left out. Throws InputError with every fault's row, column and cause.
LoadedNetwork build_network(const TableImport& import);

/// Whether the file's ending is that of a table or a workbook.
bool is_table_file(const std::filesystem::path& file);

struct TableFlag {
    const char* key;
    const char* value_name;
    const char* help;
};

/// The keys of TableFlags.
std::span<const TableFlag> table_flags();

/// Corrects what was understood, and reads the file of `buses`. Throws InputError, naming the flag.
void apply_flags(const TableFlags& flags, TableImport& import);

} // namespace luciole
