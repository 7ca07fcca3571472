#pragma once

#include "core/dispatch/opf/opf.h"
#include "core/study/option.h"

// The options that the dispatch studies share, and how they are read.

namespace luciole {

/// Every method, or those that give prices.
std::vector<Choice> opf_method_choices(bool searches);
Option opf_method_option(bool searches);
/// The options with the method of that key.
OpfOptions with_method(const OpfOptions& options, const std::string& key);

/// The objective, the weight and the price of NOx.
std::vector<Option> opf_objective_options();
Option emission_price_option();
void read_opf_objective(const Settings& settings, OpfOptions& options);

/// Ratings, controls and the DC segments. `method_key` is the option that chooses the methods.
std::vector<Option> opf_limit_options(const std::string& method_key);
OpfOptions read_opf_limits(const Network& network, const Settings& settings);

/// The settings of the searches, shown also for the binary genetic algorithm where they concern it.
std::vector<Option> opf_search_options(const std::string& method_key);

/// The numbers of an entry such as "6:9:20". Throws InputError, showing `form`, unless there are from `least` to
/// `most` of them.
std::vector<double> entry_numbers(const std::string& entry, const char* form, std::size_t least, std::size_t most);

/// The lists one after another.
std::vector<Option> joined(std::initializer_list<std::vector<Option>> lists);

} // namespace luciole
