#include "core/io/profiles/profile_table.h"
#include "core/io/profiles/time_cells.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace luciole {
namespace {

constexpr double hour = 3600;
constexpr double day = 24 * hour;

/// The seconds in a unit, or in one of what a column is named after.
std::optional<double> seconds_in(const std::string& word) {
    static const std::map<std::string, double> units{
        {"ms", 1e-3},    {"s", 1},      {"sec", 1},     {"second", 1},   {"seconds", 1},  {"seconde", 1},
        {"secondes", 1}, {"min", 60},   {"mn", 60},     {"minute", 60},  {"minutes", 60}, {"h", hour},
        {"hr", hour},    {"hrs", hour}, {"hour", hour}, {"hours", hour}, {"heure", hour}, {"heures", hour},
        {"d", day},      {"day", day},  {"days", day},  {"jour", day},   {"jours", day},  {"date", day}};
    const auto found = units.find(word);
    return found == units.end() ? std::nullopt : std::optional(found->second);
}

bool is_one_of(const std::string& word, std::initializer_list<std::string_view> words) {
    return std::ranges::find(words, word) != words.end();
}

bool holds_moments(const ProfileTable& table, std::size_t column) {
    const std::string_view cell = table.rows.front().cell(column);
    return read_moment(cell, DateOrder::day_first) || read_moment(cell, DateOrder::month_first);
}

bool is_named_as_time(const Heading& heading) {
    return seconds_in(heading.key) || seconds_in(heading.unit) ||
           is_one_of(heading.key,
                     {"time", "t", "temps", "timestamp", "datetime", "date time", "date_time", "horodatage"});
}

bool counts_rows(const ProfileTable& table, std::size_t column) {
    const std::string& key = table.headings[column].key;
    if (is_one_of(key, {"step", "index", "row", "n", "no", "#", "id", "period", "pas"})) {
        return true;
    }
    // As data frames write, or a first column without a heading.
    const std::optional<double> first = table.numbers.read(table.rows.front().cell(column));
    if (!key.empty() || column > 0 || table.headings.size() == 1 || (first != 0 && first != 1)) {
        return false;
    }
    double expected = *first;
    return std::ranges::all_of(table.rows,
                               [&](const TextRow& row) { return table.numbers.read(row.cell(0)) == expected++; });
}

std::size_t first_not_rising(const std::vector<double>& times) {
    const auto found = std::ranges::adjacent_find(times, std::greater_equal{});
    return found == times.end() ? times.size() : static_cast<std::size_t>(found - times.begin()) + 1;
}

/// As many as can be read in that order.
std::vector<double> moments(const ProfileTable& table, std::size_t column, DateOrder order) {
    std::vector<double> times;
    for (const TextRow& row : table.rows) {
        const std::optional<Moment> moment = read_moment(row.cell(column), order);
        if (!moment || moment->has_date != read_moment(table.rows.front().cell(column), order)->has_date) {
            break;
        }
        times.push_back(moment->seconds);
    }
    return times;
}

/// A spreadsheet counts days from 1900, so these are the dates from 1954 to 2119.
bool is_serial_date(double number) {
    return number > 20'000 && number < 80'000;
}

std::vector<double> column_seconds(const ProfileTable& table, std::size_t column, DateOrder order) {
    if (holds_moments(table, column)) {
        return moments(table, column, order);
    }
    const Heading& heading = table.headings[column];
    std::optional<double> unit = seconds_in(heading.unit.empty() ? heading.key : heading.unit);
    if (!unit && !heading.unit.empty()) {
        table.fail(table.heading_line,
                   Text::tr("“%1” is not a unit of time. Use ms, s, min, h or d.").arg(heading.unit));
    }
    const double first = table.number(table.rows.front(), column);
    const bool serial_dates = unit.value_or(day) == day && is_serial_date(first);
    if (!unit && first >= 80'000) {
        table.fail(table.heading_line, Text::tr("The times in column %1 are too large to be hours. Give their unit in "
                                                "the heading, as in “time (s)”.")
                                           .arg(column + 1));
    }
    std::vector<double> times;
    times.reserve(table.rows.size());
    for (const TextRow& row : table.rows) {
        const double value = table.number(row, column);
        times.push_back(serial_dates ? std::round(value * day) : value * unit.value_or(hour));
    }
    return times;
}

/// The times of the rows, as far as they can be read with dates in one order.
struct Reading {
    std::vector<double> seconds;
    std::size_t column = 0; ///< The one at fault, if any is.

    std::size_t sound_rows() const { return first_not_rising(seconds); }
    double longest_step() const {
        double longest = 0;
        for (std::size_t i = 1; i < seconds.size(); ++i) {
            longest = std::max(longest, seconds[i] - seconds[i - 1]);
        }
        return longest;
    }
};

/// One column that rises throughout is enough. Otherwise they add up, as a date and a time of day do.
Reading read_times(const ProfileTable& table, const std::vector<std::size_t>& columns, DateOrder order) {
    Reading total{std::vector<double>(table.rows.size()), columns.back()};
    for (const std::size_t column : columns) {
        Reading one{column_seconds(table, column, order), column};
        if (one.seconds.size() < table.rows.size() || one.sound_rows() == table.rows.size()) {
            return one;
        }
        std::ranges::transform(total.seconds, one.seconds, total.seconds.begin(), std::plus{});
    }
    const std::optional<Moment> first = read_moment(table.rows.front().cell(columns.front()), order);
    const auto [earliest, latest] = std::ranges::minmax(total.seconds);
    if (columns.size() == 1 && first && !first->has_date && latest - earliest <= day) {
        // Times of day pass midnight. Elapsed times do not.
        for (std::size_t i = 1; i < total.seconds.size(); ++i) {
            total.seconds[i] += day * std::max(0.0, std::round((total.seconds[i - 1] - total.seconds[i]) / day));
        }
    }
    return total;
}

Reading choose_date_order(const ProfileTable& table, const std::vector<std::size_t>& columns) {
    Reading by_day = read_times(table, columns, DateOrder::day_first);
    if (std::ranges::none_of(columns, [&](std::size_t column) { return holds_moments(table, column); })) {
        return by_day;
    }
    Reading by_month = read_times(table, columns, DateOrder::month_first);
    if (by_day.sound_rows() != by_month.sound_rows() || by_day.sound_rows() < table.rows.size()) {
        return by_day.sound_rows() >= by_month.sound_rows() ? by_day : by_month;
    }
    // Steps within the day that run on through midnight leave no doubt.
    if (std::min(by_day.longest_step(), by_month.longest_step()) < day || by_day.seconds == by_month.seconds) {
        return by_day.longest_step() <= by_month.longest_step() ? by_day : by_month;
    }
    table.fail(table.rows.back().line, Text::tr("The dates, such as “%1”, may start with the day or with the month. "
                                                "Write them as year-month-day.")
                                           .arg(std::string(table.rows.back().cell(by_day.column))));
}

} // namespace

bool is_time_column(const ProfileTable& table, std::size_t column) {
    return holds_moments(table, column) || is_named_as_time(table.headings[column]) || counts_rows(table, column);
}

std::vector<double> elapsed_hours(const ProfileTable& table) {
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; column < table.headings.size(); ++column) {
        if (holds_moments(table, column) || is_named_as_time(table.headings[column])) {
            columns.push_back(column);
        }
    }
    if (columns.empty()) {
        return {};
    }
    Reading reading = choose_date_order(table, columns);
    if (const std::size_t sound = reading.sound_rows(); sound < table.rows.size()) {
        const Text cause = sound == reading.seconds.size()
                               ? Text::tr("“%1” is not a date or time like those above it.")
                               : Text::tr("The time “%1” is not later than the one before it.");
        table.fail(table.rows[sound].line, cause.arg(std::string(table.rows[sound].cell(reading.column))));
    }
    const double start = reading.seconds.front();
    std::ranges::for_each(reading.seconds, [start](double& time) { time = (time - start) / hour; });
    return reading.seconds;
}

double first_clock_hour(const ProfileTable& table) {
    double seconds = 0;
    for (std::size_t column = 0; column < table.headings.size() && !table.rows.empty() && seconds == 0; ++column) {
        const std::string_view cell = table.rows.front().cell(column);
        std::optional<Moment> moment = read_moment(cell, DateOrder::day_first);
        moment = moment ? moment : read_moment(cell, DateOrder::month_first);
        const double number = table.numbers.read(cell).value_or(0);
        if (moment) {
            seconds = moment->seconds + moment->zone_seconds;
        } else if (is_named_as_time(table.headings[column]) && is_serial_date(number)) {
            seconds = std::round(column_seconds(table, column, DateOrder::day_first).front());
        }
        seconds -= day * std::floor(seconds / day);
    }
    return seconds / hour;
}

} // namespace luciole
