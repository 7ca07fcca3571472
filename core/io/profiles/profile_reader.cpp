#include "core/io/profiles/profile_reader.h"

#include "core/io/profiles/profile_table.h"

#include <algorithm>
#include <cmath>

namespace luciole {
namespace {

/// A profile without values, at these times. The last step lasts as long as the one before it.
Profile timed(std::vector<double> hours) {
    Profile profile;
    if (hours.size() < 2) {
        return profile;
    }
    const double mean_step = hours.back() / static_cast<double>(hours.size() - 1);
    const auto is_uneven = [&](double a, double b) { return std::abs(b - a - mean_step) > 1e-6 * mean_step; };
    if (std::ranges::adjacent_find(hours, is_uneven) == hours.end()) {
        profile.step_hours = mean_step;
    } else {
        profile.step_hours = hours.back() - hours[hours.size() - 2];
        profile.hours = std::move(hours);
    }
    return profile;
}

/// A named column that is empty, or whose cells start with figures, was meant to hold values.
bool holds_remarks(const ProfileTable& table, std::size_t column) {
    bool empty = true;
    for (const TextRow& row : table.rows) {
        const std::string_view cell = row.cell(column);
        if (table.numbers.read(cell) || cell.find_first_of("0123456789") == 0) {
            return false;
        }
        empty = empty && cell.empty();
    }
    const std::string& key = table.headings[column].key;
    return !empty || key.empty() || key.starts_with("note") || key.starts_with("comment") || key.starts_with("remar");
}

void read_values(const ProfileTable& table, std::size_t column, Profile& profile) {
    const auto& [name, key, unit] = table.headings[column];
    if (unit == "kw" || unit == "mw" || unit == "w" || unit == "kva" || unit == "mva" || unit == "kwh" ||
        unit == "mwh") {
        table.fail(table.heading_line, Text::tr("Column “%1” holds powers, but a profile holds multipliers, with 1 for "
                                                "the nominal power. Divide the column by that power.")
                                           .arg(name));
    }
    const bool is_speed = unit == "m/s" || unit == "km/h" || key.ends_with("speed") || key.starts_with("vitesse");
    if (is_speed && !unit.empty() && unit != "m/s" && unit != "km/h") {
        table.fail(table.heading_line, Text::tr("Give the speeds of column “%1” in m/s or km/h.").arg(name));
    }
    profile.name = name;
    profile.kind = is_speed ? ProfileKind::wind_speed : ProfileKind::multiplier;
    profile.values.reserve(table.rows.size());
    for (const TextRow& row : table.rows) {
        const double divisor = unit == "km/h" ? 3.6 : unit == "%" && !row.cell(column).ends_with('%') ? 100 : 1;
        profile.values.push_back(table.number(row, column) / divisor);
    }
}

} // namespace

std::vector<Profile> read_profiles(std::string_view bytes, const std::string& origin) {
    const ProfileTable table = read_profile_table(bytes, origin);
    std::vector<Profile> profiles;
    if (!table.rows.empty()) {
        const Profile blank = timed(elapsed_hours(table));
        for (std::size_t column = 0; column < table.headings.size(); ++column) {
            if (!is_time_column(table, column) && !holds_remarks(table, column)) {
                read_values(table, column, profiles.emplace_back(blank));
            }
        }
    }
    if (profiles.empty()) {
        table.fail(table.heading_line, Text::tr("There is no column of values, apart from times."));
    }
    return profiles;
}

double read_start_hour(std::string_view bytes, const std::string& origin) {
    return first_clock_hour(read_profile_table(bytes, origin));
}

} // namespace luciole
