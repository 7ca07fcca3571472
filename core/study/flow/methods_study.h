#pragma once

#include "core/study/study.h"

namespace luciole {

Study methods_study();

} // namespace luciole
