#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Tables as spreadsheets save them and people type them.

namespace luciole {

/// The most cells read from one file, counting the empty ones before the last of each row.
inline constexpr std::size_t most_sheet_cells = 20'000'000;
[[noreturn]] void refuse_too_many_cells(const std::string& origin);

struct TextRow {
    int line = 0;
    std::vector<std::string> cells; ///< Trimmed and unquoted, without empty ones at the end.
    bool spaced = false;            ///< Split at spaces, so that a phrase is several cells.

    /// Empty beyond the last.
    std::string_view cell(std::size_t column) const {
        return column < cells.size() ? cells[column] : std::string_view();
    }
    /// The cells, with spaces between them.
    std::string text() const;
};

/// The rows that are not blank, of text from `decode_text`. The separator is the one that a `sep=` line names, or
/// else the first of tab, semicolon, bar, comma and spaces that most rows have; commas that can only be decimal
/// ones do not count. Throws InputError, naming `origin`, for a quotation mark that is never closed.
std::vector<TextRow> split_rows(std::string_view text, const std::string& origin);

/// Gives the rows of a workbook the form that `split_rows` gives.
void tidy_rows(std::vector<TextRow>& rows);

/// Reads the numbers of one table: 1234.5, 1234,5, 1,234.5, 1.234,5, 1 234,5, and 85% as 0.85.
class NumberReader {
public:
    /// Learns the decimal mark from the cells that leave no doubt.
    explicit NumberReader(const std::vector<TextRow>& rows);

    explicit NumberReader(char decimal_mark) : decimal_mark_(decimal_mark) {}

    /// The mark in 1,234 groups thousands if the table's decimal mark is the other one, and is decimal otherwise.
    std::optional<double> read(std::string_view cell) const;
    /// '.' or ','; none where no cell shows it, or cells differ.
    std::optional<char> decimal_mark() const { return decimal_mark_; }

private:
    std::optional<char> decimal_mark_;
};

/// The row of column names: the last row of words before the first full row of values. Titles come before it. None
/// if the values come first. `is_value(cell)` tells a value from a word.
std::optional<std::size_t> find_heading(const std::vector<TextRow>& rows,
                                        const std::function<bool(std::string_view)>& is_value);

} // namespace luciole
