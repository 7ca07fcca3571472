#pragma once

#include "core/study/report.h"

namespace luciole {

/// Where buses go by their names, people are shown those, and the names of branches, in place of the numbers, which
/// programs still get.
Report with_element_names(Report report, const Network& network);

} // namespace luciole
