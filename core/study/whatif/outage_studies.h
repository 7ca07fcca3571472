#pragma once

#include "core/study/study.h"

namespace luciole {

/// One branch, in detail.
Study fault_study();
/// Every branch, ranked.
Study outages_study();

} // namespace luciole
