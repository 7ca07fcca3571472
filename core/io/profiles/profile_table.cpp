#include "core/io/profiles/profile_table.h"

#include "core/base/input_error.h"
#include "core/base/typed_text.h"
#include "core/io/profiles/days_across.h"
#include "core/io/profiles/time_cells.h"
#include "core/io/sheets/sheets.h"
#include "core/io/tables/headings.h"
#include "core/io/text/source_lines.h"

#include <algorithm>
#include <array>

namespace luciole {
namespace {

bool is_unit(std::string_view word) {
    return is_profile_unit(lower_case(word));
}

std::string_view without_brackets(std::string_view unit) {
    const bool bracketed = unit.size() > 1 && (unit.starts_with('(') || unit.starts_with('['));
    return bracketed ? trimmed(unit.substr(1, unit.size() - 2)) : unit;
}

/// The unit is in brackets, or is a last word such as that of "time_s" and "speed m/s".
Heading parse_heading(std::string_view cell) {
    cell = trimmed(cell.substr(cell.size() > 1 && cell.starts_with('#') ? 1 : 0));
    std::string_view name = cell;
    std::string_view unit;
    const std::size_t open = cell.find_last_of("([");
    const std::size_t close = cell.find_first_of(")]", open);
    // PVGIS calls its irradiances G(i), G(h), Gb(n) and so on.
    const bool is_symbol = open <= 2 && close == open + 2 && (cell.starts_with('G') || cell.starts_with("IR"));
    if (close != std::string_view::npos && !is_symbol) {
        name = trimmed(cell.substr(0, open));
        unit = without_brackets(cell.substr(open, close + 1 - open));
    } else if (const std::size_t in = cell.rfind(" in ");
               in != std::string_view::npos && is_unit(cell.substr(in + 4))) {
        name = cell.substr(0, in);
        unit = cell.substr(in + 4);
    } else if (is_unit(cell) && lower_case(cell).find('w') != std::string::npos) {
        unit = cell;
    } else {
        for (std::size_t at = 0; unit.empty() && (at = cell.find_first_of(" _/", at + 1)) != std::string_view::npos;) {
            if (is_unit(cell.substr(at + 1))) {
                name = trimmed(cell.substr(0, at));
                unit = cell.substr(at + 1);
            }
        }
    }
    return {std::string(name), lower_case(name), lower_case(unit), std::string(cell)};
}

/// Such as O.9 or 1..2: figures and marks with at most one stray character.
bool is_mistyped(std::string_view cell) {
    const auto is_figure = [](char c) { return (c >= '0' && c <= '9') || c == '.' || c == ','; };
    return cell.find_first_of(".,") != std::string_view::npos &&
           std::ranges::count_if(cell, is_figure) + 1 >= std::ssize(cell);
}

/// What programs write for want of a value. It must be reported, never taken for a heading or a comment.
bool is_missing(std::string_view cell) {
    constexpr std::array<std::string_view, 8> words{"n/a", "na", "nan", "null", "none", "inf", "?", "#n/a"};
    return std::ranges::find(words, lower_case(cell)) != words.end() || is_mistyped(cell) ||
           (cell.starts_with('#') && cell.find(' ') == std::string_view::npos &&
            (cell.ends_with('!') || cell.ends_with('?')));
}

bool is_comment(const TextRow& row) {
    return row.cell(0).starts_with('#') && !is_missing(row.cell(0));
}

/// As a sheet of notes has not.
bool has_numbers(const Sheet& sheet) {
    return std::ranges::any_of(sheet.rows, [](const TextRow& row) {
        return std::ranges::any_of(
            row.cells, [](std::string_view cell) { return parse_number(cell.substr(0, cell.find('%'))).has_value(); });
    });
}

/// Rows such as "Total" and "Average" below the steps, and the fence that ends a block of Markdown.
void drop_totals(std::vector<TextRow>& rows) {
    const auto is_total = [](const TextRow& row) {
        const std::string& first = *std::ranges::find_if_not(row.cells, &std::string::empty);
        return first == "```" || tables::speaks_of_total(first) ||
               tables::Words(first).any("min max minimum maximum peak pointe");
    };
    while (rows.size() > 1 && is_total(rows.back())) {
        rows.pop_back();
    }
}

/// Legends and legal notices, which have several words and no value. A lone word may be a value that was mistyped.
void take_footer(std::vector<TextRow>& rows, ProfileTable& table, const auto& is_value) {
    const auto has_value = [&](const TextRow& row) {
        return !row.spaced ? std::ranges::any_of(row.cells, is_value) : is_value(row.cell(0));
    };
    const auto end = std::find_if(rows.rbegin(), rows.rend(), has_value).base();
    if (end != rows.begin() && end != rows.end() && end->text().find(' ') != std::string::npos) {
        table.remarks.assign(end, rows.end());
        rows.erase(end, rows.end());
    }
}

/// A preamble may hold small tables of its own. The steps are the last rows, and the most.
void take_preamble(std::vector<TextRow>& rows, ProfileTable& table, const auto& is_value) {
    constexpr std::size_t longest = 80;
    std::size_t start = 0;
    bool values_above = false;
    for (std::size_t r = 0; r + 2 < rows.size() && r < longest; ++r) {
        const bool has_value = std::ranges::any_of(rows[r].cells, is_value);
        const bool heads_values = !has_value && rows[r].cells.size() > 1 && !is_comment(rows[r]) &&
                                  is_value(rows[r + 1].cell(0)) &&
                                  (r == 0 || rows[r].cells.size() != rows[r - 1].cells.size());
        start = heads_values && values_above ? r : start;
        values_above = values_above || has_value;
    }
    // A row of units has its names above it.
    start -= start > 0 && std::ranges::none_of(rows[start - 1].cells, is_value) &&
                     std::ranges::any_of(rows[start].cells, is_unit)
                 ? 1
                 : 0;
    table.remarks.insert(table.remarks.begin(), rows.begin(), rows.begin() + static_cast<std::ptrdiff_t>(start));
    rows.erase(rows.begin(), rows.begin() + static_cast<std::ptrdiff_t>(start));
}

/// Below rows that start with their time, a few that have figures and no time are totals, in whatever language.
void drop_untimed_end(ProfileTable& table, std::vector<TextRow>& rows) {
    constexpr std::ptrdiff_t most_rows = 4;
    const auto has_time = [](const TextRow& row) { return std::ranges::any_of(row.cells, is_moment); };
    const auto end = std::find_if(rows.rbegin(), rows.rend(), has_time).base();
    const auto is_total = [](const TextRow& row) {
        return row.cell(0).find_first_of("0123456789") == std::string_view::npos;
    };
    if (end - rows.begin() > most_rows && end != rows.end() && rows.end() - end <= most_rows &&
        std::all_of(end, rows.end(), is_total)) {
        table.note(Severity::note, "row_skipped", end->line,
                   Text::tr("“%1” was taken for a remark or a total, and skipped.").arg(end->text()));
        rows.erase(end, rows.end());
    }
}

/// A row of units may stand between the names and the values.
std::vector<Heading> parse_headings(const std::vector<TextRow>& rows, std::size_t last) {
    const auto is_unit_cell = [](std::string_view cell) { return cell.empty() || is_unit(without_brackets(cell)); };
    const bool has_units = last > 0 && std::ranges::all_of(rows[last].cells, is_unit_cell);
    std::vector<Heading> headings;
    for (const std::string& cell : rows[has_units ? last - 1 : last].cells) {
        const std::string_view unit = has_units ? rows[last].cell(headings.size()) : std::string_view();
        headings.push_back(parse_heading(cell));
        if (!unit.empty()) {
            headings.back().unit = lower_case(without_brackets(unit));
        }
    }
    return headings;
}

/// Whether rows such as 0,1 then 1,1 then 2,0, read as decimals, may as well be a count and a value.
bool may_be_numbered(const std::vector<TextRow>& rows) {
    const auto count_in = [](const TextRow& row) {
        const std::size_t comma = row.cell(0).find(',');
        const bool alone = row.cells.size() == 1 && comma != std::string_view::npos;
        return alone ? parse_number(row.cell(0).substr(0, comma)) : std::nullopt;
    };
    const auto breaks_count = [&](const TextRow& a, const TextRow& b) {
        return !count_in(a) || count_in(b) != *count_in(a) + 1;
    };
    return rows.size() > 2 && std::ranges::adjacent_find(rows, breaks_count) == rows.end();
}

/// In a lone column a blank line is an empty cell, unless the whole file is double-spaced.
void refuse_empty_cells(const ProfileTable& table, const std::vector<TextRow>& rows, bool has_heading) {
    std::optional<int> blank;
    bool double_spaced = true;
    for (std::size_t r = has_heading ? 0 : 1; r < rows.size(); ++r) {
        const int expected = 1 + (r == 0 ? table.heading_line : rows[r - 1].line);
        double_spaced = double_spaced && rows[r].line > expected;
        if (!blank && rows[r].line > expected && rows[r].cells.size() == 1 && !is_comment(rows[r])) {
            blank = expected;
        }
    }
    if (blank && !double_spaced) {
        table.fail(*blank, Text::tr("This line is blank, so a value may be missing. Fill it in or remove it."));
    }
}

} // namespace

bool is_profile_unit(std::string_view word) {
    constexpr std::string_view units[]{
        "ms",  "s",    "sec", "seconds", "min", "minutes", "h",   "hr", "hours", "d",   "days", "pu",   "p.u.",  "%",
        "m/s", "km/h", "w",   "kw",      "mw",  "kva",     "mva", "wh", "kwh",   "mwh", "w/m2", "w/m²", "w/m^2", "-"};
    return std::ranges::find(units, word) != std::end(units);
}

void ProfileTable::note(Severity severity, const char* code, int line, const Text& message) {
    constexpr std::ptrdiff_t most_of_a_kind = 10;
    if (std::ranges::count(notes, code, &Problem::code) < most_of_a_kind) {
        notes.push_back({severity, code, located(origin, {line, message})});
    }
}

void ProfileTable::fail(int line, const Text& cause) const {
    throw InputError(located(origin, {line, cause}));
}

double ProfileTable::number(const TextRow& row, std::size_t column) const {
    const std::string_view cell = row.cell(column);
    if (const std::optional<double> value = numbers.read(cell)) {
        return *value;
    }
    fail(row.line, cell.empty()
                       ? Text::tr("Column %1 has no value.").arg(column + 1)
                       : Text::tr("“%1” in column %2 is not a number.").arg(std::string(cell)).arg(column + 1));
}

ProfileTable read_profile_table(std::string_view bytes, const std::string& origin) {
    std::vector<Sheet> sheets = read_sheets(bytes, origin);
    std::erase_if(sheets, [](const Sheet& sheet) { return sheet.hidden; });
    if (std::ranges::any_of(sheets, has_numbers)) {
        std::erase_if(sheets, std::not_fn(has_numbers));
    }
    // A few rows about the meter may stand beside its many readings.
    std::size_t most_rows = 0;
    std::ranges::for_each(sheets, [&](const Sheet& sheet) { most_rows = std::max(most_rows, sheet.rows.size()); });
    std::erase_if(sheets,
                  [&](const Sheet& sheet) { return sheet.rows.size() < 20 && 4 * sheet.rows.size() < most_rows; });
    if (sheets.size() > 1) {
        throw InputError(
            Text::tr("%1 has several sheets. Hide all but that of the profile, or paste its cells.").arg(origin));
    }
    std::vector<TextRow> rows = sheets.empty() ? std::vector<TextRow>() : std::move(sheets.front().rows);
    tidy_rows(rows);
    unfold_days(rows);
    drop_totals(rows);
    ProfileTable table{.origin = origin, .numbers = NumberReader(rows)};
    const auto is_value = [&](std::string_view cell) { return table.numbers.read(cell) || is_moment(cell); };
    take_footer(rows, table, is_value);
    drop_untimed_end(table, rows);
    take_preamble(rows, table, is_value);
    if (!table.remarks.empty()) { // They may be written in another way than the values.
        table.numbers = NumberReader(rows);
    }
    const auto has_value = [&](const TextRow& row) { return std::ranges::any_of(row.cells, is_value); };
    if (std::ranges::none_of(rows, has_value)) {
        table.fail(rows.empty() ? 1 : rows.back().line,
                   Text::tr("There are no values. A profile has one row of numbers for each step."));
    }

    std::size_t width = 0;
    const auto stands_for_value = [&](std::string_view cell) { return is_value(cell) || is_missing(cell); };
    if (std::optional<std::size_t> heading = find_heading(rows, stands_for_value)) {
        // A comment is the heading only where there is no other, as in "# time,load".
        const std::size_t last = *heading;
        while (*heading > 0 && is_comment(rows[*heading])) {
            --*heading;
        }
        heading = is_comment(rows[*heading]) ? last : *heading;
        table.heading_line = rows[*heading].line;
        table.headings = parse_headings(rows, *heading);
        width = table.headings.size();
        const auto heading_row = rows.begin() + static_cast<std::ptrdiff_t>(*heading);
        table.remarks.insert(table.remarks.end(), rows.begin(), heading_row);
        rows.erase(rows.begin(), heading_row + 1);
        // R writes the names of its rows under no heading.
        if (!rows.empty() && rows[0].cells.size() == width + 1 && is_moment(rows[0].cell(1)) &&
            table.headings[0].key.starts_with("date")) {
            table.headings.insert(table.headings.begin(), {.key = "row"});
            ++width;
        }
    }
    if (width == 0 && may_be_numbered(rows)) {
        table.fail(rows.front().line, Text::tr("The commas may be decimal marks or may separate two columns. Add a "
                                               "heading, such as “load” or “hour,load”."));
    }
    if (width <= 1) {
        refuse_empty_cells(table, rows, width == 1);
    }
    std::erase_if(rows, is_comment);
    for (const TextRow& row : rows) {
        if (width > 0 && row.cells.size() > width && is_value(row.cells[width])) {
            table.fail(row.line, Text::tr("This row has %1 columns, but the heading on line %2 names %3. If commas "
                                          "are decimal marks, separate the columns with semicolons or tabs.")
                                     .arg(row.cells.size())
                                     .arg(table.heading_line)
                                     .arg(width));
        }
        table.headings.resize(std::max(table.headings.size(), row.cells.size()));
    }
    table.rows = std::move(rows);
    return table;
}

} // namespace luciole
