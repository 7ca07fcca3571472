#include "core/io/profiles/calendar.h"

#include "core/base/typed_text.h"
#include "core/io/profiles/time_cells.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

namespace luciole {
namespace {

enum Part { year_part, month_part, day_part, day_of_year_part, hour_part, minute_part, second_part, part_count };
using PartColumns = std::array<std::optional<std::size_t>, part_count>;

/// None unless there are months and days, or years and days of the year.
PartColumns part_columns(const ProfileTable& table) {
    constexpr std::string_view names[part_count]{"year yr yyyy année annee an",
                                                 "month mo mm mois",
                                                 "day dy dd jour",
                                                 "doy",
                                                 "hour hr hh heure",
                                                 "minute min mn",
                                                 "second sec"};
    PartColumns columns;
    for (std::size_t c = table.headings.size(); c-- > 0;) {
        for (std::size_t part = 0; part < part_count; ++part) {
            if (std::ranges::count(split(names[part], " "), table.headings[c].key) > 0 &&
                table.numbers.read(table.rows.front().cell(c))) {
                columns[part] = c;
            }
        }
    }
    const bool has_dates =
        (columns[month_part] && (columns[day_part] || columns[year_part])) || columns[day_of_year_part];
    return has_dates ? columns : PartColumns();
}

/// Clocks change in the small hours of a Sunday: in Europe and North America forward in March and back in autumn, and
/// in the south the other way.
bool may_change_clocks(double seconds, bool forward) {
    using namespace std::chrono;
    const sys_days night = date_at(seconds + 2 * hour_seconds);
    const year_month_day date(night);
    const unsigned in_month = static_cast<unsigned>(date.day());
    if (seconds - seconds_at(date) > 4 * hour_seconds) {
        return false;
    }
    if (!forward) { // Nothing else repeats an hour, so this need not be as strict.
        return date.month() == March || date.month() == April ||
               (date.month() >= September && date.month() <= November);
    }
    return weekday(night) == Sunday &&
           ((date.month() == March && in_month >= 8) || (date.month() == September && in_month >= 24) ||
            ((date.month() == April || date.month() == October) && in_month <= 7));
}

std::optional<Jump> jump_between(double before, double after, double usual) {
    using namespace std::chrono;
    const double excess = std::round(after - before - usual);
    if (usual <= hour_seconds && (excess == -hour_seconds || after == before) && may_change_clocks(after, false)) {
        return Jump::clocks_back;
    }
    if (usual <= hour_seconds && excess == hour_seconds && may_change_clocks(before, true)) {
        return Jump::clocks_forward;
    }
    const year_month_day expected(date_at(before + usual));
    const year_month_day found(date_at(after));
    const bool skips_leap_day =
        expected.month() == February && expected.day() == 29d && found.month() == March && found.day() == 1d;
    const bool is_same_time = std::fmod(excess, day_seconds) == 0 && usual <= day_seconds;
    if (is_same_time && found.year() != expected.year() &&
        ((found.month() == expected.month() && found.day() == expected.day()) || skips_leap_day)) {
        return Jump::other_year;
    }
    return is_same_time && skips_leap_day ? std::optional(Jump::leap_day) : std::nullopt;
}

} // namespace

std::vector<std::size_t> calendar_columns(const ProfileTable& table) {
    std::vector<std::size_t> columns;
    for (const std::optional<std::size_t>& column : part_columns(table)) {
        if (column) {
            columns.push_back(*column);
        }
    }
    return columns;
}

std::vector<double> calendar_seconds(const ProfileTable& table) {
    using namespace std::chrono;
    const PartColumns columns = part_columns(table);
    std::vector<double> seconds;
    if (columns == PartColumns()) {
        return seconds;
    }
    const auto part = [&](const TextRow& row, Part which, double otherwise) {
        constexpr double largest = 9999;
        return columns[which] ? std::clamp(table.number(row, *columns[which]), -1.0, largest) : otherwise;
    };
    const bool has_leap_day = std::ranges::any_of(
        table.rows, [&](const TextRow& row) { return part(row, month_part, 1) == 2 && part(row, day_part, 1) == 29; });
    for (const TextRow& row : table.rows) {
        const auto whole = [&](Part which, double otherwise) {
            return std::clamp(static_cast<int>(part(row, which, otherwise)), 0, which == year_part ? 9999 : 99);
        };
        const year_month_day date =
            year(whole(year_part, has_leap_day ? 2004 : 2001)) / whole(month_part, 1) / whole(day_part, 1);
        if (!date.ok()) {
            table.fail(row.line, Text::tr("The year, month and day make no date."));
        }
        seconds.push_back(
            seconds_at(date) + day_seconds * (columns[month_part] ? 0 : part(row, day_of_year_part, 1) - 1) +
            hour_seconds * part(row, hour_part, 0) + 60 * part(row, minute_part, 0) + part(row, second_part, 0));
    }
    return seconds;
}

double usual_step(const std::vector<double>& seconds) {
    std::map<double, std::size_t> counts;
    for (std::size_t i = 1; i < seconds.size(); ++i) {
        if (seconds[i] > seconds[i - 1]) {
            ++counts[seconds[i] - seconds[i - 1]];
        }
    }
    return counts.empty() ? 0
                          : std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; })->first;
}

bool spread_over_days(std::vector<double>& seconds) {
    std::map<double, int> rows_by_day;
    for (const double date : seconds) {
        ++rows_by_day[date];
    }
    std::map<int, int> days_by_rows;
    for (const auto& [date, rows] : rows_by_day) {
        days_by_rows[rows] += rows;
    }
    const int rows = std::ranges::max_element(days_by_rows, {}, [](const auto& entry) { return entry.second; })->first;
    const auto is_midnight = [](double date) { return std::fmod(date, day_seconds) == 0; };
    if (rows % 24 != 0 || !std::ranges::is_sorted(seconds) || !std::ranges::all_of(seconds, is_midnight)) {
        return false;
    }
    const std::vector<double> dates = seconds;
    for (std::size_t row = 1; row < seconds.size(); ++row) {
        seconds[row] = seconds[row - 1] + day_seconds / rows + std::max(0.0, dates[row] - dates[row - 1] - day_seconds);
    }
    return true;
}

std::vector<std::pair<std::size_t, Jump>> close_jumps(std::vector<double>& seconds) {
    const std::vector<double> written = seconds;
    const double usual = usual_step(written);
    std::vector<std::pair<std::size_t, Jump>> jumps;
    for (std::size_t row = 1; row < written.size() && usual > 0; ++row) {
        const double step = written[row] - written[row - 1];
        const std::optional<Jump> jump =
            step != usual ? jump_between(written[row - 1], written[row], usual) : std::nullopt;
        seconds[row] = seconds[row - 1] + (jump ? usual : step);
        if (jump) {
            jumps.emplace_back(row, *jump);
        }
    }
    return jumps;
}

} // namespace luciole
