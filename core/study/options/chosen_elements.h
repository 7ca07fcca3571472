#pragma once

#include "core/model/network.h"
#include "core/study/option.h"

// The elements that an option names by number. These throw InputError for a number that names none.

namespace luciole {

std::vector<Id> chosen_buses(const Network& network, const Settings& settings, const std::string& key);
std::vector<Id> chosen_branches(const Network& network, const Settings& settings, const std::string& key);

/// The bus of that number or, failing that, of that name. Throws InputError if there is none, or several have the name.
const Bus& named_bus(const Network& network, std::string_view typed);

/// A list of buses as it was typed, with each name replaced by its bus's number.
std::string with_bus_numbers(const Network& network, const std::string& typed);
/// Likewise, of branches.
std::string with_branch_numbers(const Network& network, const std::string& typed);

} // namespace luciole
