#include "core/io/sheets/aligned_columns.h"

#include "core/base/typed_text.h"

#include <algorithm>

namespace luciole {
namespace {

/// Words with single spaces between them, and the characters of the line that they span.
struct Phrase {
    std::string_view text;
    std::ptrdiff_t first = 0;
    std::ptrdiff_t end = 0;
};

std::ptrdiff_t characters_in(std::string_view text) {
    return std::ranges::count_if(text, [](char c) { return (c & 0xC0) != 0x80; });
}

std::vector<Phrase> phrases_of(std::string_view line) {
    std::vector<Phrase> phrases;
    if (line.find_first_of("\t\"") != std::string_view::npos) {
        return phrases;
    }
    std::ptrdiff_t position = 0;
    for (std::size_t gap = 0; (gap = line.find_first_not_of(' ')) != std::string_view::npos;) {
        const std::string_view text = trimmed(line.substr(gap, line.find("  ", gap) - gap));
        const std::ptrdiff_t first = position + static_cast<std::ptrdiff_t>(gap);
        position = first + characters_in(text);
        phrases.push_back({text, first, position});
        line.remove_prefix(text.empty() ? line.size() : gap + text.size());
    }
    return phrases;
}

/// Empty unless each phrase stands under one heading of its own.
std::vector<std::string> cells_under(const std::vector<Phrase>& headings, const std::vector<Phrase>& phrases) {
    std::vector<std::string> cells;
    for (const Phrase& phrase : phrases) {
        const auto above = std::ranges::upper_bound(headings, phrase.first, {}, &Phrase::end);
        const auto beyond = std::ranges::lower_bound(headings, phrase.end, {}, &Phrase::first);
        const auto column = static_cast<std::size_t>(above - headings.begin());
        const std::size_t space = phrase.text.find(' ');
        const bool two_values = space != std::string_view::npos && parse_number(phrase.text.substr(0, space));
        if (beyond - above != 1 || column < cells.size() || two_values) {
            return {};
        }
        cells.resize(column);
        cells.emplace_back(phrase.text);
    }
    return cells;
}

} // namespace

void align_columns(std::string_view text, std::vector<TextRow>& rows) {
    // Beyond this, the empty cells put back could far outnumber those that were counted.
    const std::size_t most_headings = most_sheet_cells / std::max<std::size_t>(rows.size(), 1);
    std::vector<Phrase> headings;
    // The headings, and any units below them, are changed only once a row of values has borne them out.
    std::vector<std::pair<TextRow*, std::vector<std::string>>> waiting;
    int line = 1;
    for (TextRow& row : rows) {
        for (; line < row.line; ++line) {
            text.remove_prefix(text.find('\n') + 1);
        }
        const std::string_view whole = text.substr(0, text.find('\n'));
        const std::vector<Phrase> phrases = phrases_of(whole);
        if (phrases.size() < 2 || whole.find_first_not_of("-=_+ ") == std::string_view::npos) {
            continue;
        }
        std::vector<std::string> cells = cells_under(headings, phrases);
        if (std::ranges::none_of(row.cells, [](std::string_view cell) { return parse_number(cell).has_value(); })) {
            if ((waiting.empty() || cells.empty()) && phrases.size() <= most_headings) {
                headings = phrases;
                cells = cells_under(headings, phrases);
                waiting.clear();
            }
            if (!cells.empty()) {
                waiting.emplace_back(&row, std::move(cells));
            }
        } else if (!cells.empty()) {
            waiting.emplace_back(&row, std::move(cells));
            for (auto& [each, aligned] : waiting) {
                *each = {each->line, std::move(aligned)};
            }
            waiting.clear();
        } else if (!waiting.empty()) {
            headings.clear();
            waiting.clear();
        }
    }
    tidy_rows(rows);
}

} // namespace luciole
