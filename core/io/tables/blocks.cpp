#include "core/io/tables/blocks.h"

#include "core/base/typed_text.h"
#include "core/io/tables/reshape.h"
#include "core/io/tables/settle_roles.h"

#include <set>

namespace luciole::tables {
namespace {

using enum ColumnRole;
using Columns = std::vector<TableColumn>;

bool is_figures(std::string_view cell) {
    return cell.find_first_of("0123456789") != std::string_view::npos &&
           (cell.find_first_not_of("0123456789.,+-eE ") == std::string_view::npos || is_complex_number(cell));
}

std::string joined(std::string_view first, std::string_view second) {
    return std::string(first).append(first.empty() || second.empty() ? "" : " ").append(second);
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
    return found;
}

/// A comment, or a line split at spaces into more or fewer words than there are columns, does not head them one by one.
bool heads_columns(const Headings& headings, const std::vector<TextRow>& rows, std::size_t end) {
    const TextRow& heading = rows[headings.end - 1];
    std::size_t width = 0;
    for (const TextRow& row : std::span(rows).subspan(headings.end, end - headings.end)) {
        width = std::max(width, is_values(row) ? row.cells.size() : 0);
    }
    if (heading.cell(0).starts_with("param")) { // AMPL gives the two ends of a branch one name.
        return false;
    }
    if (heading.cell(0).starts_with("% ") || (heading.cell(0) == "#" && heading.cell(1).ends_with(':')) ||
        std::ranges::any_of(heading.cells,
                            [](const std::string& cell) { return cell.find(" |") != std::string::npos; })) {
        return false;
    }
    const bool has_mark = heading.cell(0) == "%" || heading.cell(0) == "%%" || heading.cell(0) == "//";
    return width == 0 || !heading.spaced ||
           (!has_mark && headings.columns.size() >= width &&
            (headings.columns.size() == width || !heading.cell(0).starts_with('#')));
}

/// The width of the rows of values that start there, if at least two agree on it; else 0.
std::size_t run_width(const std::vector<TextRow>& rows, std::size_t row, std::size_t end) {
    const bool runs = row + 1 < end && is_values(rows[row]) && is_values(rows[row + 1]) &&
                      rows[row].cells.size() == rows[row + 1].cells.size();
    return runs ? rows[row].cells.size() : 0;
}

/// Where, below headings that were understood, another table starts under some that were not.
std::size_t end_of_headed(const std::vector<TextRow>& rows, const Headings& headings, std::size_t end) {
    for (std::size_t row = headings.end + 1; row < end; ++row) {
        const std::size_t width = is_words(rows[row]) ? run_width(rows, row + 1, end) : 0;
        if (width < 2) {
            continue;
        }
        // Ties without a number of their own stand a column to the left.
        const auto reactance = static_cast<std::size_t>(std::ranges::find(headings.columns, x, &TableColumn::role) -
                                                        headings.columns.begin());
        if (speaks_of_ties(rows[row].text())
                ? width <= reactance && reactance < headings.columns.size()
                : width == rows[row].cells.size() && width != rows[headings.end].cells.size() &&
                      width != headings.columns.size()) {
            return row;
        }
    }
    return end;
}

bool starts_table(const std::vector<TextRow>& rows, const TableBlock& block, std::size_t row, std::size_t end) {
    const TextRow& last = rows[block.end - 1];
    const std::size_t height = block.end - block.first;
    const int usual_gap = height > 1 ? rows[block.first + 1].line - rows[block.first].line : 1;
    const bool apart = row > block.end || rows[row].line - last.line > usual_gap;
    const bool other_width = rows[row].cells.size() != last.cells.size();
    const std::optional<double> number = parse_number(rows[row].cell(0));
    const bool counts_again = number && *number <= 1 && parse_number(last.cell(0)) > number;
    if (row > block.end && speaks_of_ties(rows[row - 1].text())) {
        return other_width;
    }
    if (apart) {
        return other_width || (counts_again && height > 1) || row > block.end;
    }
    // Counts and bases may stand right above a table, and ties without loads right below.
    const bool is_preamble =
        height <= 2 && run_width(rows, row, end) > 0 && (height == 1 || run_width(rows, row + 1, end) > 0);
    return other_width && (is_preamble || (counts_again && run_width(rows, row, end) > 0 && height > 1));
}

void add_unheaded(const std::vector<TextRow>& rows, std::size_t first, std::size_t end,
                  std::vector<TableBlock>& blocks) {
    std::vector<TableBlock> found;
    for (std::size_t row = first; row < end; ++row) {
        // A row that is neither words nor values, such as one with a slip in it, stays in its table to be reported.
        const bool continues =
            !found.empty() && found.back().end == row && !is_words(rows[row]) && rows[row].cells.size() > 1;
        if (!is_values(rows[row]) && !continues && std::ranges::count_if(rows[row].cells, is_figures) < 2) {
            continue;
        }
        if (found.empty() || starts_table(rows, found.back(), row, end)) {
            found.push_back({row, row});
        }
        found.back().end = row + 1;
    }
    const bool only_table = found.size() == 1 && first == 0 && end == rows.size();
    std::ranges::copy_if(found, std::back_inserter(blocks), [&](const TableBlock& block) {
        // One row is a table where nothing else is, or where a table of buses goes before it.
        return block.end - block.first > 1 || only_table ||
               (&block != found.data() && rows[block.first].cells.size() >= 4);
    });
}

} // namespace

bool is_words(const TextRow& row) {
    const std::string_view first = row.cell(0);
    if ((first.starts_with('%') || first.starts_with("//") || first.starts_with('#')) && !first.ends_with('!')) {
        return true;
    }
    // A first figure shows a value too, where cells carry their units.
    const auto starts_with_figure = [](std::string_view cell) { return cell.find_first_of("0123456789") == 0; };
    return std::ranges::none_of(row.cells, is_figures) && std::ranges::count_if(row.cells, starts_with_figure) < 2;
}

bool is_values(const TextRow& row) {
    const auto figures = std::ranges::count_if(row.cells, is_figures);
    return figures >= 2 && 2 * figures > std::ssize(row.cells) - std::ranges::count(row.cells, "");
}

std::vector<TableBlock> find_blocks(const std::vector<TextRow>& rows) {
    const std::vector<Headings> found = find_headings(rows);
    std::vector<TableBlock> blocks;
    std::size_t rest = 0;
    for (std::size_t i = 0; i < found.size(); ++i) {
        const std::size_t next = i + 1 < found.size() ? found[i + 1].first : rows.size();
        const std::size_t end = end_of_headed(rows, found[i], next);
        if (heads_columns(found[i], rows, end)) {
            add_unheaded(rows, rest, found[i].first, blocks);
            blocks.push_back({found[i].first, found[i].end, end, found[i].columns});
            rest = end;
        }
    }
    add_unheaded(rows, rest, rows.size(), blocks);
    if (blocks.empty()) {
        blocks.push_back({.end = rows.size()});
    }
    return blocks;
}

} // namespace luciole::tables
