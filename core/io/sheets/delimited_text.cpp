#include "core/io/sheets/delimited_text.h"

#include "core/base/input_error.h"
#include "core/base/typed_text.h"
#include "core/io/sheets/aligned_columns.h"
#include "core/io/sheets/loose_spacing.h"
#include "core/io/text/source_lines.h"

#include <algorithm>
#include <utility>

namespace luciole {
namespace {

constexpr char no_separator = '\n';
/// The layout of a table is judged by this many rows.
constexpr std::size_t sample_rows = 200;

bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

/// With plain spaces, hyphens and brackets for their typographic kin, and without invisible characters.
std::string plain(std::string_view text) {
    std::string result(text);
    if (std::ranges::all_of(text, [](unsigned char c) { return c < 0x80; })) {
        return result;
    }
    constexpr std::pair<std::string_view, std::string_view> kin[]{{"\u00A0", " "}, {"\u202F", " "}, {"\u2009", " "},
                                                                  {"\u2212", "-"}, {"\u2013", "-"}, {"\uFF08", "("},
                                                                  {"\uFF09", ")"}, {"\u200B", ""},  {"\uFEFF", ""}};
    for (const auto& [fancy, simple] : kin) {
        std::string mended;
        std::size_t kept = 0;
        for (std::size_t at = 0; (at = result.find(fancy, kept)) != std::string::npos; kept = at + fancy.size()) {
            mended.append(result, kept, at - kept).append(simple);
        }
        result = mended.append(result, kept);
    }
    return result;
}

void drop_empty_end(TextRow& row) {
    while (!row.cells.empty() && row.cells.back().empty()) {
        row.cells.pop_back();
    }
}

class RowScanner {
public:
    RowScanner(std::string_view text, char separator, int first_line)
        : text_(text), separator_(separator), line_(first_line) {}

    /// With `keep_ends`, a row that ends in a separator keeps an empty last cell.
    std::vector<TextRow> rows(std::size_t most, bool keep_ends = false) {
        std::vector<TextRow> found;
        while (at_ < text_.size() && found.size() < most) {
            TextRow row{.line = line_, .spaced = separator_ == ' '};
            do {
                row.cells.emplace_back(trimmed(plain(next_cell())));
            } while (!at('\n') && take(separator_));
            take('\n');
            ++line_;
            const bool has_empty_end = row.cells.back().empty();
            drop_empty_end(row);
            if (!row.cells.empty()) {
                row.cells.resize(row.cells.size() + (keep_ends && has_empty_end ? 1 : 0));
                found.push_back(std::move(row));
            }
        }
        return found;
    }

    std::optional<int> unclosed_quote_line() const { return unclosed_quote_line_; }

private:
    bool at(char c) const { return at_ < text_.size() && text_[at_] == c; }

    /// Steps over that character, or over a tab in place of a space.
    bool take(char c) {
        const bool found = at(c) || (c == ' ' && at('\t'));
        at_ += found ? 1 : 0;
        return found;
    }

    /// With spaces as separators, the unit in "time (s)" stays with its name.
    bool at_cell_end() const {
        if (separator_ != ' ' || at('\n')) {
            return at('\n') || at(separator_);
        }
        const std::size_t next = text_.find_first_not_of(" \t", at_);
        return next != at_ && (next == std::string_view::npos || (text_[next] != '(' && text_[next] != '['));
    }

    std::string next_cell() {
        while (at(' ') || (separator_ != '\t' && at('\t'))) {
            ++at_;
        }
        std::string cell = at('"') ? quoted() : std::string();
        while (at_ < text_.size() && !at_cell_end()) {
            const std::size_t end = at(' ') || at('\t') ? text_.find_first_not_of(text_[at_], at_) : at_ + 1;
            cell += text_.substr(at_, end - at_);
            at_ = std::min(end, text_.size());
        }
        return cell;
    }

    std::string quoted() {
        std::string cell;
        const int opened = line_;
        for (++at_; at_ < text_.size(); ++at_) {
            if (at('"') && (++at_, !at('"'))) {
                return cell;
            }
            line_ += at('\n') ? 1 : 0;
            cell += at('\n') ? ' ' : text_[at_];
        }
        unclosed_quote_line_ = opened;
        return cell;
    }

    std::string_view text_;
    char separator_;
    int line_;
    std::size_t at_ = 0;
    std::optional<int> unclosed_quote_line_;
};

/// Whether the rows, split at spaces, end in numbers such as 0,85, under a heading without a comma.
bool commas_are_decimal(const std::vector<TextRow>& rows) {
    const auto is_numeric = [](const TextRow& row) {
        return std::ranges::all_of(row.cells, [](std::string_view cell) {
            return is_digit(cell.back()) && !cell.starts_with(',') &&
                   (parse_number(cell) || (is_digit(cell.front()) && cell.find(',') == std::string_view::npos));
        });
    };
    const auto has_comma = [](std::string_view cell) { return cell.find(',') != std::string_view::npos; };
    const auto first = std::ranges::find_if(rows, is_numeric);
    return first != rows.end() && std::all_of(first, rows.end(), is_numeric) &&
           (first == rows.begin() || std::ranges::none_of(first[-1].cells, has_comma));
}

bool has_number(const std::vector<TextRow>& rows) {
    return std::ranges::any_of(rows, [](const TextRow& row) {
        return std::ranges::any_of(row.cells, [](std::string_view cell) { return parse_number(cell).has_value(); });
    });
}

/// Whether figures make up a good part of the row, as they do not of a title or a footnote.
bool is_rich_in_figures(const TextRow& row) {
    const std::string text = row.text();
    return 3 * std::ranges::count_if(text, is_digit) > std::ssize(text) - std::ranges::count(text, ' ');
}

char find_separator(std::string_view text) {
    const auto sample = [text](char separator) {
        std::vector<TextRow> rows =
            RowScanner(text, separator, 1).rows(sample_rows, separator == ',' || separator == ';');
        if (std::ranges::count_if(rows, is_rich_in_figures) > 1) {
            rows.erase(std::ranges::find_if(rows.rbegin(), rows.rend(), is_rich_in_figures).base(), rows.end());
            const auto first = std::ranges::find_if(rows, is_rich_in_figures);
            rows.erase(rows.begin(), first == rows.begin() ? first : first - 1);
        }
        return rows;
    };
    for (const char separator : {'\t', ';', '|', ',', ' '}) {
        // Titles come first, so the later rows decide.
        const std::vector<TextRow> rows = sample(separator);
        const auto later = rows.begin() + std::ssize(rows) / 2;
        const auto parted = std::count_if(later, rows.end(), [&](const TextRow& row) { return row.cells.size() > 1; });
        // Semicolons and bars may stand in the remarks of a table parted by commas.
        if ((separator == ';' || separator == '|') && !has_number(rows) && has_number(sample(','))) {
            continue;
        }
        const auto has_two_values = [](const TextRow& row) {
            return row.cells.size() > (row.cells.back().empty() ? 2U : 1U) && !row.cells[1].starts_with("% ");
        };
        if (std::any_of(later, rows.end(), has_two_values) && 2 * parted >= rows.end() - later &&
            (separator != ',' || !commas_are_decimal(sample(' ')))) {
            return separator;
        }
    }
    // One column, which may still be padded with separators.
    const std::string_view last = trimmed(text);
    return last.ends_with(';') ? ';' : last.ends_with(',') ? ',' : no_separator;
}

/// Whether `whole` is like 1,234,567 with that mark.
bool is_grouped(std::string_view whole, char mark) {
    if (whole.starts_with('-') || whole.starts_with('+')) {
        whole.remove_prefix(1);
    }
    if (whole.size() < 5 || whole.size() % 4 == 0 || whole.front() == '0') {
        return false;
    }
    for (std::size_t i = 0; i < whole.size(); ++i) {
        if ((whole.size() - i) % 4 == 0 ? whole[i] != mark : !is_digit(whole[i])) {
            return false;
        }
    }
    return true;
}

std::optional<double> read_with(std::string_view cell, char decimal_mark) {
    const char other_mark = decimal_mark == '.' ? ',' : '.';
    const std::string_view whole = cell.substr(0, cell.find(decimal_mark));
    std::string digits(whole);
    for (const char mark : {other_mark, ' ', '\''}) {
        if (is_grouped(whole, mark)) {
            std::erase(digits, mark);
        }
    }
    digits += cell.substr(whole.size());
    return digits.find(other_mark) == std::string::npos ? parse_number(digits) : std::nullopt;
}

std::string_view without_percent(std::string_view cell) {
    return cell.ends_with('%') ? trimmed(cell.substr(0, cell.size() - 1)) : cell;
}

} // namespace

std::string TextRow::text() const {
    std::string all;
    for (const std::string& each : cells) {
        all.append(all.empty() || each.empty() ? "" : " ").append(each);
    }
    return all;
}

void refuse_too_many_cells(const std::string& origin) {
    throw InputError(Text::tr("%1 has more than %2 million cells, the most that is read.")
                         .arg(origin)
                         .arg(most_sheet_cells / 1'000'000));
}

void tidy_rows(std::vector<TextRow>& rows) {
    for (TextRow& row : rows) {
        for (std::string& cell : row.cells) {
            std::ranges::replace(cell, '\n', ' ');
            cell = std::string(trimmed(plain(cell)));
        }
        drop_empty_end(row);
    }
    std::erase_if(rows, [](const TextRow& row) { return row.cells.empty(); });
}

std::vector<TextRow> split_rows(std::string_view text, const std::string& origin) {
    // Counted before any is stored, whichever the separator turns out to be.
    const auto ends_cell = [after_space = false](char c) mutable {
        const bool first_space = !std::exchange(after_space, c == ' ') && c == ' ';
        return first_space || c == '\n' || c == '\t' || c == ';' || c == ',' || c == '|';
    };
    if (text.size() > most_sheet_cells && std::cmp_greater(std::ranges::count_if(text, ends_cell), most_sheet_cells)) {
        refuse_too_many_cells(origin);
    }
    const std::string_view first_line = text.substr(0, text.find('\n'));
    const std::string_view hint = first_line.substr(first_line.starts_with('"') ? 1 : 0);
    const bool declared = hint.starts_with("sep=") && hint.size() > 4;
    const char separator = declared ? hint[4] : find_separator(text);
    RowScanner scanner(text.substr(declared ? first_line.size() : 0), separator, 1);
    std::vector<TextRow> rows = scanner.rows(SIZE_MAX);
    if (const std::optional<int> line = scanner.unclosed_quote_line()) {
        throw InputError(located(origin, {*line, Text::tr("A quotation mark opens here and is never closed.")}));
    }
    if (!rows.empty() && rows.front().spaced) {
        align_columns(text, rows);
    }
    if (!declared && (separator == ' ' || separator == '\t')) {
        loosen_spacing(rows);
    }
    return rows;
}

NumberReader::NumberReader(const std::vector<TextRow>& rows) {
    bool points = false;
    bool commas = false;
    const auto proves = [](std::string_view cell, char mark, char other) {
        return cell.find(mark) != std::string_view::npos && read_with(cell, mark) && !read_with(cell, other);
    };
    for (const TextRow& row : rows) {
        for (const std::string& cell : row.cells) {
            points = points || proves(without_percent(cell), '.', ',');
            commas = commas || proves(without_percent(cell), ',', '.');
        }
    }
    if (points != commas) {
        decimal_mark_ = points ? '.' : ',';
    }
}

std::optional<double> NumberReader::read(std::string_view cell) const {
    const std::string_view digits = without_percent(cell);
    const char likely = decimal_mark_.value_or(digits.find(',') == std::string_view::npos ? '.' : ',');
    std::optional<double> number = read_with(digits, likely);
    if (!number) {
        number = read_with(digits, likely == '.' ? ',' : '.');
    }
    return number && cell.ends_with('%') ? *number / 100 : number;
}

std::optional<std::size_t> find_heading(const std::vector<TextRow>& rows,
                                        const std::function<bool(std::string_view)>& is_value) {
    const std::size_t sampled = std::min(rows.size(), sample_rows);
    std::vector<std::size_t> counts;
    for (std::size_t r = sampled / 2; r < sampled; ++r) {
        counts.resize(std::max(counts.size(), rows[r].cells.size()));
        for (std::size_t c = 0; c < rows[r].cells.size(); ++c) {
            counts[c] += is_value(rows[r].cells[c]) ? 1 : 0;
        }
    }
    std::vector<std::size_t> columns;
    for (std::size_t c = 0; c < counts.size(); ++c) {
        if (counts[c] > 0 && 2 * counts[c] >= std::ranges::max(counts)) {
            columns.push_back(c);
        }
    }
    const auto values_in = [&](std::size_t r) {
        return static_cast<std::size_t>(
            std::ranges::count_if(columns, [&](std::size_t c) { return is_value(rows[r].cell(c)); }));
    };
    std::size_t first_values = 0;
    while (first_values < sampled && values_in(first_values) < columns.size()) {
        ++first_values;
    }
    // Rows with only some values are faulty rows of the table, to be reported as such, if words stand above them.
    for (std::size_t r = first_values; r-- > 0;) {
        if (values_in(r) == 0) {
            return r;
        }
    }
    return std::nullopt;
}

} // namespace luciole
