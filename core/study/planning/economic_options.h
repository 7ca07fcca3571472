#pragma once

#include "core/planning/economics.h"
#include "core/study/option.h"

namespace luciole {

/// The prices and load levels of a planning problem.
std::vector<Option> economic_options();
/// Throws InputError for load levels that do not fit together.
Economics read_economics(const Settings& settings);

} // namespace luciole
