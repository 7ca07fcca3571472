#pragma once

#include "core/study/study.h"

namespace luciole {

Study plan_study();

} // namespace luciole
