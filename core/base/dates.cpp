#include "core/base/dates.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace luciole {
namespace {

using namespace std::chrono;

constexpr int minutes_in_a_day = 24 * 60;

long long first_minute_of(sys_days day) {
    return static_cast<long long>(day.time_since_epoch().count()) * minutes_in_a_day;
}

} // namespace

Dates::Dates() : first_minute_(first_minute_of(2029y / January / 1)) {}

std::optional<Dates> Dates::starting(std::string_view typed) {
    constexpr std::string_view form = "0000-00-00 00:00";
    if (typed.size() != form.size() && typed.size() != form.find(' ')) {
        return std::nullopt;
    }
    std::array<int, 5> parts{};
    for (std::size_t place = 0, part = 0; place < typed.size(); ++place) {
        if (form[place] == '0' && typed[place] >= '0' && typed[place] <= '9') {
            parts.at(part) = 10 * parts.at(part) + (typed[place] - '0');
        } else if (typed[place] == form[place]) {
            ++part;
        } else {
            return std::nullopt;
        }
    }
    const year_month_day date = year(parts[0]) / parts[1] / parts[2];
    if (!date.ok() || parts[3] >= 24 || parts[4] >= 60) {
        return std::nullopt;
    }
    Dates dates;
    dates.first_minute_ = first_minute_of(date) + 60LL * parts[3] + parts[4];
    return dates;
}

long long Dates::minutes_at(double hour) const {
    constexpr double furthest_hour = 1e8; // Well within the years that the calendar has.
    return first_minute_ + std::llround(60 * std::clamp(hour, -furthest_hour, furthest_hour));
}

sys_days Dates::day_of(double hour) const {
    return sys_days(floor<days>(minutes(minutes_at(hour))));
}

double Dates::clock_of(double hour) const {
    return static_cast<double>(minutes_at(hour) - first_minute_of(day_of(hour))) / 60;
}

double Dates::hour_of(sys_days day) const {
    return static_cast<double>(first_minute_of(day) - first_minute_) / 60;
}

Text Dates::day_text(double hour) const {
    const year_month_day date(day_of(hour));
    return Text::tr("%1 %2").arg(static_cast<unsigned>(date.day())).arg(month_text(date.month()));
}

Text Dates::text(double hour) const {
    const long long minute = minutes_at(hour) - first_minute_of(day_of(hour));
    return Text::tr("%1, %2").arg(day_text(hour)).arg(fmt::format("{:02}:{:02}", minute / 60, minute % 60));
}

Text month_text(std::chrono::month month) {
    const std::array names{Text::tr("Jan"), Text::tr("Feb"), Text::tr("Mar"), Text::tr("Apr"),
                           Text::tr("May"), Text::tr("Jun"), Text::tr("Jul"), Text::tr("Aug"),
                           Text::tr("Sep"), Text::tr("Oct"), Text::tr("Nov"), Text::tr("Dec")};
    return names.at(static_cast<unsigned>(month) - 1);
}

} // namespace luciole
