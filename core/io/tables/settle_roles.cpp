#include "core/io/tables/settle_roles.h"

#include "core/base/typed_text.h"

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
    const auto& [heading, role, unit] = table.columns[c];
    if (role == from || role == to) {
        // In French, "départ" is a feeder too.
        const bool leads_to = c + 1 < table.columns.size() && table.columns[c + 1].role == to;
        return Words(heading).any("name nom") ? 2 : role == from && !leads_to ? 1 : 0;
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

void settle_roles(ImportedTable& table, const Words& title) {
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
    if (!of_branches) {
        if (!table.has(bus)) {
            change(table, table.has(label) ? label : name, bus);
        }
        settle_by_title(table, title);
    }
}

} // namespace luciole::tables
