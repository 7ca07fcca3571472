#pragma once

#include "core/study/study.h"

// What one more unit at each bus would do.

namespace luciole {

Study help_map_study();
Study hosting_study();

} // namespace luciole
