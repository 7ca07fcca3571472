#pragma once

#include "core/study/study.h"

namespace luciole {

Study opf_methods_study();

} // namespace luciole
