#include "core/io/tables/row_kinds.h"

#include "core/base/typed_text.h"
#include "core/io/tables/headings.h"

namespace luciole::tables {
namespace {

using enum ColumnRole;

std::string_view cell_of(const ImportedTable& table, const TextRow& row, ColumnRole role) {
    return row.cell(table.find(role).value_or(SIZE_MAX));
}

} // namespace

RowSorter::RowSorter(const TableImport& import) {
    for (const ImportedTable& table : import.tables) {
        if (!table.used || !table.of_branches()) {
            continue;
        }
        for (const TextRow& row : *table.rows) {
            const std::string_view ends[]{cell_of(table, row, from), cell_of(table, row, to)};
            if (!ends[0].empty() && !ends[1].empty() && !cell_of(table, row, r).empty()) {
                for (const std::string_view end : ends) {
                    if (!parse_number(end)) {
                        named_ends_.insert(lower_case(end));
                    }
                }
            }
        }
    }
}

RowKind RowSorter::kind_of(const ImportedTable& table, const TextRow& row, const NumberReader& numbers) const {
    const auto cell = [&](ColumnRole role) { return cell_of(table, row, role); };
    const auto is_number = [&](std::string_view each) { return numbers.read(each).has_value(); };
    const bool of_branches = table.of_branches();
    const bool has_ends = of_branches ? !cell(from).empty() && !cell(to).empty() : !cell(bus).empty();
    const bool has_impedance = of_branches && (is_number(cell(r)) || is_number(cell(x)));
    const std::string text = row.text();
    if (of_branches ? is_number(cell(from)) && is_number(cell(to))
                    : is_number(cell(bus)) || named_ends_.contains(lower_case(cell(bus)))) {
        return RowKind::data;
    }
    if (!of_branches && !table.has(bus) && !speaks_of_total(text) && std::ranges::any_of(row.cells, is_number)) {
        return RowKind::data;
    }
    // The number of a page, or the -999 that ends a list.
    if ((of_branches && row.cells.size() == 1) || text.starts_with('#') || text.starts_with('%') ||
        text.starts_with("//")) {
        return RowKind::remark;
    }
    if (has_ends && has_impedance && !row.spaced && cell(from) != cell(to) && cell(to) != "-") {
        return RowKind::data;
    }
    const bool unnamed_last =
        &row == &table.rows->back() && !has_impedance && cell(of_branches ? from : bus).empty() && cell(to).empty();
    if (unnamed_last || speaks_of_total(text)) {
        return RowKind::total;
    }
    const std::string_view first = *std::ranges::find_if_not(row.cells, &std::string::empty);
    const bool is_footnote =
        !has_impedance && (first.starts_with('*') || first.find(':') != std::string_view::npos ||
                           text.find('=') != std::string::npos || Words(first).any("note notes remark remarque base"));
    const bool is_prose = std::ranges::none_of(row.cells, is_number) && (row.spaced || !has_ends || text == cell(bus));
    return is_footnote || is_prose ? RowKind::remark : RowKind::data;
}

} // namespace luciole::tables
