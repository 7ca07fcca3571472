#include "core/io/sheets/loose_spacing.h"

#include "core/base/typed_text.h"

#include <algorithm>
#include <span>

namespace luciole {
namespace {

bool is_plain_number(std::string_view cell) {
    return parse_number(cell).has_value();
}

bool starts_with_number(const TextRow& row) {
    const auto first = std::ranges::find_if_not(row.cells, &std::string::empty);
    return first != row.cells.end() && is_plain_number(std::string_view(*first).substr(0, first->find(' ')));
}

void drop_script_marks(TextRow& row) {
    const auto comment = std::ranges::find_if(row.cells, [&](const std::string& cell) {
        // A lone % after the last number is its unit.
        return (cell.starts_with('%') && (cell.size() > 1 || &cell != &row.cells.back())) || cell.starts_with("//");
    });
    row.cells.erase(comment, row.cells.end());
    std::string& last = row.cells.back();
    const std::string bare = last.substr(0, last.find_last_not_of(";] ") + 1);
    if (bare.find_first_not_of("0123456789.,+-eEij ") == std::string::npos) {
        last = bare;
    }
}

/// Empty unless the cell holds several. "1 800" is one, unless spaces are known to part numbers.
std::vector<std::string_view> numbers_in(std::string_view cell, bool spaces_part) {
    if (cell.find(' ') == std::string_view::npos) {
        return {};
    }
    std::vector<std::string_view> parts = split(cell, " ");
    const auto is_group = [](std::string_view part) {
        return std::min(part.find_first_of(".,"), part.size()) == 3 && part[0] >= '0';
    };
    const bool is_one = !spaces_part && parts[0].size() <= 4 &&
                        parts[0].find_first_of(".,") == std::string_view::npos &&
                        std::all_of(parts.begin() + 1, parts.end(), is_group);
    std::erase(parts, "");
    return !is_one && std::ranges::all_of(parts, is_plain_number) ? parts : std::vector<std::string_view>();
}

bool has_several_in_a_cell(const TextRow& row) {
    return std::ranges::any_of(row.cells, [](const std::string& cell) { return !numbers_in(cell, false).empty(); });
}

void part_numbers(TextRow& row) {
    std::vector<std::string> cells;
    for (const std::string& cell : row.cells) {
        const std::vector<std::string_view> parts = numbers_in(cell, true);
        cells.insert(cells.end(), parts.begin(), parts.end());
        if (parts.empty()) {
            cells.push_back(cell);
        }
    }
    row.cells = std::move(cells);
}

/// Empty cells are only spacing where they take rows past their headings, or give uneven widths to rows that all have
/// as many values.
bool has_padding(const TextRow* heading, std::span<const TextRow> rows) {
    const auto filled = [](const TextRow& row) { return std::ssize(row.cells) - std::ranges::count(row.cells, ""); };
    const auto width = [](const TextRow& row) { return std::ssize(row.cells); };
    const TextRow& narrowest = *std::ranges::min_element(rows, {}, width);
    const TextRow& widest = *std::ranges::max_element(rows, {}, width);
    const bool as_many = std::ranges::all_of(rows, [&](const TextRow& row) { return filled(row) == filled(rows[0]); });
    if (heading != nullptr && filled(*heading) >= filled(rows[0])) {
        return as_many && filled(*heading) == filled(rows[0]) &&
               (width(widest) != width(*heading) || width(narrowest) != width(widest));
    }
    return as_many && width(narrowest) != width(widest);
}

} // namespace

void loosen_spacing(std::vector<TextRow>& rows) {
    for (auto first = rows.begin(); (first = std::find_if(first, rows.end(), starts_with_number)) != rows.end();) {
        const auto end = std::find_if_not(first, rows.end(), starts_with_number);
        TextRow* heading = first == rows.begin() ? nullptr : &first[-1];
        std::for_each(first, end, drop_script_marks);
        const bool mixed = std::any_of(first, end, has_several_in_a_cell);
        std::for_each(first, mixed ? end : first, part_numbers);
        if (mixed || has_padding(heading, {first, end})) {
            for (TextRow& row : std::span(heading != nullptr ? first - 1 : first, end)) {
                std::erase(row.cells, "");
            }
        }
        first = end;
    }
    tidy_rows(rows);
}

} // namespace luciole
