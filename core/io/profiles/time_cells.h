#pragma once

#include <chrono>
#include <optional>
#include <string_view>

namespace luciole {

inline constexpr double hour_seconds = 3600;
inline constexpr double day_seconds = 24 * hour_seconds;

enum class DateOrder { day_first, month_first };

struct Moment {
    double seconds = 0; ///< Since the start of 2000, or since midnight where there is no date.
    bool has_date = false;
    double zone_seconds = 0; ///< By how much the clock that was written is ahead of `seconds`.
};

/// A date, a time of day, or both: 2024-03-31T02:00:00+01:00, 31/03/2024 2:00 PM, 31-Mar-2024, 20240331:0210, 14:30,
/// 14h30. Of a period, "start - end", it is the start. The
/// order matters only for figures that end with the year; those with points always start with the day.
std::optional<Moment> read_moment(std::string_view cell, DateOrder order);

/// Between dates and the seconds of a Moment.
double seconds_at(std::chrono::year_month_day date);
std::chrono::sys_days date_at(double seconds);

/// In either order of day and month.
bool is_moment(std::string_view cell);

} // namespace luciole
