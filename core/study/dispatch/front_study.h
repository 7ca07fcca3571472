#pragma once

#include "core/study/study.h"

namespace luciole {

Study front_study();

} // namespace luciole
