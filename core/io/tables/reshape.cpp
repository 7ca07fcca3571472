#include "core/io/tables/reshape.h"

#include "core/base/typed_text.h"
#include "core/io/tables/headings.h"

namespace luciole::tables {
namespace {

using enum ColumnRole;
using Pair = std::optional<std::pair<std::string, std::string>>;

Pair ends_in(std::string_view cell) {
    for (const std::string_view mark : {"->", "→", " - ", "—", "-"}) {
        const std::size_t at = cell.find(mark);
        if (at != std::string_view::npos && at > 0 && at == cell.rfind(mark) && at + mark.size() < cell.size()) {
            return {{std::string(trimmed(cell.substr(0, at))), std::string(trimmed(cell.substr(at + mark.size())))}};
        }
    }
    return std::nullopt;
}

/// "0.5+j0.25" or "(0.5+0.25i)". One that is purely imaginary has no first part.
Pair parts_of_complex(std::string_view cell) {
    std::string text(cell);
    std::erase_if(text, [](char c) { return c == ' ' || c == '(' || c == ')' || c == '*'; });
    const std::size_t letter = text.find_first_of("ij");
    if (letter == std::string::npos) {
        return std::nullopt;
    }
    std::size_t sign = std::max<std::size_t>(letter, 1) - 1;
    while (letter + 1 == text.size() && sign > 0 &&
           ((text[sign] != '+' && text[sign] != '-') || text[sign - 1] == 'e' || text[sign - 1] == 'E')) {
        --sign;
    }
    text.erase(letter, 1);
    const std::string real = text.substr(0, sign);
    const std::string imaginary = text.substr(sign);
    if (!parse_number(imaginary) || (sign > 0 && (!parse_number(real) || imaginary.find_first_of("+-") != 0))) {
        return std::nullopt;
    }
    return {{real, imaginary}};
}

Pair complex_in(std::string_view cell) {
    const Pair parts = parts_of_complex(cell);
    return parts && !parts->first.empty() ? parts : std::nullopt;
}

/// Among complex numbers, where a real one has an imaginary part of 0, and the reverse.
Pair any_complex_in(std::string_view cell) {
    if (parse_number(cell)) {
        return {{std::string(cell), "0"}};
    }
    const Pair parts = parts_of_complex(cell);
    return parts && parts->first.empty() ? Pair({"0", parts->second}) : parts;
}

bool any_holds(const ImportedTable& table, std::size_t column, Pair (*read)(std::string_view)) {
    return std::ranges::any_of(*table.rows, [&](const TextRow& row) { return read(row.cell(column)).has_value(); });
}

/// Takes the j off a column of imaginary numbers.
void drop_imaginary_unit(ImportedTable& table, std::size_t column) {
    std::vector<TextRow> rows = *table.rows;
    for (TextRow& row : rows) {
        if (const Pair parts = parts_of_complex(row.cell(column))) {
            row.cells[column] = parts->second;
        }
    }
    table.rows = std::make_shared<std::vector<TextRow>>(std::move(rows));
    table.columns[column].imaginary = true;
}

/// Whether most of the column's cells hold such a pair.
bool holds(const ImportedTable& table, std::size_t column, Pair (*read)(std::string_view)) {
    constexpr std::size_t sample = 200;
    int lead = 0;
    for (const TextRow& row : std::span(*table.rows).first(std::min(table.rows->size(), sample))) {
        lead += row.cell(column).empty() ? 0 : read(row.cell(column)) ? 1 : -1;
    }
    return lead > 0;
}

void part(ImportedTable& table, std::size_t column, Pair (*read)(std::string_view), ColumnRole left, ColumnRole right) {
    const auto after = static_cast<std::ptrdiff_t>(column) + 1;
    std::vector<TextRow> rows = *table.rows;
    for (TextRow& row : rows) {
        if (const Pair pair = read(row.cell(column))) {
            row.cells[column] = pair->first;
            row.cells.insert(row.cells.begin() + after, pair->second);
        } else if (std::ssize(row.cells) > after) {
            row.cells.emplace(row.cells.begin() + after);
        }
    }
    table.rows = std::make_shared<std::vector<TextRow>>(std::move(rows));
    while (table.file_columns.size() < table.columns.size()) {
        table.file_columns.push_back(table.file_column(table.file_columns.size()));
    }
    table.file_columns.insert(table.file_columns.begin() + after, table.file_column(column));
    recast(table.columns[column], left);
    recast(*table.columns.insert(table.columns.begin() + after, TableColumn{table.columns[column].heading}), right);
    table.columns[column + 1].imaginary = read != ends_in;
}

/// Whether the columns would do as a table of their own.
bool is_whole(std::span<const TableColumn> columns) {
    const auto has = [&](ColumnRole role) { return std::ranges::count(columns, role, &TableColumn::role) > 0; };
    return has(from) || has(to) ? has(r) : has(bus) && (has(p) || has(q) || has(s) || has(dg_p) || has(capacitor));
}

ImportedTable slice(const ImportedTable& table, std::size_t first, std::size_t end) {
    const bool is_last = end == table.columns.size();
    ImportedTable part = table;
    part.columns.clear();
    part.file_columns.clear();
    for (std::size_t c = first; c < end; ++c) {
        part.columns.push_back(table.columns[c]);
        part.file_columns.push_back(table.file_column(c));
    }
    std::vector<TextRow> rows;
    for (const TextRow& row : *table.rows) {
        TextRow& cut = rows.emplace_back(TextRow{.line = row.line, .spaced = row.spaced});
        for (std::size_t c = first; c < row.cells.size() && (c < end || is_last); ++c) {
            cut.cells.push_back(row.cells[c]);
        }
    }
    tidy_rows(rows);
    part.rows = std::make_shared<std::vector<TextRow>>(std::move(rows));
    return part;
}

} // namespace

bool is_complex_number(std::string_view cell) {
    return parts_of_complex(cell).has_value();
}

void part_pairs(ImportedTable& table) {
    constexpr int most_parted = 6;
    const bool lacks_ends = !table.has(from) || !table.has(to);
    const bool lacks_impedance = !table.has(r) || !table.has(x);
    for (std::size_t c = 0, parted = 0; c < table.columns.size() && parted < most_parted; ++c) {
        const ColumnRole role = table.columns[c].role;
        const Words words(table.columns[c].heading);
        const bool names_branch = !table.headed || role == from || role == to ||
                                  words.any("branch branche line ligne section troncon buses nodes noeuds");
        const bool is_impedance = words.any("z impedance") || (words.any("r") && words.any("jx"));
        if (lacks_ends && names_branch && entry_of(role).dimension == Dimension::none && holds(table, c, ends_in) &&
            !holds(table, c, any_complex_in)) {
            part(table, c++, ends_in, from, to);
        } else if (role == name || role == from || role == to || role == bus || !holds(table, c, any_complex_in) ||
                   !any_holds(table, c, parts_of_complex)) {
            continue;
        } else if (!any_holds(table, c, complex_in) && !(lacks_impedance && is_impedance)) {
            drop_imaginary_unit(table, c);
        } else if (lacks_impedance && is_impedance) {
            part(table, c++, any_complex_in, r, x);
        } else if (role == s || role == p) {
            part(table, c++, any_complex_in, p, q);
        } else {
            part(table, c++, any_complex_in, role == dg_p ? dg_p : ignored, role == dg_p ? dg_q : ignored);
        }
        ++parted;
    }
}

std::vector<ImportedTable> side_by_side(const ImportedTable& table) {
    const std::span columns(table.columns);
    std::vector<ImportedTable> parts;
    std::size_t first = 0;
    for (std::size_t c = 1; c < columns.size(); ++c) {
        const auto names_bus = [](const TableColumn& each) { return each.role >= from && each.role <= bus; };
        const auto next_branches = std::ranges::find(columns.subspan(c + 1), from, &TableColumn::role);
        const std::span<const TableColumn> rest(columns.begin() + static_cast<std::ptrdiff_t>(c),
                                                columns[c].role == bus ? next_branches : columns.end());
        if (names_bus(columns[c]) && is_whole(columns.subspan(first, c - first)) && is_whole(rest)) {
            const std::size_t cut = columns[c - 1].role == label ? c - 1 : c;
            parts.push_back(slice(table, first, cut));
            first = cut;
        }
    }
    parts.push_back(first == 0 ? table : slice(table, first, columns.size()));
    return parts;
}

} // namespace luciole::tables
