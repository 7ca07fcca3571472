#include "core/io/tables/stated_bases.h"

#include "core/base/typed_text.h"
#include "core/io/tables/headings.h"

#include <cmath>
#include <numbers>

namespace luciole {
namespace {

using tables::Words;

void add_stated(std::vector<StatedValue>& values, double value, bool sure) {
    constexpr std::size_t most_kept = 8;
    const auto same =
        std::ranges::find_if(values, [&](StatedValue each) { return std::abs(each.value / value - 1) < 1e-9; });
    if (same != values.end()) {
        same->sure = same->sure || sure;
    } else if (values.size() < most_kept) {
        values.push_back({value, sure});
    }
}

/// The last words before a number, run together, so that "V_base", "Vbase" and "V base" are one name.
bool is_named(const Words& before, std::string_view names) {
    std::string name;
    for (auto word = before.list.rbegin(); word != before.list.rend() && name.size() < 16; ++word) {
        name.insert(0, *word);
        if (tables::is_among(name, names)) {
            return true;
        }
    }
    return false;
}

void add_voltage(std::vector<StatedValue>& kv, double value, std::string_view unit, bool sure) {
    constexpr double highest_kv = 1200;
    const bool in_volts = unit == "v" || value > highest_kv;
    value /= in_volts ? 1000 : 1;
    // A script may hold the voltage to neutral, as 12.66 / sqrt(3).
    const double line = value * std::numbers::sqrt3;
    const auto is_round = [](double number) { return std::abs(number * 1000 - std::round(number * 1000)) < 1e-6; };
    if (!is_round(value) && is_round(line)) {
        add_stated(kv, std::round(line * 1000) / 1000, false);
    } else if (unit.empty() && !in_volts && value >= 380 && value <= 440) {
        add_stated(kv, value / 1000, false);
        add_stated(kv, value, false);
    } else if (value >= 0.1 && value <= highest_kv && (!unit.empty() || value < 0.9 || value > 1.1)) {
        add_stated(kv, value, sure);
    }
}

void add_power(std::vector<StatedValue>& mva, double value, std::string_view unit) {
    if (unit == "mva" || unit == "kva" || unit == "va") {
        add_stated(mva, value / (unit == "mva" ? 1 : unit == "kva" ? 1e3 : 1e6), true);
    } else if (value >= 1e6) {
        add_stated(mva, value / 1e6, true);
    } else if (value >= 1000) {
        add_stated(mva, value / 1000, false);
        add_stated(mva, value >= 1e4 ? value / 1e6 : value, false);
    } else {
        add_stated(mva, value, value == 100 || value == 10);
    }
}

void read_number(StatedBases& bases, Words before, double value, const Words& after, const Words& line) {
    const auto is_unit = [](const std::string& word) { return Words(word).any("kv v mva kva va"); };
    std::string unit = !after.list.empty() && is_unit(after.list.front()) ? after.list.front() : "";
    const bool unit_follows = !unit.empty();
    if (!before.list.empty() && unit.empty()) {
        for (const char* each : {"kv", "mva", "kva"}) {
            const std::string& last = before.list.back();
            const bool has_it = last.find(each) != std::string::npos &&
                                (each != std::string("kv") || last.find("kva") == std::string::npos);
            unit = has_it || (last == "base" && before.list.size() > 1 && before.list.end()[-2] == each) ? each : unit;
        }
    }
    const bool by_own_name = is_named(before, "kv kvb kvbase basekv kvll mvab mvabase basemva kvab kvabase basekva");
    if (before.list.size() > 1 && is_unit(before.list.back()) && !by_own_name) {
        unit = before.list.back();
        before.list.pop_back();
    }
    if (std::abs(value - 1) < 0.15 && unit.empty() &&
        is_named(before, "vslack vsource vsub vref vswing slackvoltage slackbusvoltage sourcevoltage")) {
        bases.source_pu = bases.source_pu == 0 ? value : bases.source_pu;
        return;
    }
    if (is_named(before, "zb zbase basez")) {
        bases.ohm = value;
        return;
    }
    const bool of_voltage = unit == "kv" || unit == "v";
    if (is_named(before,
                 "vb vbase basev ub ubase vn un vnom unom vll basevoltage voltagebase nominalvoltage linevoltage "
                 "tensionnominale tensiondebase") ||
        (of_voltage && (by_own_name || (unit_follows && unit == "kv")))) {
        const bool names_other = line.any_starts("substation poste transfo phase neutr");
        if (line.any_starts("phase neutr") && !line.any("three")) {
            const double scale = value > 1200 ? 0.1 : 100;
            add_voltage(bases.kv, std::round(value * std::numbers::sqrt3 * scale) / scale, unit, false);
        }
        add_voltage(bases.kv, value, unit, !names_other);
    } else if (!of_voltage &&
               (by_own_name || is_named(before, "sb sbase bases pbase basepower powerbase puissancedebase") ||
                (unit_follows && line.any("base pu")))) {
        add_power(bases.mva, value, unit);
    }
}

} // namespace

void StatedBases::read(std::string_view line) {
    constexpr std::size_t longest = 200;
    constexpr std::string_view figures = "0123456789";
    line = line.substr(0, longest);
    const Words all(line);
    for (std::size_t end = 0, start = 0, last = 0; (start = line.find_first_of(figures, end)) != std::string_view::npos;
         last = end) {
        for (end = start; end < line.size() && figures.find(line[end]) != std::string_view::npos;) {
            ++end;
            const std::size_t next = line.find_first_of(figures, end);
            const std::string_view gap = line.substr(end, next - end);
            if (next != std::string_view::npos && (gap == "." || gap == "," || gap == "e" || gap == "e+")) {
                end = next;
            }
        }
        const double value = parse_number(line.substr(start, end - start)).value_or(0);
        const std::string_view before = line.substr(last, start - last);
        const Words after(line.substr(end, line.find_first_of(figures, end) - end));
        if (value > 0 && before.ends_with('/') && after.any("kv")) { // The lower side of "33/11 kV".
            add_voltage(kv, value, "kv", false);
        } else if (value > 0) {
            read_number(*this, Words(before), value, after, all);
        }
    }
}

void StatedBases::complete() {
    const std::vector<StatedValue> powers = mva.empty() ? std::vector<StatedValue>{{100}, {10}, {1}} : mva;
    for (const auto& [power, sure] : kv.empty() && ohm > 0 ? powers : std::vector<StatedValue>()) {
        const double hundredths = 100 * std::sqrt(ohm * power);
        if (std::abs(hundredths - std::round(hundredths)) < 0.01 && hundredths >= 10 && kv.empty()) {
            add_stated(kv, std::round(hundredths) / 100, sure);
        }
    }
}

void StatedBases::add(const StatedBases& others) {
    for (const auto list : {&StatedBases::kv, &StatedBases::mva}) {
        for (const auto& [value, sure] : others.*list) {
            add_stated(this->*list, value, sure);
        }
    }
}

} // namespace luciole
