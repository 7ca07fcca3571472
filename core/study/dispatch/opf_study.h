#pragma once

#include "core/study/study.h"

namespace luciole {

Study opf_study();

} // namespace luciole
