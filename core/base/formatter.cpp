#include "core/base/formatter.h"

#include "core/base/overloaded.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace luciole {
namespace {

Unit shown_unit(Unit unit, bool megawatts) {
    switch (megawatts ? unit : Unit::none) {
    case Unit::kw: return Unit::mw;
    case Unit::kvar: return Unit::mvar;
    case Unit::kva: return Unit::mva;
    case Unit::kwh: return Unit::mwh;
    default: return unit;
    }
}

Text symbol_of(Unit unit, const std::string& currency) {
    switch (unit) {
    case Unit::none: return {};
    case Unit::kw: return Text::verbatim("kW");
    case Unit::kvar: return Text::verbatim("kvar");
    case Unit::kva: return Text::verbatim("kVA");
    case Unit::kwh: return Text::verbatim("kWh");
    case Unit::mw: return Text::verbatim("MW");
    case Unit::mvar: return Text::verbatim("Mvar");
    case Unit::mva: return Text::verbatim("MVA");
    case Unit::mwh: return Text::verbatim("MWh");
    case Unit::kv: return Text::verbatim("kV");
    case Unit::volt: return Text::verbatim("V");
    case Unit::ampere: return Text::verbatim("A");
    case Unit::ohm: return Text::verbatim("Ω");
    case Unit::ohm_per_km: return Text::verbatim("Ω/km");
    case Unit::microsiemens: return Text::verbatim("µS");
    case Unit::microsiemens_per_km: return Text::verbatim("µS/km");
    case Unit::km: return Text::verbatim("km");
    case Unit::metre_per_second: return Text::verbatim("m/s");
    case Unit::pu: return Text::verbatim("pu");
    case Unit::degree: return Text::verbatim("°");
    case Unit::percent: return Text::verbatim("%");
    case Unit::millisecond: return Text::verbatim("ms");
    case Unit::second: return Text::verbatim("s");
    case Unit::hour: return Text::verbatim("h");
    case Unit::year: return Text::tr("years");
    case Unit::dollar: return Text::verbatim(currency);
    case Unit::dollar_per_hour: return Text::verbatim(currency + "/h");
    case Unit::dollar_per_mwh: return Text::verbatim(currency + "/MWh");
    case Unit::dollar_per_kw: return Text::verbatim(currency + "/kW");
    case Unit::dollar_per_kvar: return Text::verbatim(currency + "/kvar");
    case Unit::dollar_per_ton: return Text::verbatim(currency + "/t");
    case Unit::ton_per_hour: return Text::verbatim("t/h");
    case Unit::dollar_per_kwh: return Text::verbatim(currency + "/kWh");
    case Unit::dollar_per_km: return Text::verbatim(currency + "/km");
    case Unit::hertz: return Text::verbatim("Hz");
    }
    return {};
}

/// Decimals that give `digits` significant ones, but no more than `most`.
int decimals_for(double value, int digits, int most) {
    if (value == 0) {
        return 0;
    }
    return std::clamp(digits - 1 - static_cast<int>(std::floor(std::log10(std::abs(value)))), 0, most);
}

std::string without_trailing_zeros(std::string digits) {
    if (digits.find('.') != std::string::npos) {
        digits.erase(digits.find_last_not_of('0') + 1);
        if (digits.back() == '.') {
            digits.pop_back();
        }
    }
    return digits;
}

/// With a decimal point and no grouping.
std::string plain_digits(double value, Unit unit, int decimals) {
    const auto fixed = [value](int places) { return fmt::format("{:.{}f}", value, places); };
    if (decimals >= 0) {
        return fixed(decimals);
    }
    if (std::abs(value) >= 1e15) {
        return fmt::format("{:.4g}", value);
    }
    switch (unit) {
    case Unit::pu: return std::abs(value) >= 0.1 || value == 0 ? fixed(3) : fmt::format("{:.3g}", value);
    case Unit::percent: return fixed(decimals_for(value, 3, 1));
    case Unit::degree:
    case Unit::dollar_per_hour: return fixed(2);
    case Unit::dollar_per_mwh: return fixed(3);
    case Unit::ton_per_hour: return fixed(4);
    case Unit::dollar: return fixed(decimals_for(value, 3, 2));
    case Unit::ampere:
    case Unit::kw:
    case Unit::kvar:
    case Unit::kva:
    case Unit::kwh: return fixed(decimals_for(value, std::abs(value) < 100 ? 3 : 4, 2));
    case Unit::mw:
    case Unit::mvar:
    case Unit::mva:
    case Unit::mwh: return fixed(decimals_for(value, 4, 3));
    case Unit::millisecond:
    case Unit::second: return without_trailing_zeros(fixed(decimals_for(value, 3, 6)));
    default:
        return std::abs(value) < 1e-4 ? fmt::format("{:.3g}", value)
                                      : without_trailing_zeros(fixed(decimals_for(value, 5, 8)));
    }
}

} // namespace

std::string Formatter::text(const Text& text) const {
    const std::string pattern = translate && !text.empty() ? translate(text.pattern()) : text.pattern();
    const Overloaded written{[](const std::string& words) { return words; },
                             [](std::int64_t integer) { return std::to_string(integer); },
                             [this](const Quantity& value) { return quantity(value); },
                             [this](const Text& inner) { return this->text(inner); }};
    std::string result;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const auto index = static_cast<std::size_t>(pattern[i] == '%' ? pattern[i + 1] - '1' : -1);
        if (index < text.arguments().size()) {
            result += std::visit(written, text.arguments()[index]);
            ++i;
        } else {
            result += pattern[i];
        }
    }
    return result;
}

std::string Formatter::quantity(const Quantity& quantity) const {
    const bool attached = quantity.unit == Unit::none || quantity.unit == Unit::degree;
    return number(quantity) + (attached ? "" : " ") + symbol(quantity.unit);
}

std::string Formatter::number(const Quantity& quantity) const {
    const double value = quantity.value * scale(quantity.unit);
    if (std::isnan(value)) {
        return "?";
    }
    if (std::isinf(value)) {
        return value < 0 ? "-∞" : "∞";
    }
    std::string digits = plain_digits(std::abs(value), shown_unit(quantity.unit, megawatts), quantity.decimals);
    const bool negative = value < 0 && digits.find_first_of("123456789") != std::string::npos;
    std::size_t whole = std::min(digits.find_first_of(".e"), digits.size());
    if (whole < digits.size() && digits[whole] == '.') {
        digits.replace(whole, 1, decimal_point);
    }
    for (; whole > 3; whole -= 3) {
        digits.insert(whole - 3, group_separator);
    }
    return negative ? "-" + digits : digits;
}

std::string Formatter::symbol(Unit unit) const {
    return text(symbol_of(shown_unit(unit, megawatts), currency));
}

double Formatter::scale(Unit unit) const {
    return shown_unit(unit, megawatts) == unit ? 1 : 1e-3;
}

} // namespace luciole
