#include "core/io/tables/settle_roles.h"

#include "core/base/typed_text.h"

#include <complex>
#include <unordered_set>

namespace luciole::tables {
namespace {

using enum ColumnRole;

void change(ImportedTable& table, ColumnRole old, ColumnRole role) {
    if (const auto column = table.find(old)) {
        recast(table.columns[*column], role);
    }
}

bool any_cell(const ImportedTable& table, const TableColumn& column, auto test) {
    return table.rows && std::ranges::any_of(*table.rows, [&](const TextRow& row) {
               return test(row.cell(static_cast<std::size_t>(&column - table.columns.data())));
           });
}

/// For cells such as "100 kW", unless others leave their unit to be guessed.
void take_unit_from_cells(const ImportedTable& table, TableColumn& column) {
    if (column.unit == nullptr && entry_of(column.role).dimension != Dimension::none &&
        !any_cell(table, column, [](std::string_view cell) { return parse_number(cell).value_or(0) != 0; })) {
        any_cell(table, column, [&](std::string_view cell) {
            column.unit = measure_in(cell, column.role).unit;
            return column.unit != nullptr;
        });
    }
}

/// Of two columns for one quantity, the lower is read: ohms before ohms per km, and a bus's number before its name.
int rank(const ImportedTable& table, std::size_t c) {
    const auto& [heading, role, unit, imaginary] = table.columns[c];
    if (role == from || role == to) {
        // In French, "départ" is a feeder too.
        const bool leads_to = c + 1 < table.columns.size() && table.columns[c + 1].role == to;
        return Words(heading).any("name nom") ? 2 : role == from && !leads_to ? 1 : 0;
    }
    if (role == name) {
        return c == table.find(name) ? 0 : 1;
    }
    return unit == nullptr ? 3 : unit->per_unit ? 2 : unit->per_km ? 1 : 0;
}

/// Columns of equal rank are left, for the user to choose between.
void drop_restatements(ImportedTable& table) {
    std::vector<int> ranks;
    std::vector<int> best(column_roles().size(), std::numeric_limits<int>::max());
    for (const TableColumn& column : table.columns) {
        int& least = best[static_cast<std::size_t>(column.role)];
        least = std::min(least, ranks.emplace_back(rank(table, ranks.size())));
    }
    for (std::size_t c = 0; c < ranks.size(); ++c) {
        if (ranks[c] > best[static_cast<std::size_t>(table.columns[c].role)]) {
            recast(table.columns[c], ignored);
        }
    }
}

/// "Type" may mark the ties, and "Switch" may only say that there is one: the cells tell.
void settle_state(ImportedTable& table, TableColumn& column) {
    const auto says_state = [](std::string_view cell) {
        return speaks_of_ties(cell) || Words(cell).any("closed ferme fermee nc nf") || cell == "N.O.";
    };
    if (column.role == bus_type) {
        column.role = !table.has(closed) && any_cell(table, column, speaks_of_ties) ? closed : ignored;
    } else if (column.role == closed && Words(column.heading).only("switch interrupteur has") && table.rows &&
               !any_cell(table, column, says_state)) {
        column.role = ignored;
    }
}

/// Whether the first rows pass, of those that the test can judge.
bool mostly(const ImportedTable& table, auto test) {
    constexpr std::size_t sample = 200;
    int lead = 0;
    for (std::size_t row = 0; table.rows && row < std::min(table.rows->size(), sample); ++row) {
        const std::optional<bool> passed = test((*table.rows)[row]);
        lead += !passed ? 0 : *passed ? 1 : -4;
    }
    return lead > 0;
}

/// "Initial state" and "Final state" are no ends of a branch, beside a bus and without an impedance.
void drop_false_ends(ImportedTable& table) {
    if (!table.has(from) || !table.has(to) || table.has(r) || table.has(x) || !table.has(bus)) {
        return;
    }
    change(table, from, ignored);
    change(table, to, ignored);
}

/// Beside G, a B may be the series susceptance: all there is, or 1 / (R + jX) over again.
void settle_admittances(ImportedTable& table) {
    const auto g = std::ranges::find_if(table.columns, [](const TableColumn& column) {
        return column.role == ignored && Words(column.heading).any("g gij conductance");
    });
    if (g == table.columns.end() || !table.has(b)) {
        return;
    }
    if (!table.has(r) && !table.has(x)) {
        recast(*g, g_series);
        change(table, b, b_series);
        return;
    }
    const auto restates_impedance = [&](const TextRow& row) -> std::optional<bool> {
        const auto number = [&](ColumnRole role) {
            return parse_number(row.cell(table.find(role).value_or(SIZE_MAX)));
        };
        if (!number(r) || !number(x) || !number(b)) {
            return std::nullopt;
        }
        const double series = std::abs(*number(x)) / std::norm(std::complex(*number(r), *number(x)));
        return std::abs(std::abs(*number(b)) - series) < 0.02 * series;
    };
    if (mostly(table, restates_impedance)) {
        change(table, b, ignored);
    }
}

/// Beside a bus's type, numbers near 1 are its voltage in per unit, whatever their heading. And a bus has no charging.
void settle_bus_columns(ImportedTable& table) {
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
        TableColumn& column = table.columns[c];
        const auto is_near_one = [c](const TextRow& row) -> std::optional<bool> {
            const double value = parse_number(row.cell(c)).value_or(0);
            return value == 0 ? std::nullopt : std::optional(value > 0.85 && value < 1.2);
        };
        const Words words(column.heading);
        const bool may_be_voltage =
            words.any_starts("v u mag tens") && !words.any_starts("min max vmin vmax umin umax");
        if (column.role == ignored && may_be_voltage && table.has(bus_type) && !table.has(v_set) &&
            !names_unit(column.heading) && mostly(table, is_near_one)) {
            recast(column, v_set);
        } else if ((column.role == b || column.role == ignored) && !table.has(capacitor) && table.has(bus_type) &&
                   (words.any("bs bsh") || (words.any("b susceptance") && words.any("shunt")))) {
            recast(column, capacitor);
        }
    }
}

/// Voltages that differ from bus to bus, with no types or generators to set them, are the results of a load flow.
void drop_solved_voltages(ImportedTable& table) {
    if (!table.has(v_set) || table.has(bus_type) || table.has(dg_p) || !table.rows) {
        return;
    }
    std::unordered_set<std::string_view> values;
    for (const TextRow& row : *table.rows) {
        values.insert(row.cell(*table.find(v_set)));
    }
    if (values.size() > 2) {
        change(table, v_set, ignored);
        change(table, angle, ignored);
    }
}

void settle_by_title(ImportedTable& table, const Words& title) {
    const auto speaks_of_loads = [](const Words& words) { return words.any("load loads charge charges pl pd ql qd"); };
    if (speaks_of_loads(title) || title.any("bus buses noeuds with avec") ||
        std::ranges::any_of(table.columns, [&](const TableColumn& c) { return speaks_of_loads(Words(c.heading)); })) {
        return;
    }
    if (title.any("dg dgs generators generation generateurs production ged pv") && !table.has(dg_p)) {
        change(table, table.has(p) ? p : rating, dg_p);
        change(table, q, dg_q);
        change(table, s, ignored);
        table.by_title = table.has(dg_p) || table.has(dg_q);
    } else if (title.any("capacitor capacitors condensateur condensateurs") && !table.has(capacitor)) {
        change(table, table.has(q) ? q : rating, capacitor);
        table.by_title = table.has(capacitor);
    }
}

} // namespace

void settle_reactive_load(ImportedTable& table) {
    const auto find = [&](std::string_view word) {
        return std::ranges::find_if(table.columns,
                                    [word](const TableColumn& column) { return Words(column.heading).any(word); });
    };
    if (find("pc") != table.columns.end() && find("qc") != table.columns.end() &&
        (!table.has(q) || find("qb") != table.columns.end())) {
        recast(*find("pc"), p);
        recast(*find("qc"), q);
    }
}

void settle_roles(ImportedTable& table, const Words& title) {
    settle_reactive_load(table);
    drop_false_ends(table);
    if (table.has(to) != table.has(from)) {
        change(table, bus, table.has(to) ? from : to);
    }
    if (table.has(to) != table.has(from) && !table.has(r)) {
        change(table, table.has(to) ? to : from, ignored);
    }
    const bool of_branches = table.of_branches();
    const bool has_reactance =
        std::ranges::any_of(table.columns, [](const TableColumn& c) { return c.role == x && c.unit != nullptr; });
    for (TableColumn& column : table.columns) {
        if (column.role == x && column.unit == nullptr && table.has(north) && (has_reactance || !of_branches)) {
            column.role = east;
        } else if (of_branches) {
            settle_state(table, column);
        }
        take_unit_from_cells(table, column);
    }
    drop_restatements(table);
    if (of_branches) {
        settle_admittances(table);
        if (table.has(tap) && !table.has(shift)) {
            change(table, angle, shift);
        }
    } else {
        settle_bus_columns(table);
        if (!table.has(bus)) {
            change(table, table.has(label) ? label : name, bus);
        }
        settle_by_title(table, title);
        drop_solved_voltages(table);
    }
}

} // namespace luciole::tables
