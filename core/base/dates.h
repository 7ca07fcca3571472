#pragma once

#include "core/base/text.h"

#include <chrono>
#include <optional>
#include <string_view>

namespace luciole {

/// Turns the hours of a time series into dates. Its clock does not change for the summer.
class Dates {
public:
    /// Hour 0 is the midnight that begins a year of 365 days, on a Monday.
    Dates();
    /// Hour 0 is at "2024-07-01 14:00", or at the start of "2024-07-01". Nothing for any other text.
    static std::optional<Dates> starting(std::string_view typed);

    std::chrono::sys_days day_of(double hour) const;
    /// From 0 to below 24.
    double clock_of(double hour) const;
    /// The hour at which that day begins.
    double hour_of(std::chrono::sys_days day) const;

    /// "21 Jul"
    Text day_text(double hour) const;
    /// "21 Jul, 14:00"
    Text text(double hour) const;

    bool operator==(const Dates&) const = default;

private:
    long long minutes_at(double hour) const;

    long long first_minute_; ///< Since 1970.
};

/// "Jul"
Text month_text(std::chrono::month month);

} // namespace luciole
