#include "core/study/options/chosen_elements.h"

#include "core/base/input_error.h"
#include "core/base/typed_text.h"

namespace luciole {

std::vector<Id> chosen_buses(const Network& network, const Settings& settings, const std::string& key) {
    std::vector<Id> buses;
    for (const double typed : settings.numbers(key)) {
        const Bus* bus = find_bus(network, static_cast<int>(typed));
        if (bus == nullptr) {
            throw InputError(Text::tr("There is no bus %1.").arg(static_cast<int>(typed)));
        }
        buses.push_back(bus->id);
    }
    return buses;
}

std::vector<Id> chosen_branches(const Network& network, const Settings& settings, const std::string& key) {
    std::vector<Id> branches;
    for (const double typed : settings.numbers(key)) {
        const auto number = static_cast<int>(typed);
        if (number < 1 || number > std::ssize(network.branches)) {
            throw InputError(
                Text::tr("There is no branch %1; the network has %2.").arg(number).arg(network.branches.size()));
        }
        branches.push_back(network.branches[number - 1].id);
    }
    return branches;
}

const Bus& named_bus(const Network& network, std::string_view typed) {
    const std::optional<double> number = parse_number(typed);
    auto found = std::ranges::find_if(network.buses, [&](const Bus& bus) { return bus.number == number; });
    if (found != network.buses.end()) {
        return *found;
    }
    found = std::ranges::find(network.buses, typed, &Bus::name);
    if (found == network.buses.end()) { // A script's names are read in lower case.
        found = std::ranges::find_if(network.buses,
                                     [&](const Bus& bus) { return bus.goes_by_name && bus.name == lower_case(typed); });
    }
    if (found == network.buses.end() || typed.empty()) {
        throw InputError((number ? Text::tr("There is no bus %1.") : Text::tr("There is no bus named “%1”."))
                             .arg(std::string(typed)));
    }
    if (const auto other = std::ranges::find(found + 1, network.buses.end(), typed, &Bus::name);
        other != network.buses.end()) {
        throw InputError(Text::tr("Buses %1 and %2 are both named “%3”. Give the number.")
                             .arg(found->number)
                             .arg(other->number)
                             .arg(found->name));
    }
    return *found;
}

std::string with_branch_numbers(const Network& network, const std::string& typed) {
    std::string numbers;
    for (const std::string_view item : split(typed, ",; ")) {
        const auto has_it = [name = lower_case(item)](const Branch& branch) {
            const std::string own = lower_case(branch.name);
            return name == own || name == (branch.kind == BranchKind::transformer ? "transformer." : "line.") + own;
        };
        if (item.empty() || parse_number(item)) {
            numbers += std::string(item) + ';';
        } else if (std::ranges::count_if(network.branches, has_it) == 1) {
            numbers += std::to_string(branch_number(network, std::ranges::find_if(network.branches, has_it)->id)) + ';';
        } else {
            throw InputError(
                Text::tr("“%1” is neither the number of a branch nor the name of just one.").arg(std::string(item)));
        }
    }
    return numbers;
}

std::string with_bus_numbers(const Network& network, const std::string& typed) {
    const auto is_name = [&](std::string_view text) {
        return !text.empty() && std::ranges::count(network.buses, text, &Bus::name) > 0;
    };
    const auto is_number = [](std::string_view text) { return text.empty() || parse_number(text); };
    std::string numbers;
    for (const std::string_view item : is_name(typed)
                                           ? std::vector<std::string_view>{typed}
                                           : split(typed, typed.find(';') == std::string::npos ? "," : ";")) {
        const bool as_typed = !is_name(item) && std::ranges::all_of(split(item, " "), is_number);
        for (const std::string_view part : as_typed ? split(item, " ") : std::vector{item}) {
            numbers += (as_typed ? std::string(part) : std::to_string(named_bus(network, part).number)) + ';';
        }
    }
    return numbers;
}

} // namespace luciole
