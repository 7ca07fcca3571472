#pragma once

#include "core/study/study.h"

namespace luciole {

Study series_study();

} // namespace luciole
