#include "core/io/profiles/profile_reader.h"

#include "core/base/input_error.h"
#include "core/base/typed_text.h"
#include "core/io/profiles/column_units.h"
#include "core/io/profiles/profile_times.h"
#include "core/io/tables/headings.h"
#include "core/io/text/source_lines.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace luciole {
namespace {

constexpr double gap = std::numeric_limits<double>::quiet_NaN();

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

/// What providers and meters write where they have no value.
bool marks_gap(std::string_view cell, const NumberReader& numbers) {
    constexpr std::string_view words[]{"", "-", "?", "n/a", "#n/a", "na", "nan", "null", "none", "nd", "n/e"};
    const double number = numbers.read(cell).value_or(0);
    return number == -999 || number == -9999 || number == -9900 ||
           (number == 0 && std::ranges::count(words, lower_case(cell)) > 0);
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
    if (unit.empty() && (words.any_starts("ghi irradia allsky") || heading.key == "g(i)" || heading.key == "g(h)" ||
                         (heading.key.starts_with('g') && heading.key.ends_with("(i)")))) {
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

    void read_values(const Conversion& conversion) {
        column_.values.assign(step_of(table_.rows.size() - 1) + 1, gap);
        for (std::size_t r = 0; r < table_.rows.size(); ++r) {
            const std::string_view cell = table_.rows[r].cell(index_);
            if (!marks_gap(cell, table_.numbers)) {
                const double value = table_.number(table_.rows[r], index_);
                column_.values[step_of(r)] =
                    conversion.factor == 0.01 ? value / (cell.ends_with('%') ? 1 : 100) : value * conversion.factor;
            }
        }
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
        constexpr std::size_t least_readings = 6;
        std::vector<double>& values = column_.values;
        const double growth = values.back() - values.front();
        if (values.size() >= least_readings && std::ranges::is_sorted(values) && growth > 0 &&
            (values.front() > growth || tables::Words(heading_.name).any_starts("index cumul reading regist"))) {
            for (std::size_t step = 0; step + 1 < values.size(); ++step) {
                values[step] = values[step + 1] - values[step];
            }
            values.back() = values.end()[-2];
            column_.notes.push_back(
                {Severity::note, "meter_readings",
                 Text::tr("“%1” only rises, so it was taken for the readings of a meter.").arg(heading_.whole)});
        }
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

/// PVGIS may give the irradiance on a panel only as its direct, diffuse and reflected parts.
void add_global_irradiance(std::vector<ProfileColumn>& columns) {
    ProfileColumn sum{"G(i)", "G(i)", ValueKind::irradiance, "W/m²"};
    for (const char* heading : {"Gb(i)", "Gd(i)", "Gr(i)"}) {
        const auto part = std::ranges::find(columns, heading, &ProfileColumn::heading);
        if (part == columns.end() || part->fault) {
            return;
        }
        sum.values.resize(part->values.size());
        std::ranges::transform(sum.values, part->values, sum.values.begin(), std::plus());
        sum.notes = part->notes;
    }
    if (std::ranges::count(columns, sum.heading, &ProfileColumn::heading) == 0) {
        columns.push_back(std::move(sum));
    }
}

void note_plant(const ProfileTable& table, ProfileSheet& sheet) {
    const std::optional<double> rating_kw = stated_rating_kw(table);
    for (ProfileColumn& column : sheet.columns) {
        const tables::Words words(column.name);
        if (rating_kw && (words.only("p electricity") || words.any("output")) && !words.list.empty() &&
            column.kind <= ValueKind::power) {
            column.kind = ValueKind::power;
            column.unit = !column.unit.empty() ? column.unit : column.name == "P" ? "W" : "kW";
            column.nominal = *rating_kw * (column.unit == "W" ? 1e3 : column.unit == "MW" ? 1e-3 : 1);
        }
    }
    sheet.of_wind_farm = std::ranges::any_of(table.remarks, [](const TextRow& row) {
        const std::string line = lower_case(row.text());
        return line.find("turbine") != std::string::npos || line.find("wind power") != std::string::npos;
    });
}

} // namespace

ProfileSheet read_profile_sheet(std::string_view bytes, const std::string& origin) {
    constexpr std::size_t most_columns = 10'000;
    ProfileTable table = read_profile_table(bytes, origin);
    ProfileSheet sheet{.origin = origin};
    if (table.headings.size() > most_columns || table.headings.size() * table.rows.size() > most_sheet_cells) {
        refuse_too_many_cells(origin);
    }
    if (!table.rows.empty()) {
        const ProfileTimes times = read_profile_times(table);
        sheet.timing = timed(times.hours);
        sheet.start_hour = times.start_hour;
        const std::vector<bool> of_times = time_columns(table);
        for (std::size_t column = 0; column < table.headings.size(); ++column) {
            if (!of_times[column] && !holds_remarks(table, column)) {
                sheet.columns.push_back(ColumnReader(table, times, sheet.timing, column).read());
            }
        }
    }
    if (sheet.columns.empty()) {
        table.fail(table.heading_line, Text::tr("There is no column of values, apart from times."));
    }
    add_global_irradiance(sheet.columns);
    note_plant(table, sheet);
    sheet.notes = std::move(table.notes);
    return sheet;
}

} // namespace luciole
