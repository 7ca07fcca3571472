#include "core/io/profiles/profile_reader.h"

#include "core/base/input_error.h"
#include "core/base/typed_text.h"
#include "core/io/profiles/column_units.h"
#include "core/io/profiles/column_values.h"
#include "core/io/profiles/profile_times.h"
#include "core/io/tables/headings.h"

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
    const auto speaks_of = [&](std::string_view words) {
        return std::ranges::any_of(
            table.remarks, [&](const TextRow& row) { return lower_case(row.text()).find(words) != std::string::npos; });
    };
    sheet.of_wind_farm = speaks_of("turbine") || speaks_of("wind power") || speaks_of("ninja wind");
    sheet.of_solar_plant = speaks_of("solar pv");
}

} // namespace

ProfileSheet read_profile_sheet(std::string_view bytes, const std::string& origin) {
    constexpr std::size_t most_columns = 10'000;
    if (trimmed(bytes.substr(0, 10)).starts_with('{')) {
        throw InputError(Text::tr("%1 is JSON, and a profile is a table. Download it as CSV.").arg(origin));
    }
    ProfileTable table = read_profile_table(bytes, origin);
    ProfileSheet sheet{.origin = origin};
    if (table.headings.size() > most_columns || table.headings.size() * table.rows.size() > most_sheet_cells) {
        refuse_too_many_cells(origin);
    }
    find_thousands_mark(table);
    drop_unpublished_end(table);
    if (!table.rows.empty()) {
        const ProfileTimes times = read_profile_times(table);
        sheet.timing = timed(times.hours);
        sheet.timing.step_hours = times.last_step_hours.value_or(sheet.timing.step_hours);
        sheet.start_hour = times.start_hour;
        sheet.start_date = times.start_date;
        const std::vector<bool> of_times = time_columns(table);
        for (std::size_t column = 0; column < table.headings.size(); ++column) {
            if (!of_times[column] && !holds_remarks(table, column)) {
                sheet.columns.push_back(read_column(table, times, sheet.timing, column));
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
