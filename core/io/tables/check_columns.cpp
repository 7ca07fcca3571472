#include "core/base/typed_text.h"
#include "core/io/tables/table_rows.h"

#include <utility>

namespace luciole::tables {
namespace {

using enum ColumnRole;

std::string flag_and_units(Dimension dimension) {
    std::string flag = "--" + unit_flag(dimension);
    for (char between = ' '; const CellUnit* unit : units_of(dimension)) {
        flag.append(1, std::exchange(between, '|')).append(unit->key);
    }
    return flag;
}

bool has_cells(const ImportedTable& table, std::size_t column) {
    return std::ranges::any_of(*table.rows, [&](const TextRow& row) { return !row.cell(column).empty(); });
}

/// Zeros mean the same in any unit.
bool has_values(const ImportedTable& table, std::size_t column) {
    return std::ranges::any_of(*table.rows, [&](const TextRow& row) {
        return !row.cell(column).empty() && parse_number(row.cell(column)) != 0.0;
    });
}

/// Such a column under no heading holds the ratio 1, the area 1 or nothing at all.
bool is_padding(const ImportedTable& table, std::size_t column) {
    return !table.headed && std::ranges::all_of(*table.rows, [&](const TextRow& row) {
        return row.cell(column).empty() || row.cell(column) == table.rows->front().cell(column);
    });
}

bool any_unit(const ImportedTable& table, auto test) {
    return std::ranges::any_of(table.columns, [&](const TableColumn& c) { return c.unit != nullptr && test(*c.unit); });
}

bool belongs(ColumnRole role, const ImportedTable& table) {
    const bool of_branch = role >= r && role <= open;
    const bool of_bus =
        role == bus || role == bus_type || role == v_set || role == angle || role == q_min || role == q_max;
    return role != ignored && (table.of_branches() ? !of_bus : !of_branch);
}

bool check_roles(const ImportedTable& table, Findings& findings) {
    const RowPlace place{&table.origin, table.heading_row};
    const bool of_buses = !table.of_branches() && (table.has(bus) || &table != findings.import.tables.data() ||
                                                   (table.has_loads() && !table.has(r) && !table.has(x)));
    const std::string flag = of_buses ? "--bus-columns" : "--columns";
    std::vector needed{from, to, table.has(b_series) ? g_series : r, table.has(g_series) ? b_series : x};
    if (of_buses) {
        needed = table.has_loads() ? std::vector<ColumnRole>() : std::vector{bus};
    }
    bool sound = true;
    for (const ColumnRole role : needed) {
        if (!table.has(role)) {
            sound = false;
            findings.faults.add(
                place,
                findings.with_flag(Text::tr("No column was recognised as “%1”.").arg(entry_of(role).label), flag));
        }
    }
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
        const auto& [heading, role, unit, imaginary] = table.columns[c];
        if (role != label && belongs(role, table) && table.find(role) != c) {
            sound = false;
            findings.faults.add(
                place, table.file_column(c),
                findings.with_flag(Text::tr("“%1” is a second column of “%2”.")
                                       .arg(heading.empty() ? column_letters(table.file_column(c)) : heading)
                                       .arg(entry_of(role).label),
                                   flag));
        }
    }
    return sound;
}

void note_layout(const ImportedTable& table, Findings& findings) {
    for (const Problem& warning : table.warnings) {
        const auto says_same = [&](const Problem& told) { return told.message.english() == warning.message.english(); };
        if (std::ranges::none_of(findings.notes, says_same)) {
            findings.notes.push_back(warning);
        }
    }
    if (table.unread_row) {
        findings.note(
            Severity::warning, "rows_ignored",
            RowPlace{&table.origin, *table.unread_row}.says(Text::tr(
                "The rows from here to the next headings were not read: no headings above them were recognised.")));
    }
    if (table.by_title && !table.has(p) && !table.has(q)) {
        findings.note(Severity::note, "by_title",
                      RowPlace{&table.origin, table.heading_row}.says(
                          table.has(capacitor) ? Text::tr("By its title, this table was taken to list capacitors.")
                                               : Text::tr("By its title, this table was taken to list DGs.")));
    }
}

void check_units(const ImportedTable& table, Findings& findings) {
    const RowPlace place{&table.origin, table.heading_row};
    const bool per_km = any_unit(table, [](const CellUnit& unit) { return unit.per_km; });
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
        const auto& [heading, role, unit, imaginary] = table.columns[c];
        const Dimension dimension = entry_of(role).dimension;
        const std::string shown = heading.empty() ? column_letters(table.file_column(c)) : heading;
        if (!has_cells(table, c) || (role == ignored && is_padding(table, c))) {
            continue;
        }
        const bool needless =
            (role == length && unit == nullptr && !per_km) ||
            ((role == power_factor || role == tan_phi) && !table.has(p) && !table.has(s) && !table.has(dg_p));
        if (!belongs(role, table) || needless) {
            findings.note(Severity::warning, "column_ignored",
                          place.says(Text::tr("Column “%1” was not read.").arg(shown)));
        } else if (dimension != Dimension::none && unit == nullptr && has_values(table, c)) {
            findings.faults.add(
                place, table.file_column(c),
                findings.with_flag(Text::tr("The unit of “%1” is not known.").arg(shown), flag_and_units(dimension)));
        }
    }
    if (per_km && !table.has(length)) {
        findings.faults.add(place, Text::tr("Impedances per unit of length need a column of lengths."));
    }
    const auto is_impedance = [](bool per_unit) {
        return [per_unit](const CellUnit& unit) {
            return unit.per_unit == per_unit &&
                   (unit.dimension == Dimension::impedance || unit.dimension == Dimension::susceptance);
        };
    };
    if (any_unit(table, is_impedance(true)) && any_unit(table, is_impedance(false))) {
        findings.faults.add(place, Text::tr("Resistance, reactance and susceptance must all be in per unit, or none."));
    }
    const bool has_angle =
        is_filled(table, q) || table.has(power_factor) || table.has(tan_phi) || findings.import.power_factor;
    if (is_filled(table, s) && !table.has(p) && !has_angle) {
        findings.faults.add(place, findings.with_flag(Text::tr("Loads in kVA need a power factor."), "--power-factor"));
    } else if (is_filled(table, p) && !table.has(s) && !has_angle) {
        findings.note(
            Severity::warning, "no_reactive_load",
            findings.with_flag(Text::tr("The loads have no reactive power or power factor, so they draw none."),
                               "--power-factor"));
    }
}

} // namespace

bool is_filled(const ImportedTable& table, ColumnRole role) {
    return table.has(role) && has_cells(table, *table.find(role));
}

Text Findings::with_flag(const Text& message, const std::string& flag) const {
    return import.names_flags ? Text::tr("%1 Settle it with %2.").arg(message).arg(flag) : message;
}

void Findings::note(Severity severity, const char* code, const Text& message, std::vector<Id> elements) {
    constexpr std::ptrdiff_t most_of_a_kind = 20;
    if (std::ranges::count(notes, code, &Problem::code) < most_of_a_kind) {
        notes.push_back({severity, code, message, std::move(elements)});
    }
}

bool check_columns(Findings& findings) {
    const TableImport& import = findings.import;
    bool sound = true;
    bool branches = false;
    bool voltages = import.kv.has_value();
    bool needs_voltage = false;
    bool needs_base = false;
    const ImportedTable* with_loads = nullptr;
    for (const ImportedTable& table : import.tables) {
        if (!table.used && (table.chosen == false || table.hidden) && !table.headed) {
            continue;
        }
        if (!table.used) {
            findings.note(Severity::warning, "table_ignored",
                          findings.with_flag(table.sheet.empty() ? Text::tr("%1: the table at row %2 was not read.")
                                                                       .arg(table.origin)
                                                                       .arg(std::to_string(table.heading_row))
                                                                 : Text::tr("%1 was not read.").arg(table.origin),
                                             "--sheets"));
            continue;
        }
        note_layout(table, findings);
        if (check_roles(table, findings)) {
            check_units(table, findings);
        } else {
            sound = false;
        }
        branches = branches || table.of_branches();
        voltages = voltages || table.has(kv);
        needs_base =
            needs_base || table.has(g_series) || any_unit(table, [](const CellUnit& unit) { return unit.per_unit; });
        needs_voltage = needs_voltage || any_unit(table, [](const CellUnit& unit) {
                            return (unit.dimension == Dimension::impedance && !unit.per_unit) || unit.key == "a" ||
                                   unit.key == "ka";
                        });
        if (!table.of_ties && (is_filled(table, p) || is_filled(table, s) || is_filled(table, p_net))) {
            if (with_loads != nullptr && with_loads->origin != table.origin) {
                findings.faults.add(
                    findings.with_flag(Text::tr("Both %1 and %2 give loads.").arg(with_loads->origin).arg(table.origin),
                                       "--sheets, --columns"));
            }
            with_loads = &table;
        }
    }
    if (sound && !branches) {
        findings.faults.add(Text::tr("There is no table of branches, with a sending and a receiving bus in each row."));
    }
    if (needs_voltage && !voltages) {
        findings.faults.add(findings.with_flag(Text::tr("The line voltage is not given."), "--kv"));
    }
    if (needs_base && !import.base_mva) {
        findings.faults.add(findings.with_flag(Text::tr("Values in per unit need their base power."), "--base-mva"));
    }
    if (with_loads == nullptr) {
        findings.note(Severity::warning, "no_loads", findings.with_flag(Text::tr("No loads were found."), "--buses"));
    }
    return sound && branches;
}

} // namespace luciole::tables
