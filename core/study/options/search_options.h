#pragma once

#include "core/search/search.h"
#include "core/study/option.h"

// The options of the metaheuristics, for every study that offers them.

namespace luciole {

std::vector<Choice> metaheuristic_choices();

/// Population, iterations and each method's own settings. Each is shown while the option `method_key` has a choice
/// that it concerns.
std::vector<Option> search_options(const std::string& method_key);
SearchSettings search_settings(const Settings& settings);

} // namespace luciole
