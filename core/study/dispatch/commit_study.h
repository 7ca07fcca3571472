#pragma once

#include "core/study/study.h"

namespace luciole {

Study commit_study();

} // namespace luciole
