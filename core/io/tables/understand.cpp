#include "core/io/tables/reshape.h"
#include "core/io/tables/settle_roles.h"
#include "core/io/tables/table_import.h"

#include <set>
#include <utility>

namespace luciole {
namespace {

using namespace tables;
using enum ColumnRole;
using Columns = std::vector<TableColumn>;

constexpr std::size_t most_columns = 256;

bool is_figures(std::string_view cell) {
    return cell.find_first_not_of("0123456789.,+-eE ") == std::string_view::npos &&
           cell.find_first_of("0123456789") != std::string_view::npos;
}

bool is_words(const TextRow& row) {
    // A first figure shows a value too, where cells carry their units.
    const auto starts_with_figure = [](std::string_view cell) { return cell.find_first_of("0123456789") == 0; };
    return std::ranges::none_of(row.cells, is_figures) && std::ranges::count_if(row.cells, starts_with_figure) < 2;
}

bool is_values(const TextRow& row) {
    const auto figures = std::ranges::count_if(row.cells, is_figures);
    return figures >= 2 && 2 * figures > std::ssize(row.cells) - std::ranges::count(row.cells, "");
}

std::string joined(std::string_view first, std::string_view second) {
    return std::string(first).append(first.empty() || second.empty() ? "" : " ").append(second);
}

/// Splitting at spaces parts "From bus" and "R ohm" in two.
std::vector<std::string> rejoined(const std::vector<std::string>& cells) {
    std::vector<std::string> headings;
    for (const std::string& cell : cells) {
        const Words words(cell);
        const Words before(headings.empty() ? "" : headings.back());
        const ColumnRole role = read_heading(headings.empty() ? "" : headings.back()).role;
        const bool continues =
            (words.only("bus node end") && (role == from || role == to)) ||
            (words.only("no number id") && !headings.empty()) ||
            (before.only("noeud in en power") && !words.any("p pl x name nom type") && !headings.empty()) ||
            (entry_of(role).dimension != Dimension::none && read_heading(headings.back()).unit == nullptr &&
             words.only("ohm ohms per km pu kw kvar mw mvar kva mva"));
        if (continues) {
            headings.back() = joined(headings.back(), cell);
        } else {
            headings.push_back(cell);
        }
    }
    return headings;
}

/// How much the headings say; 0 unless they head a table of branches or of buses.
int score(const Columns& columns) {
    ImportedTable table{.columns = columns};
    settle_roles(table, Words(""));
    std::set<ColumnRole> roles;
    int units = 0;
    for (const TableColumn& column : table.columns) {
        roles.insert(column.role);
        units += column.unit != nullptr ? 1 : 0;
    }
    roles.erase(ignored);
    roles.erase(label);
    const bool plausible = (table.has(from) && table.has(to)) || (table.has(r) && table.has(x)) || table.has(bus);
    return plausible && roles.size() >= 2 ? 2 * static_cast<int>(roles.size()) + units : 0;
}

Columns columns_from(const TextRow& row, const TextRow& below) {
    const std::vector<std::string> cells = row.spaced ? rejoined(row.cells) : row.cells;
    Columns columns;
    for (std::size_t c = 0; c < std::min(std::max(cells.size(), below.cells.size()), most_columns); ++c) {
        const auto upper = [&](std::size_t at) { return at < cells.size() ? cells[at] : std::string(); };
        // A merged cell, such as "Generation" above P and Q, is saved in the first of its columns only.
        const ColumnRole role = read_heading(std::string(below.cell(c))).role;
        const bool merged =
            c > 0 && upper(c).empty() && !below.cell(c - 1).empty() && (role == x || role == q || role == north) &&
            Words(upper(c - 1))
                .any("impedance load loads charge charges demand generation production dg position coordinates");
        columns.push_back(read_heading(joined(upper(merged ? c - 1 : c), below.cell(c))));
    }
    return columns;
}

struct Headings {
    std::size_t first = 0;
    std::size_t end = 0;
    Columns columns;
};

/// The best headings among rows of words: one row, or two such as names above units.
std::optional<Headings> best_headings(const std::vector<TextRow>& rows, std::size_t first, std::size_t end) {
    constexpr std::size_t most_tried = 6;
    std::optional<Headings> best;
    int best_score = 0;
    const std::size_t highest = end - std::min(end - first, most_tried);
    for (std::size_t row = end; row-- > highest;) {
        for (std::size_t height = 1; height <= 2 && row + height <= end; ++height) {
            // A title is no upper half of the headings.
            if (height == 2 && rows[row].cells.size() == 1) {
                continue;
            }
            Columns columns = columns_from(rows[row], height == 2 ? rows[row + 1] : TextRow());
            if (const int found = score(columns); found > best_score) {
                best_score = found;
                best = {row, row + height, std::move(columns)};
            }
        }
    }
    return best;
}

std::vector<Headings> find_headings(const std::vector<TextRow>& rows) {
    std::vector<Headings> found;
    for (std::size_t first = 0, end = 0; first < rows.size(); first = end + 1) {
        for (end = first; end < rows.size() && is_words(rows[end]);) {
            ++end;
        }
        auto headings = best_headings(rows, first, end);
        if (headings && (end < rows.size() || found.empty())) {
            found.push_back(std::move(*headings));
        }
    }
    if (found.empty()) {
        // The words nearest above the first numbers are shown as headings, though they were not understood.
        const auto end = static_cast<std::size_t>(std::ranges::find_if_not(rows, is_words) - rows.begin());
        found.push_back({end == 0 ? 0 : end - 1, end, end == 0 ? Columns() : columns_from(rows[end - 1], {})});
    }
    return found;
}

std::string title_above(const std::vector<TextRow>& rows, std::size_t row) {
    return row > 0 && is_words(rows[row - 1]) ? rows[row - 1].text() : "";
}

void add_tables(Sheet& sheet, TableImport& import) {
    std::vector<TextRow>& rows = sheet.rows;
    std::vector<Headings> found = find_headings(rows);
    const auto above = std::span(rows).first(found.front().first);
    const auto unread = std::ranges::find_if(above, is_values);
    std::optional<int> unread_row = unread == above.end() ? std::nullopt : std::optional(unread->line);
    std::vector<std::string> titles;
    std::ranges::transform(found, std::back_inserter(titles),
                           [&](const Headings& each) { return joined(sheet.name, title_above(rows, each.first)); });
    for (std::size_t i = 0; i < found.size(); ++i) {
        const auto at = [&](std::size_t row) {
            return std::make_move_iterator(rows.begin() + static_cast<std::ptrdiff_t>(row));
        };
        ImportedTable table{.origin = sheet.origin,
                            .sheet = sheet.name,
                            .heading_row = rows[found[i].first].line,
                            .columns = std::move(found[i].columns),
                            .rows = std::make_shared<std::vector<TextRow>>(
                                at(found[i].end), at(i + 1 < found.size() ? found[i + 1].first : rows.size()))};
        if (std::ranges::all_of(table.columns, &std::string::empty, &TableColumn::heading)) {
            for (const TextRow& row : *table.rows) {
                table.columns.resize(std::clamp(row.cells.size(), table.columns.size(), most_columns));
            }
        }
        part_pairs(table);
        for (ImportedTable& part : side_by_side(table)) {
            settle_roles(part, Words(titles[i]));
            part.of_ties = part.of_branches() && speaks_of_ties(titles[i]);
            part.used = !sheet.hidden && (part.of_branches() || part.has(bus) || sheet.name.empty());
            part.unread_row = std::exchange(unread_row, std::nullopt);
            import.tables.push_back(std::move(part));
        }
    }
}

/// Another sheet of branches is more likely another network than more of this one, unless it lists ties.
void choose_branches(std::vector<ImportedTable>& tables, std::size_t first_added) {
    const auto is_main = [](const ImportedTable& table) { return table.used && table.of_branches() && !table.of_ties; };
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
        if (!sheet.name.empty()) {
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
    if (!added.empty() && std::ranges::none_of(added, &ImportedTable::used)) {
        added.front().used = true;
    }
}

} // namespace luciole
