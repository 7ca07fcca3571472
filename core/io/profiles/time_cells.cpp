#include "core/io/profiles/time_cells.h"

#include "core/base/typed_text.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <string>

namespace luciole {
namespace {

/// Takes parts off the front of a cell in lower case.
class Cursor {
public:
    explicit Cursor(std::string_view text) : rest_(text) {}

    bool done() const { return rest_.empty(); }
    bool take(std::string_view word) {
        const bool found = rest_.starts_with(word);
        rest_.remove_prefix(found ? word.size() : 0);
        return found;
    }
    std::string_view take_any(std::string_view characters) {
        const std::string_view taken = rest_.substr(0, rest_.find_first_not_of(characters));
        rest_.remove_prefix(taken.size());
        return taken;
    }
    std::string_view digits() { return take_any("0123456789"); }
    std::string_view letters() { return take_any("abcdefghijklmnopqrstuvwxyz"); }

private:
    std::string_view rest_;
};

/// -1 unless it is one to `most` digits.
int whole(std::string_view digits, std::size_t most = 4) {
    return digits.size() <= most ? static_cast<int>(parse_number(digits).value_or(-1)) : -1;
}

/// -1 unless it is a month's English name, or the start of it.
int month_named(std::string_view name) {
    constexpr std::array<std::string_view, 12> months{"january",   "february", "march",    "april",
                                                      "may",       "june",     "july",     "august",
                                                      "september", "october",  "november", "december"};
    const auto* found = std::ranges::find_if(months, [&](std::string_view month) { return month.starts_with(name); });
    return name.size() < 3 || found == months.end() ? -1 : static_cast<int>(found - months.begin()) + 1;
}

std::optional<double> take_date(Cursor& cursor, DateOrder order) {
    std::array<std::string_view, 3> parts;
    std::string_view separator;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        separator = i > 0 ? cursor.take_any("-/., ") : separator;
        if (i > 0 && separator.empty()) {
            return std::nullopt;
        }
        parts[i] = cursor.digits();
        parts[i] = parts[i].empty() && i < 2 ? cursor.letters() : parts[i];
    }
    const bool named = month_named(parts[0]) > 0 || month_named(parts[1]) > 0;
    if (!named && separator != "-" && separator != "/" && separator != ".") {
        return std::nullopt;
    }
    if (whole(parts[0]) > 31 && parts[0].size() == 4) {
        std::swap(parts[0], parts[2]);
    } else if (named ? month_named(parts[0]) > 0 : order == DateOrder::month_first && separator != ".") {
        std::swap(parts[0], parts[1]);
    }
    const int day = whole(parts[0]);
    const int month = named ? month_named(parts[1]) : whole(parts[1]);
    const int year = whole(parts[2]) + (parts[2].size() == 2 ? 2000 : 0);
    if (day < 1 || day > 31 || month < 1 || month > 12 || year < 1000) {
        return std::nullopt;
    }
    using namespace std::chrono;
    const year_month_day date = std::chrono::year(year) / month / day;
    if (!date.ok()) {
        return std::nullopt;
    }
    return seconds_at(date);
}

/// The seconds by which a zone such as +01:00 is ahead; 0 where none follows.
int take_zone(Cursor& cursor) {
    for (const std::string_view name : {"z", "utc", "gmt"}) {
        cursor.take(name);
    }
    const int sign = cursor.take("+") ? 1 : cursor.take("-") ? -1 : 0;
    if (sign == 0) {
        return 0;
    }
    const std::string_view digits = cursor.digits();
    const std::string_view minutes =
        cursor.take(":") ? cursor.digits() : digits.substr(std::min<std::size_t>(2, digits.size()));
    return sign * (3600 * whole(digits.substr(0, 2)) + 60 * std::max(whole(minutes), 0));
}

std::optional<double> take_clock(Cursor& cursor) {
    constexpr std::size_t digits_of_elapsed_hours = 8;
    int hours = whole(cursor.digits(), digits_of_elapsed_hours);
    const bool french = cursor.take("h");
    if (hours < 0 || (!french && !cursor.take(":"))) {
        return std::nullopt;
    }
    const int minutes = french && cursor.done() ? 0 : whole(cursor.digits());
    const double seconds = cursor.take(":") ? parse_number(cursor.take_any("0123456789.,")).value_or(-1) : 0;
    if (minutes < 0 || minutes > 59 || seconds < 0 || seconds >= 61) {
        return std::nullopt;
    }
    cursor.take_any(" ");
    if (const bool afternoon = cursor.take("pm"); afternoon || cursor.take("am")) {
        hours = hours % 12 + (afternoon ? 12 : 0);
    }
    cursor.take_any(" ");
    return 3600.0 * hours + 60 * minutes + seconds;
}

} // namespace

double seconds_at(std::chrono::year_month_day date) {
    using namespace std::chrono;
    return day_seconds * static_cast<double>((sys_days(date) - sys_days(2000y / 1 / 1)).count());
}

std::chrono::sys_days date_at(double seconds) {
    using namespace std::chrono;
    constexpr double furthest_day = 3e6;
    return sys_days(2000y / 1 / 1) +
           days(static_cast<int>(std::clamp(std::floor(seconds / day_seconds), -furthest_day, furthest_day)));
}

std::optional<Moment> read_moment(std::string_view cell, DateOrder order) {
    std::string lower = lower_case(cell);
    if (const std::size_t dash = lower.find(" - "); dash != std::string::npos && lower.find(':') < dash) {
        lower.resize(dash);
    }
    if (lower.size() == 13 && (lower[8] == ':' || lower[8] == 't') && lower.find_first_not_of("0123456789") == 8) {
        lower = lower.substr(0, 4) + '-' + lower.substr(4, 2) + '-' + lower.substr(6, 2) + ' ' + lower.substr(9, 2) +
                ':' + lower.substr(11);
    }
    Cursor cursor(lower);
    const std::optional<double> date = take_date(cursor, order);
    if (!date) {
        cursor = Cursor(lower);
    } else if (cursor.done()) {
        return Moment{*date, true};
    } else {
        cursor.take_any("t, ");
    }
    const std::optional<double> clock = take_clock(cursor);
    const double zone = take_zone(cursor);
    if (!clock || !cursor.done()) {
        return std::nullopt;
    }
    return Moment{date.value_or(0) + *clock - zone, date.has_value(), zone};
}

bool is_moment(std::string_view cell) {
    return read_moment(cell, DateOrder::day_first) || read_moment(cell, DateOrder::month_first);
}

} // namespace luciole
