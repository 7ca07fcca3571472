#pragma once

#include "core/study/study.h"

namespace luciole {

Study topology_study();

} // namespace luciole
