#pragma once

#include "core/io/profiles/profile_table.h"

// Times as calendars and clocks give them. They are in the seconds of a Moment.

namespace luciole {

/// Those of years, months, days, hours and minutes, in a table that has its dates in such parts.
std::vector<std::size_t> calendar_columns(const ProfileTable& table);

/// The times that such columns give; none if there are none.
std::vector<double> calendar_seconds(const ProfileTable& table);

/// The commonest step forwards, and the shortest of several; 0 if there is none.
double usual_step(const std::vector<double>& seconds);

/// For rows that have a date alone, or with a number such as 1 to 25: as many to a day as most days have, one after the
/// other. False, changing nothing, unless that is an hour to a row or less.
bool spread_over_days(std::vector<double>& seconds);

enum class Jump { clocks_back, clocks_forward, other_year, leap_day };

/// Takes out the jumps that a calendar makes and time does not. Returns the row after each.
std::vector<std::pair<std::size_t, Jump>> close_jumps(std::vector<double>& seconds);

} // namespace luciole
