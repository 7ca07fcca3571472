#pragma once

#include "core/study/study.h"

namespace luciole {

Study market_study();

} // namespace luciole
