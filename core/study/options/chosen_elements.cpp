#include "core/study/options/chosen_elements.h"

#include "core/base/input_error.h"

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

} // namespace luciole
