#pragma once

#include "core/study/report.h"
#include "ui/document/frame.h"

// A frame's load flow as charts, with its baseline behind it. They have no series while it has no valid result.

namespace luciole::ui {

Chart voltageProfile(const Frame& frame);
Chart lossByBranch(const Frame& frame);

} // namespace luciole::ui
