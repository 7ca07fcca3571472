#pragma once

#include "core/io/profiles/profile_table.h"

namespace luciole {

struct ProfileTimes {
    std::vector<double> hours;             ///< From the first step to each; empty if the table gives no times.
    std::vector<std::size_t> steps;        ///< The step of each row. Those in between have no row.
    double usual_step_hours = 0;           ///< 0 unless nearly all are alike.
    double start_hour = 0;                 ///< The time of day of the first, by its own clock.
    std::string start_date;                ///< "2024-07-01 14:00"; empty unless the rows have dates.
    std::optional<double> last_step_hours; ///< Where the calendar gives it, as for months.
};

/// For each column, whether it gives times or merely counts the rows.
std::vector<bool> time_columns(const ProfileTable& table);

/// Turns the rows round if the newest comes first, and notes what it mends.
ProfileTimes read_profile_times(ProfileTable& table);

/// The most steps of that length that may be missing in a row, and be filled in: three, or three hours' worth.
std::size_t longest_filled_gap(double step_hours);

} // namespace luciole
