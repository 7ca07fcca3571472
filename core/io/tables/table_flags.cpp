#include "core/io/tables/table_flags.h"

#include "core/base/typed_text.h"
#include "core/io/tables/table_names.h"

namespace luciole {
namespace {

using namespace tables;

constexpr TableFlag all_flags[]{
    {"kv", "KV", "The line voltage."},
    {"buses", "FILE", "A separate table of buses."},
    {"source", "LIST", "The buses of the sources, where the tables do not show them."},
    {"ties", "open|closed", "The state of branches that close a loop, where no column gives it."},
    {"base-mva", "MVA", "The base power of values in per unit."},
    {"power-factor", "X", "For loads that have no reactive power."},
    {"impedance-unit", "UNIT", "For headings without one: ohm, ohm/km, pu..."},
    {"susceptance-unit", "UNIT", "For headings without one: us, s, us/km, s/km or pu."},
    {"power-unit", "UNIT", "For headings without one: kw, mw, w or pu."},
    {"length-unit", "UNIT", "For headings without one: km, m, mi, ft or kft."},
    {"rating-unit", "UNIT", "For headings without one: a, ka, kva or mva."},
    {"voltage-unit", "UNIT", "For headings without one: kv or v."},
    {"columns", "LIST", "What each column of the branches holds, such as row,from,to,r,x,p,q."},
    {"bus-columns", "LIST", "What each column of the buses holds, such as bus,p,q."},
    {"sheets", "LIST", "The sheets, matrices or tables to read, by name or number."},
};

void set_roles(std::string_view typed, ImportedTable& table) {
    const std::vector<std::string_view> keys = split(typed, ",");
    table.columns.resize(std::max(keys.size(), table.columns.size()));
    table.used = table.settled = true;
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
        const std::vector<std::string_view> parts = split(c < keys.size() && !keys[c].empty() ? keys[c] : "-", ":");
        const auto entry = std::ranges::find(column_roles(), parts[0], &RoleEntry::key);
        if (entry == column_roles().end()) {
            refuse_choice(parts[0], column_roles(), &RoleEntry::key);
        }
        TableColumn& column = table.columns[c];
        recast(column, entry->role);
        column.unit = parts.size() > 1 ? &unit_named(entry->dimension, parts[1]) : table.headed ? column.unit : nullptr;
    }
}

/// "from,to,r,x", or for several tables "lines=from,to,r,x;ties=row,from,to,r,x".
void set_columns(const std::string& typed, bool of_branches, TableImport& import) {
    for (const std::string_view entry : split(typed, ";")) {
        const std::size_t name_end = entry.rfind('=');
        const std::optional<std::size_t> usual = usual_table(import, of_branches);
        if (name_end == std::string_view::npos && !usual) {
            throw InputError(of_branches ? Text::tr("There is no table of branches.")
                                         : Text::tr("There is no table of buses."));
        }
        ImportedTable& table = name_end == std::string_view::npos
                                   ? import.tables[*usual]
                                   : *tables_called(entry.substr(0, name_end), import).front();
        set_roles(entry.substr(name_end + 1), table);
        if (!table.headed) {
            const bool has_main = std::ranges::any_of(import.tables, [&](const ImportedTable& other) {
                return &other != &table && other.used && (other.headed || other.settled) && other.of_branches() &&
                       !other.of_ties;
            });
            table.of_ties = of_branches && has_main && !lists_transformers(table);
        }
    }
}

void set_units(const CellUnit& unit, TableImport& import) {
    import.units[unit.dimension] = &unit;
    for (ImportedTable& table : import.tables) {
        for (TableColumn& column : table.columns) {
            if (column.unit == nullptr && entry_of(column.role).dimension == unit.dimension &&
                (table.headed || table.settled)) {
                column.unit = &unit;
            }
        }
    }
}

} // namespace

std::span<const TableFlag> table_flags() {
    return all_flags;
}

double positive_number(const std::string& typed, double most) {
    if (typed.find(',') != std::string::npos) {
        throw InputError(Text::tr("Write “%1” with a decimal point and no comma.").arg(typed));
    }
    const double number = parse_number(typed).value_or(0);
    if (number <= 0 || number > most) {
        throw InputError(number > most ? Text::tr("A power factor must be above 0 and at most 1.")
                                       : Text::tr("“%1” is not a number above zero.").arg(typed));
    }
    return number;
}

const CellUnit& unit_named(Dimension dimension, std::string_view typed) {
    const CellUnit* unit = find_unit(dimension, lower_case(typed));
    if (unit == nullptr) {
        refuse_choice(typed, units_of(dimension), &CellUnit::key);
    }
    return *unit;
}

void with_flag_value(const TableFlags& flags, const std::string& key,
                     const std::function<void(const std::string&)>& use) {
    try {
        if (flags.contains(key)) {
            use(flags.at(key));
        }
    } catch (const InputError& error) {
        throw InputError(Text::tr("--%1: %2").arg(key).arg(error.faults().front()));
    }
}

void apply_flags(const TableFlags& flags, TableImport& import) {
    const auto with = std::bind_front(with_flag_value, std::cref(flags));
    with("sheets", [&](const std::string& typed) { choose_sheets(typed, import); });
    with("columns", [&](const std::string& typed) { set_columns(typed, true, import); });
    with("bus-columns", [&](const std::string& typed) { set_columns(typed, false, import); });
    for (const Dimension dimension : unit_dimensions) {
        with(unit_flag(dimension), [&](const std::string& typed) { set_units(unit_named(dimension, typed), import); });
    }
    with("kv", [&](const std::string& typed) { import.kv = positive_number(typed); });
    with("base-mva", [&](const std::string& typed) { import.base_mva = positive_number(typed); });
    with("power-factor", [&](const std::string& typed) { import.power_factor = positive_number(typed, 1); });
    with("source", [&](const std::string& typed) {
        const std::vector<std::string_view> names = split(typed, ",");
        import.sources = std::vector<std::string>(names.begin(), names.end());
    });
    with("ties", [&](const std::string& typed) {
        if (typed != "open" && typed != "closed") {
            refuse_choice(typed, std::array{"open", "closed"}, std::identity());
        }
        import.ties = typed == "open" ? TieRule::open : TieRule::closed;
    });
}

} // namespace luciole
