#pragma once

#include "core/study/study.h"

namespace luciole {

Study reinforce_study();

} // namespace luciole
