#include "core/io/profiles/days_across.h"

#include "core/base/typed_text.h"
#include "core/io/profiles/time_cells.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <span>

namespace luciole {
namespace {

/// For a row of headings that names the times of a day, the time under each; else nothing. They are times of day, or a
/// count such as HE1 to HE24.
std::map<std::size_t, std::string> times_across(const TextRow& row) {
    constexpr std::size_t hours = 24;
    std::map<std::size_t, std::string> times;
    std::vector<std::size_t> counted;
    for (std::size_t c = 0; c < row.cells.size() && row.cells.size() >= hours; ++c) {
        const std::string& cell = row.cells[c];
        const std::optional<Moment> moment = read_moment(cell, DateOrder::day_first);
        if (moment && moment->has_date) {
            return {};
        }
        if (moment) {
            const bool ends_day = !times.empty() && moment->seconds == 0;
            times[c] = ends_day ? "24:00" : cell;
        } else if (parse_number(cell.substr(std::min(cell.find_first_of("0123456789"), cell.size()))) ==
                   static_cast<double>(counted.size() + 1)) {
            counted.push_back(c);
        }
    }
    for (std::size_t i = 0; counted.size() % hours == 0 && i < counted.size(); ++i) {
        const std::size_t minutes = i * 60 * hours / counted.size();
        times[counted[i]] = fmt::format("{}:{:02}", minutes / 60, minutes % 60);
    }
    return times.size() >= hours ? times : std::map<std::size_t, std::string>();
}

} // namespace

void unfold_days(std::vector<TextRow>& rows) {
    constexpr std::size_t longest_preamble = 50;
    for (std::size_t heading = 0; heading + 1 < rows.size() && heading < longest_preamble; ++heading) {
        const std::map<std::size_t, std::string> times = times_across(rows[heading]);
        if (times.empty() || std::ranges::none_of(rows[heading + 1].cells, is_moment)) {
            continue;
        }
        std::vector<TextRow> steps(rows.begin(), rows.begin() + static_cast<std::ptrdiff_t>(heading));
        steps.push_back({rows[heading].line, {"date", "time", "value"}});
        for (const TextRow& row : std::span(rows).subspan(heading + 1)) {
            const auto date = std::ranges::find_if(row.cells, is_moment);
            for (const auto& [column, time] : date != row.cells.end() && 2 * row.cells.size() > times.size()
                                                  ? times
                                                  : std::map<std::size_t, std::string>()) {
                steps.push_back({row.line, {*date, time, std::string(row.cell(column))}});
            }
        }
        tidy_rows(steps);
        rows = std::move(steps);
        return;
    }
}

} // namespace luciole
