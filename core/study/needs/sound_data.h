#pragma once

#include "core/study/study.h"

namespace luciole {

/// The study, made to refuse a network whose voltage limits, ratings or enforced reactive limits are flawed.
Study needing_sound_limits(Study study);

/// The study, made to refuse only crossed reactive limits that it would enforce. It must have the option "q-limits".
Study needing_sound_reactive_limits(Study study);

} // namespace luciole
