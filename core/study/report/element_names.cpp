#include "core/study/report/element_names.h"

#include <unordered_map>
#include <utility>

namespace luciole {
namespace {

using NamesByNumber = std::unordered_map<int, std::string>;

bool names_a_bus(const std::string& key) {
    return key == "bus" || key == "from" || key == "to" || key == "parent" || key.ends_with("_bus");
}

bool names_branches(const std::string& key) {
    return key == "branch" || key == "open" || key == "close" || key.ends_with("_branch") || key.ends_with("branches");
}

Value named_value(const Value& value, const NamesByNumber& names) {
    const auto name_of = [&](int number) { return names.contains(number) ? names.at(number) : std::to_string(number); };
    if (const int* number = std::get_if<int>(&value)) {
        return name_of(*number);
    }
    const auto* numbers = std::get_if<std::vector<int>>(&value);
    if (numbers == nullptr || numbers->empty()) {
        return value;
    }
    std::string list;
    for (const int number : *numbers) {
        list += (list.empty() ? "" : ", ") + name_of(number);
    }
    return list;
}

void name_figures(std::vector<Figure>& figures, const NamesByNumber& names, auto is_named) {
    for (auto index = std::ssize(figures); index-- > 0;) {
        if (Figure& figure = figures[index]; is_named(figure.key) && !figure.label.empty()) {
            Figure copy{"", std::exchange(figure.label, {}), named_value(figure.value, names)};
            figures.insert(figures.begin() + index + 1, std::move(copy));
        }
    }
}

void name_columns(ReportTable& table, const NamesByNumber& names, auto is_named) {
    for (auto index = std::ssize(table.columns); index-- > 0;) {
        if (Column& column = table.columns[index]; !column.label.empty() && is_named(column.key)) {
            Column copy{"", std::exchange(column.label, {})};
            table.columns.insert(table.columns.begin() + index + 1, std::move(copy));
            for (Row& row : table.rows) {
                row.cells.insert(row.cells.begin() + index + 1, named_value(row.cells[index], names));
            }
        }
    }
}

} // namespace

Report with_element_names(Report report, const Network& network) {
    NamesByNumber buses;
    for (const Bus& bus : network.buses) {
        if (bus.goes_by_name) {
            buses[bus.number] = bus_label(bus);
        }
    }
    if (buses.empty()) {
        return report;
    }
    NamesByNumber branches;
    for (const Branch& branch : network.branches) {
        if (!branch.name.empty()) {
            branches[branch_number(network, branch.id)] = branch.name;
        }
    }
    name_figures(report.figures, buses, names_a_bus);
    name_figures(report.figures, branches, names_branches);
    for (ReportTable& table : report.tables) {
        name_columns(table, buses,
                     [&](const std::string& key) { return names_a_bus(key) || (key == "id" && table.key == "buses"); });
        const auto gives_the_name = [](const Column& column) { return column.key == "name" || column.key == "switch"; };
        if (std::ranges::none_of(table.columns, gives_the_name)) {
            name_columns(table, branches, names_branches);
        }
    }
    return report;
}

} // namespace luciole
