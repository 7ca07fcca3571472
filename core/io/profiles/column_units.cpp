#include "core/io/profiles/column_units.h"

#include "core/base/typed_text.h"
#include "core/io/tables/headings.h"

namespace luciole {
namespace {

constexpr std::size_t longest_remark = 2000;

std::string remark_text(const TextRow& row) {
    return lower_case(row.text().substr(0, longest_remark));
}

/// "P: PV system power (W)", or "Units: time in UTC, electricity in kW".
std::string unit_in_legend(const std::string& line, const std::string& key) {
    if (line.starts_with(key + ":") || line.starts_with(key + " ")) {
        const std::size_t open = line.rfind('(');
        return open != std::string::npos && line.ends_with(')') ? line.substr(open + 1, line.size() - open - 2) : "";
    }
    const std::size_t named = line.find(' ' + key + " in ");
    const std::size_t start = named + key.size() + 5;
    return named == std::string::npos ? "" : line.substr(start, line.find_first_of(" ,", start) - start);
}

/// A row of names above a row of values, such as "GHI Units" above "w/m2".
std::string unit_in_preamble(const ProfileTable& table, const std::string& key) {
    for (std::size_t r = 1; r < table.remarks.size(); ++r) {
        const std::vector<std::string>& names = table.remarks[r - 1].cells;
        for (std::size_t c = 0; c < names.size() && names.size() > 2; ++c) {
            if (lower_case(names[c]) == key + " units" ||
                (table.headings.size() == 2 && tables::Words(names[c]).only("unit unite"))) {
                return lower_case(table.remarks[r].cell(c));
            }
        }
    }
    return {};
}

} // namespace

std::string unit_of_column(const ProfileTable& table, std::size_t column) {
    const Heading& heading = table.headings[column];
    if (!heading.unit.empty() || heading.key.empty()) {
        return heading.unit;
    }
    if (column + 1 < table.headings.size() && !table.headings[column + 1].key.empty() &&
        tables::Words(table.headings[column + 1].key).only("unit units unite uom")) {
        return lower_case(table.rows.front().cell(column + 1));
    }
    for (const TextRow& remark : table.remarks) {
        if (std::string unit = unit_in_legend(remark_text(remark), heading.key); !unit.empty()) {
            return unit;
        }
    }
    return unit_in_preamble(table, heading.key);
}

std::optional<double> stated_rating_kw(const ProfileTable& table) {
    for (const TextRow& remark : table.remarks) {
        const std::string line = remark_text(remark);
        for (const char* name : {"nominal power", "system size", "capacity\"", "capacity:", "capacity (kw)"}) {
            const std::size_t start = line.find_first_of("0123456789", line.find(name));
            if (start != std::string::npos) {
                const double kw =
                    parse_number(line.substr(start, line.find_first_not_of("0123456789.", start) - start)).value_or(0);
                return kw > 0 ? std::optional(kw) : std::nullopt;
            }
        }
    }
    return std::nullopt;
}

} // namespace luciole
