#include "core/io/profiles/column_values.h"

#include "core/base/input_error.h"
#include "core/base/typed_text.h"
#include "core/io/profiles/column_units.h"
#include "core/io/tables/headings.h"
#include "core/io/text/source_lines.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

namespace luciole {
namespace {

constexpr double gap = std::numeric_limits<double>::quiet_NaN();

/// What providers and meters write where they have no value.
bool marks_gap(std::string_view cell, const NumberReader& numbers) {
    constexpr std::string_view words[]{"", "-", "?", "n/a", "#n/a", "na", "nan", "null", "none", "nd", "n/e"};
    const double number = numbers.read(cell).value_or(0);
    return number == -999 || number == -9999 || number == -9900 ||
           (number == 0 && std::ranges::count(words, lower_case(cell)) > 0);
}

std::optional<char> mark_in(const ProfileTable& table, std::size_t column) {
    for (const TextRow& row : table.rows) {
        if (const std::size_t at = row.cell(column).find_first_of(".,"); at != std::string_view::npos) {
            return table.numbers.read(row.cell(column)) ? std::optional(row.cell(column)[at]) : std::nullopt;
        }
    }
    return std::nullopt;
}

/// How the numbers of one unit become a column's values.
struct Conversion {
    ValueKind kind = ValueKind::number;
    std::string unit;
    double factor = 1;
    bool per_step = false; ///< An energy, to be divided by the hours of its step.
};

Conversion conversion_of(std::string unit, const Heading& heading) {
    static const std::map<std::string, Conversion> known{{"w", {ValueKind::power, "W"}},
                                                         {"kw", {ValueKind::power, "kW"}},
                                                         {"mw", {ValueKind::power, "MW"}},
                                                         {"kva", {ValueKind::power, "kVA"}},
                                                         {"mva", {ValueKind::power, "MVA"}},
                                                         {"wh", {ValueKind::power, "W", 1, true}},
                                                         {"kwh", {ValueKind::power, "kW", 1, true}},
                                                         {"mwh", {ValueKind::power, "MW", 1, true}},
                                                         {"w/m2", {ValueKind::irradiance, "W/m²"}},
                                                         {"kw/m2", {ValueKind::irradiance, "W/m²", 1e3}},
                                                         {"wh/m2", {ValueKind::irradiance, "W/m²", 1, true}},
                                                         {"kwh/m2", {ValueKind::irradiance, "W/m²", 1e3, true}},
                                                         {"kw-hr/m2", {ValueKind::irradiance, "W/m²", 1e3, true}},
                                                         {"kwh/m2/day", {ValueKind::irradiance, "W/m²", 1e3 / 24}},
                                                         {"kw-hr/m2/day", {ValueKind::irradiance, "W/m²", 1e3 / 24}},
                                                         {"mj/m2/day", {ValueKind::irradiance, "W/m²", 1e6 / 86'400}},
                                                         {"mj/hr", {ValueKind::irradiance, "W/m²", 1e6 / 3600}},
                                                         {"mj/m2/hr", {ValueKind::irradiance, "W/m²", 1e6 / 3600}},
                                                         {"m/s", {ValueKind::wind_speed, "m/s"}},
                                                         {"km/h", {ValueKind::wind_speed, "m/s", 1 / 3.6}}};
    for (const std::string_view square : {"²", "^2"}) {
        if (const std::size_t at = unit.find(square); at != std::string::npos) {
            unit.replace(at, square.size(), "2");
        }
    }
    const tables::Words words(heading.name);
    if (unit.empty() && (words.any_starts("ghi irradia allsky swgdn") || heading.key == "g(i)" ||
                         heading.key == "g(h)" || (heading.key.starts_with('g') && heading.key.ends_with("(i)")))) {
        unit = "w/m2";
    } else if (unit.empty() && (heading.key.ends_with("speed") || heading.key.starts_with("vitesse"))) {
        unit = "m/s";
    }
    const auto found = known.find(unit);
    return found != known.end() ? found->second : Conversion{.factor = unit == "%" ? 0.01 : 1};
}

class ColumnReader {
public:
    ColumnReader(const ProfileTable& table, const ProfileTimes& times, const Profile& timing, std::size_t index)
        : table_(table), times_(times), timing_(timing), index_(index), heading_(table.headings[index]) {}

    ProfileColumn read() && {
        const std::string unit = unit_of_column(table_, index_);
        const Conversion conversion = conversion_of(unit, heading_);
        column_ = {heading_.whole, heading_.name, conversion.kind, conversion.unit, !heading_.unit.empty()};
        try {
            if (heading_.key.ends_with("speed") && conversion.kind != ValueKind::wind_speed) {
                table_.fail(table_.heading_line,
                            Text::tr("Give the speeds of column “%1” in m/s or km/h.").arg(heading_.name));
            }
            read_values(conversion);
            if (conversion.per_step && holds_readings()) {
                take_differences();
            } else {
                hold_through_missing_rows();
            }
            fill_gaps();
            if (conversion.per_step) {
                spread_energies();
            }
            mend_irradiance();
        } catch (const InputError& error) {
            column_.fault = error.faults().front();
            column_.values.clear();
        }
        return std::move(column_);
    }

private:
    std::size_t step_of(std::size_t row) const { return times_.steps.empty() ? row : times_.steps[row]; }

    int line_of(std::size_t step) const {
        const auto row =
            times_.steps.empty()
                ? step
                : static_cast<std::size_t>(std::ranges::lower_bound(times_.steps, step) - times_.steps.begin());
        return table_.rows[row].line;
    }

    /// Says how "1,200" and "1.200" were read, unless other cells show the decimal mark.
    NumberReader number_reader() {
        const std::optional<char> mark = table_.numbers.decimal_mark() ? std::nullopt : mark_in(table_, index_);
        const bool marks_thousands = mark && mark == table_.thousands_mark;
        if (!mark || (!marks_thousands && mark == '.' && !column_.unit.starts_with('W'))) {
            return table_.numbers;
        }
        const Text message =
            marks_thousands ? Text::tr("In column %1, “%2” was taken to mark thousands.")
                            : Text::tr("In column %1, “%2” was taken to mark decimals, though it may mark thousands.");
        column_.notes.push_back(
            {marks_thousands ? Severity::note : Severity::warning, "decimal_mark",
             located(table_.origin, {table_.heading_line, message.arg(index_ + 1).arg(std::string(1, *mark))})});
        return marks_thousands ? NumberReader(mark == '.' ? ',' : '.') : table_.numbers;
    }

    void read_values(const Conversion& conversion) {
        const NumberReader numbers = number_reader();
        column_.values.assign(step_of(table_.rows.size() - 1) + 1, gap);
        for (std::size_t r = 0; r < table_.rows.size(); ++r) {
            const std::string_view cell = table_.rows[r].cell(index_);
            if (!marks_gap(cell, numbers)) {
                const std::optional<double> read = numbers.read(cell);
                const double value = read ? *read : table_.number(table_.rows[r], index_);
                column_.values[step_of(r)] =
                    conversion.factor == 0.01 ? value / (cell.ends_with('%') ? 1 : 100) : value * conversion.factor;
            }
        }
    }

    /// A row holds until the next, as in a table of uneven steps.
    void hold_through_missing_rows() {
        for (std::size_t r = 1; r < times_.steps.size(); ++r) {
            std::fill(column_.values.begin() + static_cast<std::ptrdiff_t>(step_of(r - 1)) + 1,
                      column_.values.begin() + static_cast<std::ptrdiff_t>(step_of(r)), column_.values[step_of(r - 1)]);
        }
    }

    /// Energies of steps fall as often as they rise. A meter's readings fall only at a glitch or a new meter.
    bool holds_readings() const {
        constexpr std::size_t least_readings = 6;
        constexpr std::size_t decisive = 48;
        std::vector<double> values = column_.values;
        std::erase_if(values, [](double value) { return std::isnan(value); });
        std::size_t rises = 0;
        std::size_t falls = 0;
        for (std::size_t step = 1; step < values.size(); ++step) {
            rises += values[step] > values[step - 1] ? 1 : 0;
            falls += values[step] < values[step - 1] ? 1 : 0;
        }
        return values.size() >= least_readings && 20 * falls < rises &&
               (rises >= decisive || 2 * values.front() > values.back() ||
                tables::Words(heading_.name).any_starts("index cumul reading regist"));
    }

    /// The steps into and out of a fall become gaps.
    void take_differences() {
        std::vector<double>& values = column_.values;
        fill_gaps();
        bool fell = false;
        for (std::size_t step = 0; step + 1 < values.size(); ++step) {
            const double energy = values[step + 1] - values[step];
            const bool falls_next = step + 2 < values.size() && values[step + 2] < values[step + 1];
            values[step] = std::exchange(fell, energy < 0) || fell || falls_next ? gap : energy;
        }
        values.back() = values.end()[-2];
        column_.notes.push_back(
            {Severity::note, "meter_readings",
             Text::tr("“%1” only rises, so it was taken for the readings of a meter.").arg(heading_.whole)});
    }

    /// By a straight line between the values on either side, or with the one value at an end.
    void fill_gaps() {
        std::vector<double>& values = column_.values;
        const auto is_gap = [](double value) { return std::isnan(value); };
        const std::size_t longest =
            longest_filled_gap(times_.usual_step_hours > 0 ? times_.usual_step_hours : timing_.step_hours);
        std::size_t filled = 0;
        int first_line = 0;
        for (auto first = values.begin(); (first = std::find_if(first, values.end(), is_gap)) != values.end();) {
            const auto end = std::find_if_not(first, values.end(), is_gap);
            const auto length = static_cast<std::size_t>(end - first);
            const int line = line_of(static_cast<std::size_t>(first - values.begin()));
            if (length > longest || length == values.size()) {
                table_.fail(line, Text::tr("Column %1 has no value for %2 steps from here, too many to fill in.")
                                      .arg(index_ + 1)
                                      .arg(length));
            }
            const double before = first == values.begin() ? *end : first[-1];
            const double after = end == values.end() ? before : *end;
            for (std::size_t i = 1; first != end; ++i) {
                *first++ = before + (after - before) * static_cast<double>(i) / static_cast<double>(length + 1);
            }
            first_line = filled == 0 ? line : first_line;
            filled += length;
        }
        if (filled > 0) {
            const bool are_many = 10 * filled > values.size() && filled > longest;
            column_.notes.push_back(
                {are_many ? Severity::warning : Severity::note, "gaps_filled",
                 located(table_.origin,
                         {first_line, Text::tr("Values that are missing from column %1, here and further "
                                               "on, were filled in from those beside them: %2.")
                                          .arg(index_ + 1)
                                          .arg(filled)})});
        }
    }

    void spread_energies() {
        std::vector<double>& values = column_.values;
        for (std::size_t step = 0; step < values.size(); ++step) {
            const bool is_uneven = times_.usual_step_hours == 0 && step + 1 < timing_.hours.size();
            values[step] /= is_uneven                     ? timing_.hours[step + 1] - timing_.hours[step]
                            : times_.usual_step_hours > 0 ? times_.usual_step_hours
                                                          : timing_.step_hours;
        }
    }

    /// No sun gives two kilowatts to a square metre.
    void mend_irradiance() {
        constexpr double beyond_any_sun = 20'000;
        if (column_.kind == ValueKind::irradiance && std::ranges::max(column_.values) > beyond_any_sun) {
            std::ranges::for_each(column_.values, [](double& value) { value /= 1000; });
            column_.notes.push_back(
                {Severity::warning, "implausible_value",
                 Text::tr("“%1” is too large for its unit, and was taken to be in W/m².").arg(heading_.whole)});
        }
    }

    const ProfileTable& table_;
    const ProfileTimes& times_;
    const Profile& timing_;
    std::size_t index_;
    const Heading& heading_;
    ProfileColumn column_;
};

} // namespace

ProfileColumn read_column(const ProfileTable& table, const ProfileTimes& times, const Profile& timing,
                          std::size_t column) {
    return ColumnReader(table, times, timing, column).read();
}

void find_thousands_mark(ProfileTable& table) {
    for (std::size_t c = 0; c < table.headings.size() && !table.numbers.decimal_mark() && !table.thousands_mark; ++c) {
        const auto has_hundreds = [&](const TextRow& row) {
            const std::string_view cell = row.cell(c);
            return cell.find_first_of(".,") == std::string_view::npos &&
                   std::abs(parse_number(cell).value_or(0)) >= 100 && !marks_gap(cell, table.numbers);
        };
        table.thousands_mark = std::ranges::any_of(table.rows, has_hundreds) ? mark_in(table, c) : std::nullopt;
    }
}

void drop_unpublished_end(ProfileTable& table) {
    constexpr std::size_t least_rows = 4;
    for (std::size_t c = 0; c < table.headings.size() && table.rows.size() > least_rows; ++c) {
        const auto has_value = [&](const TextRow& row) { return table.numbers.read(row.cell(c)) != -999.0; };
        const auto end = std::find_if(table.rows.rbegin(), table.rows.rend(), has_value).base();
        if (end != table.rows.begin() && std::cmp_greater_equal(table.rows.end() - end, least_rows) &&
            conversion_of(unit_of_column(table, c), table.headings[c]).kind == ValueKind::irradiance) {
            table.note(Severity::warning, "long_gap", end->line,
                       Text::tr("“%1” has no values from here on, so the rest of the table was left out.")
                           .arg(table.headings[c].name));
            table.rows.erase(end, table.rows.end());
        }
    }
}

} // namespace luciole
