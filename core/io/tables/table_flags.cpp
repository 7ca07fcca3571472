#include "core/base/input_error.h"
#include "core/base/typed_text.h"
#include "core/io/tables/table_import.h"
#include "core/io/text/file_access.h"
#include "core/io/text/text_decoding.h"

namespace luciole {
namespace {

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
    {"columns", "LIST", "What each column of the branches holds, such as -,from,to,r,x,p,q."},
    {"bus-columns", "LIST", "What each column of the buses holds, such as bus,p,q."},
    {"sheets", "LIST", "The sheets of a workbook to read."},
};

[[noreturn]] void refuse(std::string_view word, const auto& choices, auto key_of) {
    std::string list;
    for (const auto& choice : choices) {
        list.append(list.empty() ? "" : ", ").append(std::invoke(key_of, choice));
    }
    throw InputError(Text::tr("“%1” is not one of: %2.").arg(std::string(word)).arg(list));
}

double positive(const std::string& typed, double most = unlimited) {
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

void set_roles(const std::string& typed, ImportedTable& table) {
    const std::vector<std::string_view> keys = split(typed, ",");
    table.columns.resize(std::max(keys.size(), table.columns.size()));
    table.used = true;
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
        const std::string_view key = c < keys.size() && !keys[c].empty() ? keys[c] : "-";
        const auto entry = std::ranges::find(column_roles(), key, &RoleEntry::key);
        if (entry == column_roles().end()) {
            refuse(key, column_roles(), &RoleEntry::key);
        }
        recast(table.columns[c], entry->role);
    }
}

void set_units(Dimension dimension, const std::string& typed, TableImport& import) {
    const CellUnit* unit = find_unit(dimension, lower_case(typed));
    if (unit == nullptr) {
        refuse(typed, units_of(dimension), &CellUnit::key);
    }
    for (ImportedTable& table : import.tables) {
        for (TableColumn& column : table.columns) {
            if (column.unit == nullptr && entry_of(column.role).dimension == dimension) {
                column.unit = unit;
            }
        }
    }
}

void choose_sheets(const std::string& typed, TableImport& import) {
    const std::vector<std::string_view> names = split(typed, ",");
    for (const std::string_view name : names) {
        if (std::ranges::count(import.tables, name, &ImportedTable::sheet) == 0) {
            refuse(name, import.tables, &ImportedTable::sheet);
        }
    }
    for (ImportedTable& table : import.tables) {
        table.used = std::ranges::count(names, table.sheet) > 0;
    }
}

} // namespace

std::span<const TableFlag> table_flags() {
    return all_flags;
}

void apply_flags(const TableFlags& flags, TableImport& import) {
    const auto with = [&](const std::string& key, const std::function<void(const std::string&)>& apply) {
        try {
            if (flags.contains(key)) {
                apply(flags.at(key));
            }
        } catch (const InputError& error) {
            throw InputError(Text::tr("--%1: %2").arg(key).arg(error.faults().front()));
        }
    };
    with("sheets", [&](const std::string& typed) { choose_sheets(typed, import); });
    with("buses", [&](const std::string& file) {
        const std::size_t before = import.tables.size();
        understand(read_sheets(read_bytes(std::u8string(file.begin(), file.end())), file), import);
        if (import.tables.size() == before) {
            throw InputError(Text::tr("%1 is empty.").arg(file));
        }
    });
    with("columns", [&](const std::string& typed) {
        const auto table = std::ranges::find_if(
            import.tables, [](const ImportedTable& each) { return each.used && each.of_branches(); });
        const auto first_used = std::ranges::find_if(import.tables, &ImportedTable::used);
        if (first_used != import.tables.end()) {
            set_roles(typed, table != import.tables.end() ? *table : *first_used);
        }
    });
    with("bus-columns", [&](const std::string& typed) {
        const auto table =
            std::find_if_not(import.tables.rbegin(), import.tables.rend(), std::mem_fn(&ImportedTable::of_branches));
        if (table == import.tables.rend()) {
            throw InputError(Text::tr("There is no table of buses."));
        }
        set_roles(typed, *table);
    });
    for (const Dimension dimension : {Dimension::impedance, Dimension::susceptance, Dimension::power, Dimension::rating,
                                      Dimension::length, Dimension::voltage}) {
        with(unit_flag(dimension), [&](const std::string& typed) { set_units(dimension, typed, import); });
    }
    with("kv", [&](const std::string& typed) { import.kv = positive(typed); });
    with("base-mva", [&](const std::string& typed) { import.base_mva = positive(typed); });
    with("power-factor", [&](const std::string& typed) { import.power_factor = positive(typed, 1); });
    with("source", [&](const std::string& typed) {
        const std::vector<std::string_view> names = split(typed, ",");
        import.sources = std::vector<std::string>(names.begin(), names.end());
    });
    with("ties", [&](const std::string& typed) {
        if (typed != "open" && typed != "closed") {
            refuse(typed, std::array{"open", "closed"}, std::identity());
        }
        import.ties = typed == "open" ? TieRule::open : TieRule::closed;
    });
}

} // namespace luciole
