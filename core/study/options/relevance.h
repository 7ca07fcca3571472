#pragma once

#include "core/study/option.h"

// A setting that a study would not use is refused, so that nobody takes an answer for one that honoured it. A setting
// at its default is never refused. These throw InputError.

namespace luciole {

/// Refuses a setting whose `shown_when` does not hold.
void refuse_unused(const Settings& settings);
/// Refuses two settings of which one would override the other.
void refuse_together(const Settings& settings, const std::string& one, const std::string& other);

} // namespace luciole
