#include "core/io/sheets/xlsx_cells.h"

#include <fmt/format.h>

#include <charconv>
#include <chrono>
#include <cmath>
#include <optional>

namespace luciole::xlsx {
namespace {

constexpr std::size_t escape_length = 7;

std::optional<unsigned> leading_escape(std::string_view text) {
    unsigned code = 0;
    const bool found = text.size() >= escape_length && text.starts_with("_x") && text[6] == '_' &&
                       std::from_chars(&text[2], &text[6], code, 16).ptr == &text[6];
    return found ? std::optional(code) : std::nullopt;
}

std::string clock_text(long long seconds) {
    return fmt::format("{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
}

} // namespace

NumberStyle built_in_style(int format_id) {
    if (format_id == 9 || format_id == 10) {
        return NumberStyle::percent;
    }
    if ((format_id >= 14 && format_id <= 17) || format_id == 22) {
        return NumberStyle::date;
    }
    const bool is_time = (format_id >= 18 && format_id <= 21) || (format_id >= 45 && format_id <= 47);
    return is_time ? NumberStyle::time : NumberStyle::plain;
}

NumberStyle style_of(std::string_view format_code) {
    std::string codes; // Without literal text, colours and locales.
    for (std::size_t at = 0; at < format_code.size(); ++at) {
        const char c = format_code[at];
        if (c == '"' || c == '[') {
            const std::size_t end = std::min(format_code.find(c == '"' ? '"' : ']', at + 1), format_code.size());
            // [h], [mm] and [ss] show elapsed time.
            codes += c == '[' && end > at + 1 && format_code.find_first_not_of("hHmMsS", at + 1) == end ? "h" : "";
            at = end;
        } else if (c == '\\' || c == '_' || c == '*') {
            ++at;
        } else {
            codes += c;
        }
    }
    const auto has = [&](const char* any) { return codes.find_first_of(any) != std::string::npos; };
    if (has("dDyY")) {
        return NumberStyle::date;
    }
    if (has("hHsS:")) {
        return NumberStyle::time;
    }
    return has("%") ? NumberStyle::percent : NumberStyle::plain;
}

std::string number_text(double value, NumberStyle style, bool from_1904) {
    using namespace std::chrono;
    constexpr double last_day = 2'958'465;
    constexpr long long day_seconds = 86'400;
    if (style == NumberStyle::percent) {
        return fmt::format("{:.15g}%", value * 100);
    }
    if (style == NumberStyle::plain || value < 0 || value > last_day) {
        // A fourth decimal keeps 1.234 from being taken for a thousand and more, beside text with decimal commas.
        const std::string digits = fmt::to_string(value);
        const bool doubtful = digits.size() > 4 && digits[digits.size() - 4] == '.' && std::abs(value) >= 1;
        return doubtful ? digits + '0' : digits;
    }
    const long long milliseconds = std::llround(value * day_seconds * 1000);
    const long long elapsed = milliseconds / 1000;
    const std::string fraction = milliseconds % 1000 == 0 ? "" : fmt::format(".{:03}", milliseconds % 1000);
    if (style == NumberStyle::time) {
        return clock_text(elapsed) + fraction; // Whole days count, whether or not the format shows them.
    }
    const year_month_day date(sys_days(from_1904 ? 1904y / 1 / 1 : 1899y / 12 / 30) + days(elapsed / day_seconds));
    return fmt::format("{}-{:02}-{:02}T{}{}", static_cast<int>(date.year()), static_cast<unsigned>(date.month()),
                       static_cast<unsigned>(date.day()), clock_text(elapsed % day_seconds), fraction);
}

std::string escaped(std::string_view text) {
    std::string result;
    for (; !text.empty(); text.remove_prefix(1)) {
        result.append(leading_escape(text) ? "_x005F_" : text.substr(0, 1));
    }
    return result;
}

std::string unescaped(std::string_view text) {
    std::string result;
    while (!text.empty()) {
        const unsigned code = leading_escape(text).value_or(0);
        const bool is_ascii = code > 0 && code < 0x80;
        result += is_ascii ? static_cast<char>(code) : text.front();
        text.remove_prefix(is_ascii ? escape_length : 1);
    }
    return result;
}

} // namespace luciole::xlsx
