#pragma once

#include "core/model/network.h"
#include "core/study/option.h"

// The elements that an option names by number. These throw InputError for a number that names none.

namespace luciole {

std::vector<Id> chosen_buses(const Network& network, const Settings& settings, const std::string& key);
std::vector<Id> chosen_branches(const Network& network, const Settings& settings, const std::string& key);

} // namespace luciole
