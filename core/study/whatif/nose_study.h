#pragma once

#include "core/study/study.h"

namespace luciole {

Study nose_study();

} // namespace luciole
