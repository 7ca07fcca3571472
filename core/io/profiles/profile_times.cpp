#include "core/io/profiles/profile_times.h"

#include "core/io/profiles/calendar.h"
#include "core/io/profiles/time_cells.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

namespace luciole {
namespace {

constexpr double hour = hour_seconds;
constexpr double day = day_seconds;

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
    const bool is_minimum = heading.unit == "min" && heading.key.size() > 2 && !heading.whole.ends_with(')') &&
                            !heading.whole.ends_with(']') && !heading.key.starts_with("tim") && heading.key != "temps";
    return seconds_in(heading.key) || (seconds_in(heading.unit) && !is_minimum) ||
           is_one_of(heading.key,
                     {"time", "t", "temps", "timestamp", "datetime", "date time", "date_time", "horodatage"});
}

bool counts_rows(const ProfileTable& table, std::size_t column) {
    const std::string& key = table.headings[column].key;
    if (is_one_of(key, {"step", "index", "row", "n", "no", "#", "id", "period", "pas", "hora", "periodo", "stunde",
                        "interval", "settlement period"}) &&
        table.headings[column].unit.empty()) {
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

/// Seconds from 1970, for the years 1990 to 2100.
bool is_unix_time(double number) {
    return number > 6.3e8 && number < 4.1e9;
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
    if (!unit && is_unix_time(first / (first > 1e11 ? 1000 : 1))) {
        unit = first > 1e11 ? 1e-3 : 1;
    }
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
    std::size_t column = 0; ///< The one at fault, if any is. SIZE_MAX where no column gives times.
    bool dated = false;
    std::vector<std::pair<std::size_t, Jump>> jumps;

    Reading& mend() {
        jumps = dated ? close_jumps(seconds) : jumps;
        return *this;
    }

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
    bool has_clock = false;
    std::vector<double> dates;
    for (const std::size_t column : columns) {
        const std::optional<Moment> first = read_moment(table.rows.front().cell(column), order);
        const std::vector<double> seconds = column_seconds(table, column, order);
        Reading one{seconds, column, first && first->has_date};
        if (seconds.size() < table.rows.size() || (!total.dated && one.mend().sound_rows() == table.rows.size())) {
            return one;
        }
        dates = one.dated && dates.empty() ? seconds : dates;
        // Where a row gives its start and its end, the start is enough.
        if (!first || !(first->has_date ? total.dated : std::exchange(has_clock, true))) {
            std::ranges::transform(total.seconds, seconds, total.seconds.begin(), std::plus{});
            total.dated = total.dated || one.dated;
            total.column = column;
        }
    }
    if (total.mend().sound_rows() < table.rows.size() && !has_clock && !dates.empty() && spread_over_days(dates)) {
        return {std::move(dates), total.column, true};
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

bool gives_times(const ProfileTable& table, std::size_t column) {
    return holds_moments(table, column) || is_named_as_time(table.headings[column]);
}

Reading read_all_times(const ProfileTable& table) {
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; column < table.headings.size(); ++column) {
        if (gives_times(table, column)) {
            columns.push_back(column);
        }
    }
    const auto holds = [&](std::size_t column) { return holds_moments(table, column); };
    if (std::vector<double> seconds = calendar_seconds(table);
        !seconds.empty() && std::ranges::none_of(columns, holds)) {
        return Reading{std::move(seconds), columns.empty() ? 0 : columns.back(), true}.mend();
    }
    // Beside dates, a column such as "Duration (min)" or "Day" of the week is no part of the time.
    if (std::ranges::any_of(columns, holds)) {
        std::erase_if(columns, [&](std::size_t column) {
            return !holds(column) && !table.numbers.read(table.rows.front().cell(column));
        });
    }
    return columns.empty() ? Reading{.column = SIZE_MAX} : choose_date_order(table, columns);
}

void note_jumps(const Reading& reading, ProfileTable& table) {
    std::optional<Jump> last;
    for (const auto& [row, jump] : reading.jumps) {
        const Text messages[]{Text::tr("The clocks go back here. The hour that comes twice is counted twice."),
                              Text::tr("The clocks go forward here. The hour that is skipped is not counted."),
                              Text::tr("The months come from different years, as in a typical year, and were joined."),
                              Text::tr("There is no 29 February, and it is not counted.")};
        if (std::exchange(last, jump) != jump) {
            table.note(Severity::note, jump <= Jump::clocks_forward ? "clock_change" : "calendar", table.rows[row].line,
                       messages[static_cast<int>(jump)]);
        }
    }
}

/// Where dated rows come at a regular step, one that is missing becomes a step without a row.
ProfileTimes steps_of(const Reading& reading, ProfileTable& table) {
    const std::vector<double>& seconds = reading.seconds;
    const double usual = usual_step(seconds);
    std::size_t alike = 0;
    bool multiples = true;
    int run = 0;
    bool changes_pace = false; // As when a meter goes from hours to quarter-hours.
    for (std::size_t row = 1; row < seconds.size(); ++row) {
        alike += seconds[row] - seconds[row - 1] == usual ? 1 : 0;
        const double step = seconds[row] - seconds[row - 1];
        run = step != usual && row > 1 && step == seconds[row - 1] - seconds[row - 2] ? run + 1 : 0;
        changes_pace = changes_pace || run > 3;
        multiples = multiples && std::fmod(seconds[row] - seconds[row - 1], usual) == 0;
    }
    const bool regular = reading.dated && multiples && !changes_pace && 2 * alike >= seconds.size();
    ProfileTimes times{.usual_step_hours = regular ? usual / hour : 0};
    for (std::size_t row = 0; row < seconds.size(); ++row) {
        const double missing = regular && row > 0 ? (seconds[row] - seconds[row - 1]) / usual - 1 : 0;
        const bool is_long =
            missing > static_cast<double>(longest_filled_gap(usual / hour)) || times.hours.size() > 2 * row + 1000;
        if (missing > 0) {
            table.note(
                is_long ? Severity::warning : Severity::note, is_long ? "long_gap" : "gaps_filled",
                table.rows[row].line,
                Text::tr("There are no rows for the %1 before this one. The values before the gap are held through it.")
                    .arg(missing * usual / hour, Unit::hour));
        }
        for (int step = is_long ? 0 : static_cast<int>(missing); step > 0; --step) {
            times.hours.push_back((seconds[row] - step * usual - seconds[0]) / hour);
        }
        times.steps.push_back(times.hours.size());
        times.hours.push_back((seconds[row] - seconds[0]) / hour);
    }
    return times;
}

} // namespace

std::size_t longest_filled_gap(double step_hours) {
    constexpr double hours = 3;
    constexpr double most_steps = 180;
    return static_cast<std::size_t>(std::clamp(hours / step_hours + 1e-9, 3.0, most_steps));
}

std::vector<bool> time_columns(const ProfileTable& table) {
    std::vector<bool> of_times(table.headings.size());
    for (std::size_t column = 0; column < table.headings.size(); ++column) {
        of_times[column] = gives_times(table, column) || counts_rows(table, column);
    }
    for (const std::size_t column : calendar_columns(table)) {
        of_times[column] = true;
    }
    return of_times;
}

ProfileTimes read_profile_times(ProfileTable& table) {
    Reading reading = read_all_times(table);
    if (reading.dated && reading.sound_rows() < table.rows.size() && table.rows.size() > 2) {
        std::ranges::reverse(table.rows);
        if (Reading reversed = read_all_times(table); reversed.sound_rows() == table.rows.size()) {
            reading = std::move(reversed);
            table.note(Severity::note, "calendar", table.rows.back().line,
                       Text::tr("The newest rows come first, and were put last."));
        } else {
            std::ranges::reverse(table.rows);
        }
    }
    if (reading.column == SIZE_MAX) {
        return {};
    }
    if (const std::size_t sound = reading.sound_rows(); sound < table.rows.size()) {
        const Text cause = sound == reading.seconds.size()
                               ? Text::tr("“%1” is not a date or time like those above it.")
                               : Text::tr("The time “%1” is not later than the one before it.");
        table.fail(table.rows[sound].line, cause.arg(std::string(table.rows[sound].cell(reading.column))));
    }
    note_jumps(reading, table);
    ProfileTimes times = steps_of(reading, table);
    const double first = reading.seconds.front();
    times.start_hour =
        calendar_seconds(table).empty() ? first_clock_hour(table) : (first - day * std::floor(first / day)) / hour;
    if (reading.dated) {
        using namespace std::chrono;
        const year_month_day start(
            date_at(first + hour * std::remainder(times.start_hour - std::fmod(first, day) / hour, 24.0)));
        const auto minutes = std::lround(60 * times.start_hour);
        times.start_date = fmt::format("{}-{:02}-{:02} {:02}:{:02}", static_cast<int>(start.year()),
                                       static_cast<unsigned>(start.month()), static_cast<unsigned>(start.day()),
                                       minutes / 60, minutes % 60);
        const year_month_day last(date_at(reading.seconds.back()));
        if (const double days = usual_step(reading.seconds) / day; days >= 28 && days <= 31 && last.day() == 1d) {
            times.last_step_hours = 24 * static_cast<unsigned>((last.year() / last.month() / std::chrono::last).day());
        }
    }
    return times;
}

} // namespace luciole
