#include "core/io/tables/bus_numbers.h"

#include "core/base/typed_text.h"
#include "core/io/tables/headings.h"

#include <unordered_set>

namespace luciole::tables {
namespace {

constexpr std::string_view figures = "0123456789";

/// Among numbers, a name is likely a slip such as 1O or 8*, but 7a and Mill may be meant.
void check_odd_name(const BusCell& cell, const RowValues& row, bool on_branch, Findings& findings) {
    if (Words(cell.text).any("source s ss sub substation poste grid slack")) {
        return;
    }
    if (!on_branch || cell.text.find_first_not_of("0123456789OolI.,+- ") == std::string::npos ||
        cell.text.find_first_of("*?#=()") != std::string::npos) {
        findings.faults.add(row.place, cell.column, Text::tr("“%1” is not a bus number.").arg(cell.text));
    } else {
        findings.note(
            Severity::warning, "named_bus",
            row.place.says(Text::tr("“%1” is not a number, and was taken for a bus of its own.").arg(cell.text)));
    }
}

/// Adds nothing unless the names that end in figures differ in those alone.
void number_by_endings(std::vector<Mention>& named, std::map<int, Mention>& numbered) {
    constexpr std::size_t most_figures = 9;
    std::map<int, Mention> all = numbered;
    std::vector<Mention> rest;
    std::optional<std::string> stem;
    for (const Mention& mention : named) {
        const std::string key = key_of(*mention.first);
        const std::size_t cut = key.find_last_not_of(figures) + 1;
        if (cut == key.size()) {
            rest.push_back(mention);
            continue;
        }
        stem = stem.value_or(key.substr(0, cut));
        if (key.substr(0, cut) != stem || key.size() - cut > most_figures ||
            !all.emplace(std::stoi(key.substr(cut)), mention).second) {
            return;
        }
    }
    numbered = std::move(all);
    named = std::move(rest);
}

} // namespace

std::string key_of(const BusCell& cell) {
    return cell.number ? std::to_string(*cell.number) : lower_case(cell.text);
}

std::map<int, Mention> number_buses(const std::vector<RowValues>& rows, Findings& findings) {
    std::ptrdiff_t lead_of_numbers = 0;
    std::unordered_set<std::string> named_ends;
    for_each_bus_cell(rows, [&](const BusCell& cell, const RowValues& row) {
        lead_of_numbers += cell.number ? 1 : -2;
        if (!cell.number && row.branch) {
            named_ends.insert(key_of(cell));
        }
    });
    std::map<int, Mention> numbered;
    std::vector<Mention> named;
    std::unordered_set<std::string> seen;
    for_each_bus_cell(rows, [&](const BusCell& cell, const RowValues& row) {
        if (cell.number) {
            numbered.try_emplace(*cell.number, &cell, &row);
        } else if (seen.insert(key_of(cell)).second) {
            named.emplace_back(&cell, &row);
            if (lead_of_numbers > 0) {
                check_odd_name(cell, row, named_ends.contains(key_of(cell)), findings);
            }
        }
    });
    number_by_endings(named, numbered);
    for (const Mention& mention : named) {
        numbered.emplace(numbered.empty() ? 1 : numbered.rbegin()->first + 1, mention);
    }
    return numbered;
}

void place_in_bus_order(std::vector<RowValues>& rows, Findings& findings) {
    for (const ImportedTable& table : findings.import.tables) {
        if (!table.used || table.of_branches() || table.has(ColumnRole::bus)) {
            continue;
        }
        Findings unheard{findings.import};
        const std::map<int, Mention> buses = number_buses(rows, unheard);
        const auto count = static_cast<std::size_t>(std::ranges::count(rows, &table, &RowValues::table));
        const RowPlace place{&table.origin, table.heading_row};
        if (count != buses.size() && count + 1 != buses.size()) {
            findings.faults.add(place, Text::tr("The table has no column of buses, and its %1 rows do not match the %2 "
                                                "buses that the branches join.")
                                           .arg(count)
                                           .arg(buses.size()));
            continue;
        }
        auto bus = std::next(buses.begin(), count == buses.size() ? 0 : 1);
        findings.note(
            count == buses.size() ? Severity::note : Severity::warning, "bus_order",
            place.says(Text::tr("The table has no column of buses, so its rows were taken in the order of the "
                                "buses, from bus %1.")
                           .arg(bus == buses.end() ? "" : bus->second.first->text)));
        for (RowValues& row : rows) {
            if (row.table == &table) {
                row.bus = *(bus++)->second.first;
            }
        }
    }
}

} // namespace luciole::tables
