#pragma once

#include "core/study/study.h"

namespace luciole {

Study balance_study();

} // namespace luciole
