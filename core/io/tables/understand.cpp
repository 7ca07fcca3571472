#include "core/base/input_error.h"
#include "core/io/tables/blocks.h"
#include "core/io/tables/remark_headings.h"
#include "core/io/tables/reshape.h"
#include "core/io/tables/settle_roles.h"
#include "core/io/tables/table_import.h"

#include <fmt/format.h>

#include <utility>

namespace luciole {
namespace {

using namespace tables;
using enum ColumnRole;

std::vector<std::string> remarks_in(std::span<const TextRow> rows) {
    constexpr std::size_t most_lines = 30;
    constexpr std::size_t longest = 400;
    std::vector<std::string> remarks;
    for (const TextRow& row : rows.last(std::min(rows.size(), most_lines))) {
        if (is_words(row)) {
            remarks.push_back(fmt::to_string(fmt::join(row.cells, row.spaced ? " " : "\t")).substr(0, longest));
        }
    }
    return remarks;
}

/// Rows of words, and a few names above as many numbers.
StatedBases bases_in(const Sheet& sheet) {
    constexpr std::size_t most_read = 300;
    StatedBases bases;
    for (const std::string& line : sheet.settings) {
        bases.read(line);
    }
    bases.complete();
    // A comment may have been left over from another network.
    StatedBases remarked;
    std::ranges::for_each(sheet.remarks, [&](const std::string& line) { remarked.read(line); });
    for (const auto list : {&StatedBases::kv, &StatedBases::mva}) {
        std::ranges::for_each(remarked.*list, [](StatedValue& each) { each.sure = false; });
        bases.*list = (bases.*list).empty() ? remarked.*list : bases.*list;
    }
    bases.read(sheet.name);
    std::size_t read = 0;
    for (std::size_t r = 0; r < sheet.rows.size() && read < most_read; ++r) {
        const TextRow& row = sheet.rows[r];
        if (is_values(row)) {
            continue;
        }
        ++read;
        bases.read(row.text());
        const bool heads_one_row = r + 1 < sheet.rows.size() && is_values(sheet.rows[r + 1]) &&
                                   (r + 2 == sheet.rows.size() || !is_values(sheet.rows[r + 2])) &&
                                   row.cells.size() == sheet.rows[r + 1].cells.size() &&
                                   row.cells.size() <= most_columns;
        for (std::size_t c = 0; heads_one_row && c < row.cells.size(); ++c) {
            bases.read(row.cells[c] + " = " + sheet.rows[r + 1].cells[c]);
        }
    }
    return bases;
}

/// Headings that may not be where they seem, or not mean what they say, are left to the numbers to bear out.
void take_hints(ImportedTable& table, const Sheet& sheet) {
    std::size_t width = 0;
    for (const TextRow& row : *table.rows) {
        width = is_words(row) && width > 0 ? width : std::clamp(row.cells.size(), width, most_columns);
    }
    table.columns.clear();
    for (const std::string& heading : headings_in_remarks(table.remarks, width)) {
        TableColumn column = read_heading(heading);
        const std::size_t c = table.columns.size();
        const TableColumn named = read_heading(c < sheet.column_names.size() ? sheet.column_names[c] : "");
        if (column.role == ignored && (heading.empty() || named.role != ignored)) {
            column = named;
        }
        column.role = named.role == p_net || named.role == q_net ? named.role : column.role;
        if (entry_of(column.role).dimension == Dimension::impedance &&
            std::ranges::count(sheet.rescaled_columns, c) > 0) {
            column.heading = column.role == r ? "R" : "X"; // They may no longer be in the comment's unit.
        }
        // What a script does with a column says more than its comment, and the first unit of a heading counts.
        if (c < sheet.column_units.size() && !sheet.column_units[c].empty()) {
            column.heading = '(' + sheet.column_units[c] + ") " + column.heading;
        }
        table.columns.push_back(std::move(column));
    }
    part_pairs(table);
    settle_reactive_load(table);
    for (TableColumn& column : table.columns) {
        column.unit = nullptr;
    }
}

void add_tables(Sheet& sheet, TableImport& import) {
    constexpr std::size_t most_tables = 1000;
    std::vector<TextRow>& rows = sheet.rows;
    const StatedBases bases = bases_in(sheet);
    const std::vector<TableBlock> blocks =
        sheet.is_matrix ? std::vector<TableBlock>{{.end = rows.size()}} : find_blocks(rows);
    if (import.tables.size() + blocks.size() > most_tables) {
        throw InputError(
            Text::tr("%1 has more than %2 tables, the most that is read.").arg(sheet.origin).arg(most_tables));
    }
    const auto above = std::span(rows).first(blocks.front().heading);
    const auto unread = std::ranges::find_if(above, is_values);
    std::optional<int> unread_row = unread == above.end() ? std::nullopt : std::optional(unread->line);
    std::vector<ImportedTable> tables;
    for (const TableBlock& block : blocks) {
        std::size_t top = block.heading;
        while (top > 0 && is_words(rows[top - 1])) {
            --top;
        }
        tables.push_back(
            {.origin = sheet.origin,
             .sheet = sheet.name,
             .heading_row = rows[block.heading].line,
             .headed = !block.columns.empty(),
             .hidden = sheet.hidden,
             .remarks = sheet.is_matrix ? sheet.remarks : remarks_in(std::span(rows).subspan(top, block.heading - top)),
             .bases = bases,
             .warnings = sheet.warnings,
             .columns = block.columns});
    }
    for (std::size_t i = 0; i < blocks.size(); ++i) {
        const auto at = [&](std::size_t row) {
            return std::make_move_iterator(rows.begin() + static_cast<std::ptrdiff_t>(row));
        };
        ImportedTable& table = tables[i];
        table.rows = std::make_shared<std::vector<TextRow>>(at(blocks[i].first), at(blocks[i].end));
        const std::string title = sheet.name + ' ' + (table.remarks.empty() ? "" : table.remarks.back());
        if (!table.headed) {
            take_hints(table, sheet);
            table.used = false;
            table.of_ties = speaks_of_ties(title) || Words(sheet.name).any_starts("tie");
            import.tables.push_back(std::move(table));
            continue;
        }
        part_pairs(table);
        for (ImportedTable& part : side_by_side(table)) {
            settle_roles(part, Words(title));
            part.of_ties = part.of_branches() && speaks_of_ties(title);
            part.used = !sheet.hidden && (part.of_branches() || part.has(bus) || sheet.name.empty());
            part.unread_row = std::exchange(unread_row, std::nullopt);
            import.tables.push_back(std::move(part));
        }
    }
}

/// Another sheet of branches is more likely another network than more of this one, unless it lists ties.
void choose_branches(std::vector<ImportedTable>& tables, std::size_t first_added) {
    const auto is_main = [](const ImportedTable& table) {
        return table.used && table.of_branches() && !table.of_ties && !lists_transformers(table);
    };
    auto main = std::ranges::find_if(tables, is_main);
    if (main == tables.end()) {
        main = std::ranges::find_if(tables, [](const ImportedTable& table) { return table.used && table.of_ties; });
    }
    if (main != tables.end()) {
        main->of_ties = false;
        const bool is_new = std::cmp_greater_equal(main - tables.begin(), first_added);
        for (ImportedTable& table : std::span(tables).subspan(first_added)) {
            table.used = table.used && (!is_main(table) || (is_new && table.origin == main->origin));
        }
    }
}

} // namespace

void recast(TableColumn& column, ColumnRole role) {
    if (entry_of(role).dimension != entry_of(column.role).dimension) {
        column.unit = unit_for(role, column.heading);
    }
    column.role = role;
}

void understand(std::vector<Sheet> sheets, TableImport& import) {
    const std::size_t first = import.tables.size();
    for (Sheet& sheet : sheets) {
        if (!sheet.name.empty() && !sheet.is_matrix) {
            tidy_rows(sheet.rows);
        }
        // The rules that text tables are drawn with.
        std::erase_if(sheet.rows, [](const TextRow& row) {
            return std::ranges::all_of(row.cells, [](std::string_view cell) {
                return cell.find_first_not_of("-=_+:| ") == std::string_view::npos;
            });
        });
        if (!sheet.rows.empty()) {
            add_tables(sheet, import);
        }
    }
    choose_branches(import.tables, first);
    const std::span added = std::span(import.tables).subspan(first);
    for (ImportedTable& table : added) {
        table.added = first > 0;
    }
    if (!added.empty() && std::ranges::none_of(added, &ImportedTable::used)) {
        added.front().used = true;
    }
}

} // namespace luciole
