#pragma once

#include "core/study/study.h"

namespace luciole {

/// For a study whose mathematics has no room for steps and curves. It is run with each control held where a load flow
/// leaves it. If what it proposes would move one, it is run again from there, a few times at most.
/// `applies`, if given, says which settings call for that.
Study holding_controls(Study study, bool (*applies)(const Settings&) = nullptr);

} // namespace luciole
