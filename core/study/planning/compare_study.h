#pragma once

#include "core/study/study.h"

namespace luciole {

Study compare_study();

} // namespace luciole
