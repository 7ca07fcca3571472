#pragma once

#include "core/study/study.h"

namespace luciole {

Study help_map_study();

} // namespace luciole
