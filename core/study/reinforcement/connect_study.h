#pragma once

#include "core/study/study.h"

namespace luciole {

Study connect_study();

} // namespace luciole
