#pragma once

#include "core/base/text.h"
#include "core/io/sheets/delimited_text.h"

// The inner parts of the profile reader.

namespace luciole {

/// "Time (s)" has the name "Time", the key "time" and the unit "s".
struct Heading {
    std::string name;
    std::string key;
    std::string unit;
};

/// A table of profiles, parted into its headings and its rows of values.
struct ProfileTable {
    std::string origin;
    int heading_line = 1;
    std::vector<Heading> headings; ///< One for each column; empty ones if the table has none.
    std::vector<TextRow> rows;
    NumberReader numbers;

    [[noreturn]] void fail(int line, const Text& cause) const;
    /// Fails unless the cell holds one.
    double number(const TextRow& row, std::size_t column) const;
};

ProfileTable read_profile_table(std::string_view bytes, const std::string& origin);

/// Whether the column gives times, or merely counts the rows.
bool is_time_column(const ProfileTable& table, std::size_t column);
/// The hours from the first row to each, by the columns of times; empty if there are none.
std::vector<double> elapsed_hours(const ProfileTable& table);
/// The time of day of the first row, in hours, by its own clock. It is 0 unless a column holds dates or times of day.
double first_clock_hour(const ProfileTable& table);

} // namespace luciole
