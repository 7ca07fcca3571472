#pragma once

#include "core/base/text.h"
#include "core/io/sheets/delimited_text.h"
#include "core/model/problem.h"

// The inner parts of the profile reader.

namespace luciole {

/// "Time (s)" has the name "Time", the key "time" and the unit "s".
struct Heading {
    std::string name;
    std::string key;
    std::string unit;
    std::string whole; ///< As it is written.
};

/// A table of profiles, parted into its headings and its rows of values.
struct ProfileTable {
    std::string origin;
    int heading_line = 1;
    std::vector<Heading> headings; ///< One for each column; empty ones if the table has none.
    std::vector<TextRow> rows;
    NumberReader numbers;
    std::optional<char> thousands_mark; ///< Set where no cell shows the decimal mark, and a column shows this one.
    std::vector<TextRow> remarks;       ///< The rows above the headings and below the values.
    Problems notes;

    void note(Severity severity, const char* code, int line, const Text& message);
    [[noreturn]] void fail(int line, const Text& cause) const;
    /// Fails unless the cell holds one.
    double number(const TextRow& row, std::size_t column) const;
};

ProfileTable read_profile_table(std::string_view bytes, const std::string& origin);

/// Whether the word, in lower case, is the unit of a time or of a profile's values.
bool is_profile_unit(std::string_view word);

} // namespace luciole
